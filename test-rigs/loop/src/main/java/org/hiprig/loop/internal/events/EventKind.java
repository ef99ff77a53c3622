package org.hiprig.loop.internal.events;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import org.hiprig.ground.internal.GroundEvent;
import org.hiprig.obsw.internal.dictionary.Field;
import org.hiprig.obsw.internal.dictionary.FlightEvent;
import org.hiprig.obsw.internal.dictionary.Telecommand;

/** What kind of thing happened. Logic goes by the kind; the words of an event are for people alone. */
public sealed interface EventKind permits BenchEvent, EventKind.OfFlight, EventKind.OfGround, EventKind.Retired {
    /** Who reports an event. */
    enum Source {
        FLIGHT(true),
        WORLD(true),
        TIMELINE(false),
        GROUND(false),
        OPERATOR(false),
        BENCH(false);

        private final boolean inCycles;

        Source(boolean inCycles) {
            this.inCycles = inCycles;
        }

        /** Whether its events can be found again in the cycles, so that a recording need not hold them. */
        public boolean isInCycles() {
            return inCycles;
        }
    }

    Source source();

    /** Its name in files and pages. */
    String label();

    /** The kind that a recording names. */
    static EventKind stored(Source source, String label) {
        return Stream.<EventKind>concat(
                        Arrays.stream(BenchEvent.values()),
                        Arrays.stream(GroundEvent.values()).map(OfGround::new))
                .filter(kind -> kind.source() == source && kind.label().equals(label))
                .findFirst()
                .orElseGet(() -> new Retired(source, label));
    }

    /** An event packet, with the telecommand that it answers, if any. */
    record OfFlight(FlightEvent event, Optional<Telecommand> command) implements EventKind {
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
    record OfGround(GroundEvent event) implements EventKind {
        @Override
        public Source source() {
            return Source.GROUND;
        }

        @Override
        public String label() {
            return Field.label(event);
        }
    }

    /** One that a recording holds and this release does not report. */
    record Retired(Source source, String label) implements EventKind {}
}
