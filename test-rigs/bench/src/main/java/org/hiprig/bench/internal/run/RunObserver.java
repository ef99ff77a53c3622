package org.hiprig.bench.internal.run;

import java.util.Set;
import org.hiprig.drivers.internal.Device;
import org.hiprig.obsw.internal.SensorInputs;
import org.hiprig.obsw.internal.packets.Packets;

/** Follows a run, on the run's own thread. It must keep its memory flat however long the run is. */
public interface RunObserver {
    /** What the flight software was given and put out, just before {@link #cycle}. The buffers are used again. */
    default void exchanged(SensorInputs inputs, Packets uplink, Packets telemetry) {}

    default void cycle(CycleRecord record) {}

    default void event(RunEvent event) {}

    /** Bytes came from a device outside this process, at a time of the run; in lock-step, that of the cycle. */
    default void deviceBytes(Set<Device> devices, double timeS, byte[] bytes) {}

    /** The run stands before a cycle at which the scenario asks for a checkpoint. */
    default void checkpoint(long cycle, String outputsSha256) {}
}
