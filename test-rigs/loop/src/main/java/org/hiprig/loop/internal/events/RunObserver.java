package org.hiprig.loop.internal.events;

import java.util.Set;
import java.util.function.Consumer;
import org.hiprig.drivers.internal.Device;
import org.hiprig.drivers.internal.samples.CountsSample;
import org.hiprig.obsw.internal.SensorInputs;
import org.hiprig.obsw.internal.packets.Packets;

/** Follows a run, on the run's own thread. It must keep its memory flat however long the run is. */
public interface RunObserver {
    /** One that looks at the cycles alone. */
    static RunObserver ofCycles(Consumer<CycleRecord> each) {
        return new RunObserver() {
            @Override
            public void cycle(CycleRecord record) {
                each.accept(record);
            }
        };
    }

    /** One that looks at the events alone. */
    static RunObserver ofEvents(Consumer<RunEvent> each) {
        return new RunObserver() {
            @Override
            public void event(RunEvent event) {
                each.accept(event);
            }
        };
    }

    /** What the flight software was given and put out, just before {@link #cycle}. The buffers are used again. */
    default void exchanged(SensorInputs inputs, Packets uplink, Packets telemetry) {}

    default void cycle(CycleRecord record) {}

    /** The star mapper's raw counts of the cycle to come, if anyone has asked for them. */
    default void counts(CountsSample counts) {}

    default void event(RunEvent event) {}

    /** Bytes came from a device outside this process, at a time of the run; in lock-step, that of the cycle. {@code unit} is the number of a single gyro unit, and else 0. */
    default void deviceBytes(Set<Device> devices, int unit, double timeS, byte[] bytes) {}

    /** The run stands before a cycle at which the scenario asks for a checkpoint. */
    default void checkpoint(long cycle, String outputsSha256) {}
}
