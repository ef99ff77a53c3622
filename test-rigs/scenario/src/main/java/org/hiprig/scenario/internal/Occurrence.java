package org.hiprig.scenario.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.hiprig.sky.internal.KnownApsides;
import org.hiprig.sky.internal.Orbit;

/**
 * One of the times at which a timeline entry is due.
 *
 * @param number of the entry on its timeline, from 1
 * @param due its cycle; negative before the start
 */
public record Occurrence(int number, TimelineEntry entry, long due) {
    /** Those due before a cycle. The ones before the start come first, in the order of their times; the rest as written. */
    public static List<Occurrence> before(long cycle, Scenario scenario) {
        Orbit orbit = new KnownApsides(scenario.orbit());
        List<Occurrence> all = new ArrayList<>();
        int number = 0;
        for (TimelineEntry entry : scenario.get(TimelineKeys.TIMELINE)) {
            number++;
            for (long due : entry.cycles(orbit, cycle)) {
                all.add(new Occurrence(number, entry, due));
            }
        }
        if (scenario.hasRevision(ModelRevision.UNMOVED_TIMELINE)) {
            all.sort(Comparator.comparingLong(one -> Math.min(0, one.due)));
        }
        return all;
    }

    /** The cycle in which it acts. */
    public long cycle() {
        return Math.max(0, due);
    }

    /** Whether it is left out, because nothing of it reaches into the run. */
    public boolean lapses(Scenario scenario) {
        return scenario.hasRevision(ModelRevision.UNMOVED_TIMELINE) && entry.isOverByTheStart(due, scenario.orbit());
    }

    /** The cycle from which its {@code for} counts. */
    public long countsFrom(Scenario scenario) {
        return scenario.hasRevision(ModelRevision.UNMOVED_TIMELINE) ? due : cycle();
    }
}
