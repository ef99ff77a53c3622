package org.hiprig.loop.internal.events;

import java.util.Optional;
import org.hiprig.ground.internal.GroundEvent;
import org.hiprig.input.internal.Words;
import org.hiprig.obsw.internal.dictionary.Field;
import org.hiprig.obsw.internal.dictionary.FlightEvent;
import org.hiprig.obsw.internal.dictionary.Refusal;
import org.hiprig.obsw.internal.dictionary.Telecommand;
import org.hiprig.obsw.internal.packets.TelemetryPacket;

/** Something that happened in a run. */
public record RunEvent(long cycle, EventKind kind, Level level, String detail) {
    /** How much it matters. Routine events stay out of the report. */
    public enum Level {
        ROUTINE,
        NOTICE,
        WARNING
    }

    public static RunEvent ofGround(long cycle, GroundEvent step, String detail) {
        return new RunEvent(cycle, new EventKind.OfGround(step), Level.NOTICE, detail);
    }

    /** Puts an event packet into words. */
    static RunEvent ofFlight(TelemetryPacket packet) {
        FlightEvent event = FlightEvent.ALL.get((int) packet.get("event"));
        Optional<Telecommand> command = Telecommand.of((int) packet.get("opcode"));
        Refusal refusal = Refusal.ALL.get((int) packet.get("refusal"));
        String value = Words.plain(packet.get("value"))
                + command.map(one -> " (" + Field.label(one) + ")").orElse("");
        boolean routine = event == FlightEvent.COMMAND_QUEUED
                || command.filter(one -> packet.cycle() == 0 || isRoutine(one)).isPresent();
        return new RunEvent(
                packet.cycle(),
                new EventKind.OfFlight(event, command),
                event.isWarning() ? Level.WARNING : routine ? Level.ROUTINE : Level.NOTICE,
                event.text().replace("{}", value) + (refusal == Refusal.NONE ? "" : ": " + refusal.reason()));
    }

    private static boolean isRoutine(Telecommand command) {
        return command.group() == Telecommand.Group.ROUTINE || command == Telecommand.LOAD_PATCH;
    }

    public String name() {
        return kind.label();
    }

    public EventKind.Source source() {
        return kind.source();
    }

    public boolean is(BenchEvent event) {
        return kind == event;
    }

    public boolean is(FlightEvent event) {
        return kind instanceof EventKind.OfFlight flight && flight.event() == event;
    }

    public boolean is(GroundEvent event) {
        return kind instanceof EventKind.OfGround ground && ground.event() == event;
    }

    /** Whether it is the flight software's answer to a telecommand of that group. */
    public boolean answers(Telecommand.Group group) {
        return kind instanceof EventKind.OfFlight flight
                && flight.command().filter(one -> one.group() == group).isPresent();
    }

    /** Whether the flight software has dropped a patch's code. */
    public boolean isCodeDrop() {
        return is(FlightEvent.PATCH_CODE_THREW) || is(FlightEvent.PATCH_CODE_NAN);
    }

    /** Whether it tells of a patch's code being dropped, or why. */
    public boolean isPatchFailure() {
        return isCodeDrop() || is(BenchEvent.PATCH_CODE_FAILED);
    }

    /** Whether it says that supervised flight software has done what none may do. */
    public boolean isSoftwareFault() {
        return is(BenchEvent.SOFTWARE_FAILED)
                || is(BenchEvent.SOFTWARE_RESTART)
                || is(BenchEvent.IMPOSSIBLE_ON_TIME)
                || is(BenchEvent.ESTIMATE_MISSING);
    }

    /** Whether it tells of supervised flight software, and so would not hold for another. */
    public boolean isOfSupervisor() {
        return isSoftwareFault() || is(BenchEvent.SOFTWARE) || is(BenchEvent.COMMAND_UNANSWERED);
    }

    /** For a terminal. */
    public String line() {
        return Clock.text(cycle) + " " + name() + ": " + Words.oneLine(detail);
    }
}
