package org.hiprig.drivers.internal;

import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.hiprig.drivers.internal.codecs.GyroCodec;
import org.hiprig.drivers.internal.codecs.MapperCodec;
import org.hiprig.drivers.internal.codecs.SensorCodec;
import org.hiprig.drivers.internal.codecs.TimedCodec;
import org.hiprig.drivers.internal.samples.InstrumentSample;
import org.hiprig.drivers.internal.samples.Message;
import org.hiprig.drivers.internal.samples.TrackerSample;
import org.hiprig.obsw.internal.hipparcos.TimedInput;
import org.jspecify.annotations.Nullable;

/** The things at the far end of a link. Recordings name them by position, so a new one goes last. */
public enum Device {
    GYROS(new GyroCodec(0x101), true),
    STAR_MAPPER(new MapperCodec(0x102), true),
    STAR_TRACKER(
            new TimedCodec<>(0x103, TimedInput.TRACKER, TrackerSample.class, TrackerSample::of, TrackerSample::none),
            true),
    THRUSTERS(null, false),
    INSTRUMENT(
            new TimedCodec<>(
                    0x109, TimedInput.INSTRUMENT, InstrumentSample.class, InstrumentSample::of, InstrumentSample::none),
            false);

    @SuppressWarnings("ImmutableEnumChecker") // A codec has no state.
    private final @Nullable SensorCodec<?> codec;

    private final boolean canStream;

    Device(@Nullable SensorCodec<?> codec, boolean canStream) {
        this.codec = codec;
        this.canStream = canStream;
    }

    /** The sensors among some devices, in the order above. */
    public static Device[] sensors(Set<Device> devices) {
        return devices.stream().filter(Device::isSensor).sorted().toArray(Device[]::new);
    }

    /** Its name in scenarios and events. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    public boolean isSensor() {
        return codec != null;
    }

    /** Only a sensor has one. */
    public SensorCodec<?> codec() {
        return Objects.requireNonNull(codec);
    }

    /** Whether it may speak a streaming protocol in place of the polled one. */
    public boolean canStream() {
        return canStream;
    }

    /** What is served in its place if it is not fitted. The wire format has an answer for the tracker alone. */
    public @Nullable Message unfitted(long cycle) {
        return this == STAR_TRACKER ? TrackerSample.none(cycle) : null;
    }
}
