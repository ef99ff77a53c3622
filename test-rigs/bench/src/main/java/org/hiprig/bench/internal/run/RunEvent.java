package org.hiprig.bench.internal.run;

import java.util.Set;
import org.hiprig.bench.internal.report.Clock;
import org.hiprig.bench.internal.scenario.TimelineEntry;
import org.hiprig.bench.internal.setup.Schedule;
import org.hiprig.input.internal.Words;
import org.hiprig.obsw.internal.dictionary.Field;
import org.hiprig.obsw.internal.dictionary.FlightEvent;
import org.hiprig.obsw.internal.dictionary.Refusal;
import org.hiprig.obsw.internal.dictionary.Telecommand;
import org.hiprig.obsw.internal.packets.TelemetryPacket;

/**
 * Something that happened in a run.
 *
 * @param source flight, world, timeline, ground, operator or bench
 */
public record RunEvent(long cycle, String source, String name, Level level, String detail) {
    /** How much it matters. Routine events stay out of the report. */
    public enum Level {
        ROUTINE,
        NOTICE,
        WARNING
    }

    /** The name of the warning that a run did not reach its checkpoint as it was saved. */
    public static final String CHECKPOINT_DIFFERS = "checkpoint-differs";

    /** The name of the notice of what a user's star catalogue held. */
    public static final String CATALOGUE = "catalogue";

    /** The name of the warning that code came by telecommand, and was not linked. */
    public static final String CODE_REFUSED = "code-refused";

    private static final Set<Telecommand> ROUTINE_COMMANDS =
            Set.of(Telecommand.SET_LAW, Telecommand.LOAD_PATCH, Telecommand.LOAD_STARS, Telecommand.SET_OSCILLATOR);

    public static RunEvent ofTimeline(Schedule.Change change) {
        if (change.entry().action() instanceof TimelineEntry.Ground) {
            return new RunEvent(
                    change.cycle(),
                    "timeline",
                    "ground",
                    Level.NOTICE,
                    change.entry().text());
        }
        return new RunEvent(
                change.cycle(),
                "timeline",
                change.starts() ? "fault-start" : "fault-end",
                change.starts() ? Level.WARNING : Level.NOTICE,
                change.entry().text());
    }

    public static RunEvent ofOperator(long cycle, String name, String detail) {
        return new RunEvent(cycle, "operator", name, Level.NOTICE, detail);
    }

    public static RunEvent ofPatchCode(long cycle, String failure) {
        return new RunEvent(cycle, "bench", "patch-code-failed", Level.WARNING, failure);
    }

    /** Whether it tells of a patch's code being dropped, or why. */
    public boolean isPatchFailure() {
        return name.startsWith("patch-code-");
    }

    /** For a terminal. */
    public String line() {
        return Clock.text(cycle) + " " + name + ": " + Words.oneLine(detail);
    }

    /** Puts an event packet into words. */
    static RunEvent ofFlight(TelemetryPacket packet) {
        FlightEvent event = FlightEvent.values()[(int) packet.get("event")];
        int opcode = (int) packet.get("opcode");
        Telecommand command = opcode < Telecommand.values().length ? Telecommand.values()[opcode] : null;
        Refusal refusal = Refusal.values()[(int) packet.get("refusal")];
        String detail = event.text()
                        .replace(
                                "{}",
                                Words.plain(packet.get("value"))
                                        + (command == null ? "" : " (" + Field.label(command) + ")"))
                + (refusal == Refusal.NONE ? "" : ": " + refusal.reason());
        boolean routine = event == FlightEvent.COMMAND_QUEUED
                || (command != null && (packet.cycle() == 0 || ROUTINE_COMMANDS.contains(command)));
        return new RunEvent(
                packet.cycle(),
                "flight",
                Field.label(event),
                event.isWarning() ? Level.WARNING : routine ? Level.ROUTINE : Level.NOTICE,
                detail);
    }
}
