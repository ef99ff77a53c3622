package org.hiprig.bench.internal.run;

import java.util.function.Consumer;
import org.hiprig.obsw.internal.dictionary.Cycle;
import org.hiprig.obsw.internal.dictionary.Field;
import org.hiprig.obsw.internal.dictionary.TelemetryType;
import org.hiprig.obsw.internal.packets.TelemetryPacket;

/** Finds the events in a run's cycles: those in the telemetry, and those that only truth shows. */
final class EventWatch {
    private static final Condition[] CONDITIONS = Condition.values();
    /** Lock counts as back once it has held for a minute, so that an error passing through zero is no event. */
    private static final long REGAINED_CYCLES = Cycle.atOrAfter(60);

    private final Consumer<RunEvent> events;
    private final boolean[] held = new boolean[CONDITIONS.length];
    private boolean locked = true;
    private long lastOutOfLock;
    private final ApsisWatch apsides = new ApsisWatch();

    EventWatch(Consumer<RunEvent> events) {
        this.events = events;
    }

    void inspect(CycleRecord record) {
        for (TelemetryPacket packet : record.packets()) {
            if (packet.type() == TelemetryType.EVENT) {
                events.accept(RunEvent.ofFlight(packet));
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
                notice(record, Field.label(condition) + (holds ? "-start" : "-end"), holds ? condition.meaning() : "");
            }
        }
        apsides.follow(record.truth());
        if (apsides.atPerigee()) {
            notice(record, "perigee", "altitude " + Math.round(record.truth().altitudeM() / 1000) + " km");
        }
    }

    private void inspectLock(CycleRecord record) {
        boolean outOfLock = record.knowledgeError().largest() >= CycleRecord.LOCK_ARCSEC;
        lastOutOfLock = outOfLock ? record.cycle() : lastOutOfLock;
        if (locked ? outOfLock : record.isLocked() && record.cycle() - lastOutOfLock >= REGAINED_CYCLES) {
            locked = !locked;
            events.accept(new RunEvent(
                    record.cycle(),
                    "world",
                    locked ? "lock-regained" : "lock-lost",
                    locked ? RunEvent.Level.NOTICE : RunEvent.Level.WARNING,
                    locked
                            ? "the knowledge error has been under 10 arcsec for a minute"
                            : "the knowledge error has passed 10 arcsec"));
        }
    }

    private void notice(CycleRecord record, String name, String detail) {
        events.accept(new RunEvent(record.cycle(), "world", name, RunEvent.Level.NOTICE, detail));
    }
}
