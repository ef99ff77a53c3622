package org.hiprig.hipparcos.internal.cycle;

import java.util.Optional;
import org.hiprig.hipparcos.internal.ground.GroundEvent;
import org.hiprig.input.internal.Words;
import org.hiprig.obsw.internal.contract.Field;
import org.hiprig.obsw.internal.hipparcos.dictionary.FlightEvent;
import org.hiprig.obsw.internal.hipparcos.dictionary.Refusal;
import org.hiprig.obsw.internal.hipparcos.dictionary.Telecommand;
import org.hiprig.obsw.internal.hipparcos.packets.TelemetryPacket;
import org.hiprig.vehicle.internal.flight.EventKind;
import org.hiprig.vehicle.internal.flight.RunEvent;

/** The events of Hipparcos's flight software and ground, as events of a run. */
public final class Events {
    private Events() {}

    /** An event packet, with the telecommand that it answers, if any. */
    public record OfFlight(FlightEvent event, Optional<Telecommand> command) implements EventKind {
        @Override
        public boolean isAlwaysPrinted() {
            return event == FlightEvent.PATCH_CODE_THREW || event == FlightEvent.PATCH_CODE_NAN;
        }

        @Override
        public Source source() {
            return Source.FLIGHT;
        }

        @Override
        public String label() {
            return Field.label(event);
        }
    }

    /** A step of the ground's work. */
    public record OfGround(GroundEvent event) implements EventKind {
        @Override
        public Source source() {
            return Source.GROUND;
        }

        @Override
        public String label() {
            return Field.label(event);
        }
    }

    public static RunEvent ofGround(long cycle, GroundEvent step, String detail) {
        return new RunEvent(cycle, new OfGround(step), RunEvent.Level.NOTICE, detail);
    }

    /** Puts an event packet into words. */
    static RunEvent ofFlight(TelemetryPacket packet) {
        FlightEvent event = FlightEvent.ALL.get((int) packet.get("event"));
        Optional<Telecommand> command = Telecommand.of((int) packet.get("opcode"));
        Refusal refusal = Refusal.ALL.get((int) packet.get("refusal"));
        String value = Words.plain(packet.get("value"))
                + command.map(kind -> " (" + Field.label(kind) + ")").orElse("");
        boolean routine = event == FlightEvent.COMMAND_QUEUED
                || command.filter(kind -> packet.cycle() == 0 || isRoutine(kind))
                        .isPresent();
        return new RunEvent(
                packet.cycle(),
                new OfFlight(event, command),
                event.isWarning() ? RunEvent.Level.WARNING : routine ? RunEvent.Level.ROUTINE : RunEvent.Level.NOTICE,
                event.text().replace("{}", value) + (refusal == Refusal.NONE ? "" : ": " + refusal.reason()));
    }

    private static boolean isRoutine(Telecommand command) {
        return command.group() == Telecommand.Group.ROUTINE || command == Telecommand.LOAD_PATCH;
    }

    public static boolean is(RunEvent event, FlightEvent kind) {
        return event.kind() instanceof OfFlight flight && flight.event() == kind;
    }

    public static boolean is(RunEvent event, GroundEvent kind) {
        return event.kind() instanceof OfGround ground && ground.event() == kind;
    }

    /** Whether the flight software has dropped a patch's code. */
    public static boolean isCodeDrop(RunEvent event) {
        return is(event, FlightEvent.PATCH_CODE_THREW) || is(event, FlightEvent.PATCH_CODE_NAN);
    }
}
