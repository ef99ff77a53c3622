package org.hiprig.vehicle.internal.flight;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** What kind of thing happened. Logic goes by the kind; the words of an event are for people alone. */
public interface EventKind {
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

    /** Whether a run prints it even if nobody is watching. */
    default boolean isAlwaysPrinted() {
        return false;
    }

    /** The world's states have lanes of their own, so by default its events get no mark. */
    default Mark mark() {
        return source() == Source.WORLD ? Mark.NONE : Mark.DETAILED;
    }

    /** How a report's timeline shows an event. */
    enum Mark {
        NONE,
        /** With its name and its detail. */
        DETAILED,
        /** With its name alone, and on every plot. */
        MILESTONE
    }

    /** The kind that a recording names, among the bench's and a vehicle's own. */
    static EventKind stored(Source source, String label, List<EventKind> own) {
        return Stream.concat(Arrays.stream(BenchEvent.values()), own.stream())
                .filter(kind -> kind.source() == source && kind.label().equals(label))
                .findFirst()
                .orElseGet(() -> new Retired(source, label));
    }

    /** One that a recording holds and this release does not report. */
    record Retired(Source source, String label) implements EventKind {}
}
