package org.hiprig.vehicle.internal.flight;

import org.hiprig.input.internal.Words;
import org.hiprig.scenario.internal.Period;

/** Something that happened in a run. */
public record RunEvent(long cycle, EventKind kind, Level level, String detail) {
    /** How much it matters. Routine events stay out of the report. */
    public enum Level {
        ROUTINE,
        NOTICE,
        WARNING
    }

    public String name() {
        return kind.label();
    }

    public EventKind.Source source() {
        return kind.source();
    }

    public boolean is(EventKind other) {
        return kind.equals(other);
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

    /** The event as one line for a terminal. */
    public String line(Period period) {
        return period.clock(cycle) + " " + name() + ": " + Words.oneLine(detail);
    }
}
