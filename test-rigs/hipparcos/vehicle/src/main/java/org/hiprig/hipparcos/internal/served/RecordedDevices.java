package org.hiprig.hipparcos.internal.served;

import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import org.hiprig.bridge.internal.Inbox;
import org.hiprig.bridge.internal.Link;
import org.hiprig.bridge.internal.Pacer;
import org.hiprig.drivers.internal.Device;
import org.hiprig.drivers.internal.samples.CountsSample;
import org.hiprig.drivers.internal.samples.Message;
import org.hiprig.drivers.internal.samples.ThrusterCommand;
import org.hiprig.hipparcos.internal.cycle.FlightObserver;
import org.hiprig.hipparcos.internal.cycle.HipparcosCycle;
import org.hiprig.hipparcos.internal.keys.HipparcosKeys;
import org.hiprig.hipparcos.internal.wiring.ServedDevices;
import org.hiprig.obsw.internal.hipparcos.SensorInputs;
import org.hiprig.results.internal.recording.Recording;
import org.jspecify.annotations.Nullable;

/** The devices of a recording, giving again what they gave. Firings are echoed, and move nothing. */
public final class RecordedDevices implements ServedDevices, AutoCloseable {

    private final Recording.Cursor cursor;
    private long cycle = -1;
    private SensorInputs inputs = new SensorInputs();
    private @Nullable CountsSample raw;

    private final Set<Device> fitted;

    public RecordedDevices(Recording recording) {
        fitted = HipparcosKeys.fitted(recording.recorded());
        cursor = recording.open();
        step();
    }

    /** Sends the bytes of one real device as they came, at a pace. Returns how many there were. */
    public static long playRaw(
            Recording recording, Device device, int wantedUnit, Link link, Pacer pacer, Inbox inbox) {
        AtomicLong sent = new AtomicLong();
        recording.play(new FlightObserver() {
            @Override
            public void deviceBytes(Set<Device> devices, int unit, double timeS, byte[] bytes) {
                if (devices.contains(device) && unit == wantedUnit) {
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
        HipparcosCycle next = (HipparcosCycle) Objects.requireNonNull(cursor.next(new FlightObserver() {
            @Override
            public void counts(CountsSample counts) {
                raw = counts;
            }
        }));
        cycle = next.cycle();
        inputs = next.inputs();
    }

    @Override
    public @Nullable CountsSample counts(long asked) {
        return asked != cycle ? null : Objects.requireNonNullElse(raw, new CountsSample(cycle, new int[0], new int[0]));
    }

    @Override
    public @Nullable Message sample(Device device, long asked) {
        return device.isSensor() && fitted.contains(device)
                ? device.codec().recover(cycle, inputs)
                : device.unfitted(cycle);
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
