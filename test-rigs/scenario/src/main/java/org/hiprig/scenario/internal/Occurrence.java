package org.hiprig.scenario.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * One of the times at which a timeline entry is due.
 *
 * @param number of the entry on its timeline, from 1
 * @param due its cycle; negative before the start
 * @param countsFrom the cycle from which its {@code for} counts
 * @param lapses whether it is left out, because nothing of it reaches into the run
 */
public record Occurrence(int number, TimelineEntry entry, long due, long countsFrom, boolean lapses) {
    /** Those due before a cycle. The ones before the start come first, in the order of their times; the rest as written. */
    public static List<Occurrence> before(long cycle, Scenario scenario) {
        TimeUnits units = scenario.units().rememberingApsides();
        List<Occurrence> all = new ArrayList<>();
        int number = 0;
        for (TimelineEntry entry : scenario.get(TimelineKeys.TIMELINE)) {
            number++;
            for (long due : entry.cycles(units, cycle)) {
                all.add(new Occurrence(number, entry, due, due, entry.isOverByTheStart(due, units)));
            }
        }
        all.sort(Comparator.comparingLong(occurrence -> Math.min(0, occurrence.due)));
        return all;
    }

    /** The cycle in which it acts. */
    public long cycle() {
        return Math.max(0, due);
    }
}
