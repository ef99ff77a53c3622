package org.hiprig.hipparcos.internal.metrics;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.hiprig.hipparcos.internal.keys.HipparcosMetric;
import org.hiprig.obsw.internal.hipparcos.dictionary.Cycle;
import org.hiprig.scenario.internal.Metrics;

/**
 * How soon lock is back after each perigee, counted from the end of its blindness to the start of a lock that holds 10 min.
 * With no such lock before the next perigee or the end of the run, the wait is infinite. A last perigee that leaves the run
 * too little time for a verdict is left out however it went, since keeping only the quick ones would flatter.
 */
final class RelockScore {
    private static final long IN_TIME_CYCLES = Cycle.atOrAfter(30 * 60);
    private static final long HELD_CYCLES = Cycle.atOrAfter(10 * 60);
    private static final long NEVER = Long.MAX_VALUE;

    /** How many perigees had each wait, in cycles. No wait is longer than an orbit, which bounds its size. */
    private final NavigableMap<Long, Long> waits = new TreeMap<>();

    private boolean afterPerigee;

    /** Since the end of the last perigee's blindness. */
    private long sightedCycles;

    private long lockedCycles;
    private long waitCycles = NEVER;

    void add(boolean atPerigee, boolean blind, boolean locked) {
        if (atPerigee) {
            if (afterPerigee) {
                waits.merge(waitCycles, 1L, Long::sum);
            }
            afterPerigee = true;
            sightedCycles = 0;
            lockedCycles = 0;
            waitCycles = NEVER;
        }
        if (afterPerigee && (sightedCycles > 0 || !blind)) {
            sightedCycles++;
            lockedCycles = locked ? lockedCycles + 1 : 0;
            if (waitCycles == NEVER && lockedCycles > HELD_CYCLES) {
                waitCycles = sightedCycles - lockedCycles;
            }
        }
    }

    void report(Metrics metrics) {
        NavigableMap<Long, Long> judged = new TreeMap<>(waits);
        if (sightedCycles >= IN_TIME_CYCLES + HELD_CYCLES) {
            judged.merge(waitCycles, 1L, Long::sum);
        }
        long perigees = count(judged);
        metrics.put(HipparcosMetric.PERIGEES, (double) perigees);
        metrics.put(HipparcosMetric.PERIGEES_RELOCKED, (double) count(judged.headMap(IN_TIME_CYCLES)));
        metrics.put(
                HipparcosMetric.RELOCK_MEDIAN_S,
                (rankedS(judged, (perigees - 1) / 2) + rankedS(judged, perigees / 2)) / 2);
    }

    private static long count(Map<Long, Long> waits) {
        return waits.values().stream().mapToLong(Long::longValue).sum();
    }

    /** The wait that has {@code rank} others before it; NaN if there is none. */
    private static double rankedS(NavigableMap<Long, Long> waits, long rank) {
        long passed = 0;
        for (Map.Entry<Long, Long> entry : waits.entrySet()) {
            passed += entry.getValue();
            if (passed > rank) {
                return entry.getKey() == NEVER ? Double.POSITIVE_INFINITY : Cycle.startS(entry.getKey());
            }
        }
        return Double.NaN;
    }
}
