package org.hiprig.results.internal.recording;

import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.hiprig.bridge.internal.Inbox;
import org.hiprig.bridge.internal.Link;
import org.hiprig.bridge.internal.Pacer;
import org.hiprig.drivers.internal.Device;
import org.hiprig.drivers.internal.samples.CountsSample;
import org.hiprig.drivers.internal.samples.GyroSample;
import org.hiprig.drivers.internal.samples.InstrumentSample;
import org.hiprig.drivers.internal.samples.MapperSample;
import org.hiprig.drivers.internal.samples.Message;
import org.hiprig.drivers.internal.samples.ThrusterCommand;
import org.hiprig.drivers.internal.samples.TrackerSample;
import org.hiprig.loop.internal.events.RunObserver;
import org.hiprig.loop.internal.wiring.ServedDevices;
import org.hiprig.obsw.internal.SensorInputs;
import org.hiprig.obsw.internal.dictionary.Cycle;
import org.hiprig.scenario.internal.Keys;
import org.jspecify.annotations.Nullable;

/** The devices of a recording, giving again what they gave. Firings are echoed, and move nothing. */
public final class RecordedDevices implements ServedDevices, AutoCloseable {

    private final Recording.Cursor cursor;
    private long cycle = -1;
    private @Nullable CountsSample raw;

    private final boolean hasInstrument;

    public RecordedDevices(Recording recording) {
        hasInstrument = recording.scenario().build().get(Keys.INSTRUMENT_FITTED);
        cursor = recording.open();
        step();
    }

    /** Sends the bytes of one real device as they came, at a pace. Returns how many there were. */
    public static long playRaw(Recording recording, Device device, Link link, Pacer pacer, Inbox inbox) {
        AtomicLong sent = new AtomicLong();
        recording.play(new RunObserver() {
            @Override
            public void deviceBytes(Set<Device> devices, double timeS, byte[] bytes) {
                if (devices.contains(device)) {
                    if (sent.getAndAdd(bytes.length) == 0) {
                        pacer.startAt(timeS);
                    }
                    inbox.workUntil(() -> false, pacer.nanosAt(timeS));
                    link.send(bytes);
                }
            }
        });
        return sent.get();
    }

    @Override
    public long cycle() {
        return cycle;
    }

    @Override
    public void step() {
        raw = null;
        cycle = Objects.requireNonNull(cursor.next(new RunObserver() {
                    @Override
                    public void counts(CountsSample counts) {
                        raw = counts;
                    }
                }))
                .cycle();
    }

    @Override
    public @Nullable CountsSample counts(long asked) {
        return asked != cycle ? null : Objects.requireNonNullElse(raw, new CountsSample(cycle, new int[0], new int[0]));
    }

    @Override
    public @Nullable Message sample(Device device, long asked) {
        SensorInputs inputs = cursor.inputs;
        return switch (device) {
            case GYROS ->
                new GyroSample(
                        cycle,
                        inputs.gyrosValid(),
                        IntStream.range(0, GyroSample.GYROS)
                                .mapToLong(gyro -> Math.round(inputs.gyroAngle(gyro) / Cycle.ARCSEC * 1e6))
                                .toArray());
            case STAR_MAPPER ->
                new MapperSample(
                        cycle,
                        inputs.mapperObserving() ? MapperSample.Status.OBSERVING : MapperSample.Status.BLINDED,
                        IntStream.range(0, inputs.transits())
                                .mapToObj(i -> new MapperSample.Transit(
                                        scaled(inputs.transitAgeS(i), 1e6),
                                        scaled(inputs.transitVtMag(i), 1e3),
                                        scaled(inputs.transitBtMag(i), 1e3)))
                                .toList());
            case STAR_TRACKER ->
                Double.isNaN(inputs.trackerAgeS())
                        ? TrackerSample.none(cycle)
                        : new TrackerSample(
                                cycle,
                                true,
                                scaled(inputs.trackerAgeS(), 1e6),
                                inputs.trackerQuaternion(0),
                                inputs.trackerQuaternion(1),
                                inputs.trackerQuaternion(2),
                                inputs.trackerQuaternion(3));
            case INSTRUMENT ->
                !hasInstrument
                        ? null
                        : Double.isNaN(inputs.instrumentAgeS())
                                ? InstrumentSample.none(cycle)
                                : new InstrumentSample(
                                        cycle,
                                        true,
                                        scaled(inputs.instrumentAgeS(), 1e6),
                                        inputs.instrumentStar(0),
                                        inputs.instrumentStar(1),
                                        inputs.instrumentStar(2),
                                        inputs.instrumentAzimuth(),
                                        inputs.instrumentHeight());
            case THRUSTERS -> null;
        };
    }

    private static int scaled(double value, double factor) {
        return (int) Math.round(value * factor);
    }

    @Override
    public boolean fire(ThrusterCommand command) {
        return command.cycle() <= cycle;
    }

    @Override
    public void close() {
        cursor.close();
    }
}
