package org.hiprig.scenario.internal;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One line of a timeline.
 *
 * @param everyOrbit whether it comes again each orbit
 * @param lasting how long it holds; null for the rest of the run
 * @param text the action in words, for the events
 */
public record TimelineEntry(
        Moment at, boolean everyOrbit, @Nullable Span lasting, Action action, String text) {

    /** Whether nothing of it is left at the start, if it was due in that cycle. */
    public boolean isOverByTheStart(long due, TimeUnits units) {
        if (due >= 0) {
            return false;
        }
        if (lasting != null) {
            return due + lasting.cycles(units) <= 0;
        }
        return action.isForItsInstantAlone();
    }

    /** The cycles, before the run's end, in which it is due. One before the start is negative. */
    public List<Long> cycles(TimeUnits units, long runCycles) {
        double untilS = units.period().startS(runCycles);
        List<Double> times = new ArrayList<>(at.dueS(units, untilS));
        while (everyOrbit
                && at.anchor() == Moment.Anchor.START
                && !times.isEmpty()
                && times.get(times.size() - 1) < untilS) {
            times.add(times.get(0) + times.size() * units.orbit().periodS());
        }
        return times.stream()
                .limit(everyOrbit ? Long.MAX_VALUE : 1)
                .map(units.period()::atOrAfter)
                .filter(cycle -> cycle < runCycles)
                .toList();
    }
}
