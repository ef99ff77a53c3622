package org.hiprig.hipparcos.internal.cycle;

import java.util.function.Consumer;
import org.hiprig.obsw.internal.hipparcos.dictionary.Cycle;
import org.hiprig.obsw.internal.hipparcos.dictionary.TelemetryType;
import org.hiprig.obsw.internal.hipparcos.packets.TelemetryPacket;
import org.hiprig.vehicle.internal.flight.CycleData;
import org.hiprig.vehicle.internal.flight.RunEvent;

/** Finds the events in a run's cycles: those in the telemetry, and those that only truth shows. */
public final class EventWatch implements Consumer<CycleData> {
    private static final Condition[] CONDITIONS = Condition.values();
    /** Lock counts as back once it has held for a minute, so that an error passing through zero is no event. */
    private static final long REGAINED_CYCLES = Cycle.atOrAfter(60);

    private final Consumer<RunEvent> events;
    private final boolean[] held = new boolean[CONDITIONS.length];
    private boolean locked = true;
    private long lastOutOfLock;
    private final ApsisWatch apsides = new ApsisWatch();

    public EventWatch(Consumer<RunEvent> events) {
        this.events = events;
    }

    @Override
    public void accept(CycleData cycle) {
        CycleRecord record = HipparcosCycle.recordOf(cycle);
        for (TelemetryPacket packet : record.packets()) {
            if (packet.type() == TelemetryType.EVENT) {
                events.accept(Events.ofFlight(packet));
            }
        }
        inspectWorld(record);
        inspectLock(record);
    }

    private void inspectWorld(CycleRecord record) {
        for (Condition condition : CONDITIONS) {
            boolean holds = condition.holds(record);
            if (holds != held[condition.ordinal()]) {
                held[condition.ordinal()] = holds;
                events.accept(condition.change(record.cycle(), holds));
            }
        }
        apsides.follow(record.truth());
        if (apsides.atPerigee()) {
            events.accept(HipparcosEvent.PERIGEE.at(
                    record.cycle(), "altitude " + Math.round(record.truth().altitudeM() / 1000) + " km"));
        }
    }

    private void inspectLock(CycleRecord record) {
        boolean outOfLock = record.knowledgeError().largest() >= CycleRecord.LOCK_ARCSEC;
        lastOutOfLock = outOfLock ? record.cycle() : lastOutOfLock;
        if (locked ? outOfLock : record.isLocked() && record.cycle() - lastOutOfLock >= REGAINED_CYCLES) {
            locked = !locked;
            events.accept(
                    locked
                            ? HipparcosEvent.LOCK_REGAINED.at(
                                    record.cycle(), "the knowledge error has been under 10 arcsec for a minute")
                            : HipparcosEvent.LOCK_LOST.at(record.cycle(), "the knowledge error has passed 10 arcsec"));
        }
    }
}
