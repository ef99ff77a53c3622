package org.hiprig.hipparcos.internal.cycle;

import java.util.Set;
import java.util.function.Consumer;
import org.hiprig.drivers.internal.Device;
import org.hiprig.drivers.internal.samples.CountsSample;
import org.hiprig.obsw.internal.contract.Packets;
import org.hiprig.obsw.internal.hipparcos.SensorInputs;
import org.hiprig.vehicle.internal.flight.Attachment;
import org.hiprig.vehicle.internal.flight.CycleData;
import org.hiprig.vehicle.internal.flight.RunObserver;

/** Follows a run of Hipparcos, and sees its truth and its packets, of which the bench knows only the channels. */
public interface FlightObserver extends RunObserver {
    /** One that looks at the cycles' records alone. */
    static FlightObserver ofRecords(Consumer<CycleRecord> each) {
        return new FlightObserver() {
            @Override
            public void cycle(CycleRecord record) {
                each.accept(record);
            }
        };
    }

    /** What the flight software was given and put out, just before {@link #cycle}. The buffers are used again. */
    default void exchanged(SensorInputs inputs, Packets uplink, Packets telemetry) {}

    /** The star mapper's raw counts of the cycle to come, if anyone has asked for them. */
    default void counts(CountsSample counts) {}

    /** Bytes came from a device outside this process, at a time of the run; in lock-step, that of the cycle. {@code unit} is the number of a single gyro unit, and else 0. */
    default void deviceBytes(Set<Device> devices, int unit, double timeS, byte[] bytes) {}

    default void cycle(CycleRecord record) {}

    @Override
    default void cycle(CycleData data) {
        HipparcosCycle cycle = (HipparcosCycle) data;
        exchanged(cycle.inputs(), cycle.uplink(), cycle.telemetry());
        cycle(cycle.record());
    }

    @Override
    default void attachment(Attachment attachment) {
        if (attachment instanceof Attachments.Counts raw) {
            counts(raw.counts());
        } else if (attachment instanceof Attachments.DeviceBytes sent) {
            deviceBytes(sent.devices(), sent.unit(), sent.timeS(), sent.bytes());
        }
    }
}
