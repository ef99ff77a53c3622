package org.hiprig.hipparcos.internal.metrics;

import org.hiprig.hipparcos.internal.keys.HipparcosMetric;
import org.hiprig.scenario.internal.Metrics;

/** What lock was worth: how much good data it gave, and whether the ground was right when it confirmed it. */
final class LockScore {
    private long coveredCycles;
    private long goodCycles;
    private long confirmations;
    private long unjudged;
    private long falseLocks;

    void add(boolean covered, boolean usable, boolean locked) {
        coveredCycles += covered ? 1 : 0;
        goodCycles += covered && usable && locked ? 1 : 0;
        falseLocks += locked ? 0 : unjudged;
        unjudged = 0;
    }

    /** The ground confirms lock in the cycle that is added next. */
    void confirmation() {
        confirmations++;
        unjudged++;
    }

    void report(Metrics metrics) {
        metrics.put(HipparcosMetric.GOOD_DATA_FRACTION, (double) goodCycles / (double) coveredCycles);
        metrics.put(HipparcosMetric.LOCK_CONFIRMATIONS, (double) confirmations);
        metrics.put(HipparcosMetric.FALSE_LOCKS, (double) falseLocks);
    }
}
