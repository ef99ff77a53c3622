package org.hiprig.drivers.internal.frames;

import java.util.Set;
import org.hiprig.drivers.internal.Device;
import org.hiprig.drivers.internal.FrameCounts;
import org.hiprig.drivers.internal.samples.CountsSample;
import org.hiprig.drivers.internal.samples.GyroSample;
import org.hiprig.drivers.internal.samples.InstrumentSample;
import org.hiprig.drivers.internal.samples.MapperSample;
import org.hiprig.drivers.internal.samples.Message;
import org.hiprig.drivers.internal.samples.ThrusterEcho;
import org.hiprig.drivers.internal.samples.TrackerSample;
import org.hiprig.obsw.internal.SensorInputs;
import org.hiprig.obsw.internal.dictionary.Cycle;
import org.jspecify.annotations.Nullable;

/** The flight software's end of a link that speaks the hiprig protocol, for any of the devices. */
public final class FrameDriver {
    private static final double MICROARCSEC = Cycle.ARCSEC / 1e6;

    private final boolean hasGyros;
    private final boolean hasMapper;
    private final boolean hasTracker;
    private final boolean hasInstrument;
    private final FrameCounts counts = new FrameCounts();
    private final FrameReader reader = new FrameReader(counts);
    private final FrameWriter writer = new FrameWriter();
    private long cycle;
    private boolean echoed;
    private @Nullable GyroSample gyros;
    private @Nullable MapperSample mapper;
    private @Nullable TrackerSample tracker;
    private @Nullable InstrumentSample star;
    private @Nullable CountsSample raw;

    public FrameDriver(Set<Device> devices) {
        hasGyros = devices.contains(Device.GYROS);
        hasMapper = devices.contains(Device.STAR_MAPPER);
        hasTracker = devices.contains(Device.STAR_TRACKER);
        hasInstrument = devices.contains(Device.INSTRUMENT);
    }

    /** Moves on to a cycle. From now on a message for any other is stale, and is dropped. */
    public void begin(long next) {
        cycle = next;
        echoed = false;
        gyros = null;
        mapper = null;
        tracker = null;
        star = null;
        raw = null;
    }

    /** The frame of a poll or a thruster command. */
    public byte[] request(Message message) {
        return writer.write(message);
    }

    public void receive(byte[] bytes) {
        reader.read(bytes, this::take);
    }

    /** Takes a message that came by no wire. */
    public void receive(Message message) {
        counts.countGood();
        take(message);
    }

    private void take(Message message) {
        if (message.cycle() != cycle) {
            return;
        }
        if (message instanceof GyroSample sample && hasGyros) {
            gyros = sample;
        } else if (message instanceof MapperSample sample && hasMapper) {
            mapper = sample;
        } else if (message instanceof TrackerSample sample && hasTracker) {
            tracker = sample;
        } else if (message instanceof InstrumentSample sample && hasInstrument) {
            star = sample;
        } else if (message instanceof CountsSample sample) {
            raw = sample;
        } else if (message instanceof ThrusterEcho) {
            echoed = true;
        }
    }

    /** Whether every sensor on the link has answered. */
    public boolean hasSamples() {
        return (gyros != null || !hasGyros)
                && (mapper != null || !hasMapper)
                && (star != null || !hasInstrument)
                && (tracker != null || !hasTracker);
    }

    /** The star mapper's raw counts, if they were asked for and have come. */
    public @Nullable CountsSample rawCounts() {
        return raw;
    }

    public boolean hasEcho() {
        return echoed;
    }

    /** Hands over what has come. What has not stays marked as missing. */
    public void deliver(SensorInputs inputs) {
        deliverGyrosAndTracker(inputs);
        if (mapper != null && mapper.status() == MapperSample.Status.OBSERVING) {
            inputs.setMapperObserving();
            for (MapperSample.Transit transit : mapper.transits()) {
                inputs.addTransit(transit.ageUs() / 1e6, transit.vtMillimag() / 1e3, transit.btMillimag() / 1e3);
            }
        }
    }

    /** The same but for the star mapper, whose transits may come from its counts instead. */
    public void deliverGyrosAndTracker(SensorInputs inputs) {
        for (int gyro = 0; gyros != null && gyro < GyroSample.GYROS; gyro++) {
            if ((gyros.valid() & (1 << gyro)) != 0) {
                inputs.setGyro(gyro, (double) gyros.microarcsec()[gyro] * MICROARCSEC);
            }
        }
        if (star != null && star.valid()) {
            inputs.setInstrument(star.ageUs() / 1e6, star.x(), star.y(), star.z(), star.azimuth(), star.height());
        }
        if (tracker != null && tracker.valid()) {
            inputs.setTracker(tracker.ageUs() / 1e6, tracker.x(), tracker.y(), tracker.z(), tracker.w());
        }
    }

    public FrameCounts counts() {
        return counts;
    }
}
