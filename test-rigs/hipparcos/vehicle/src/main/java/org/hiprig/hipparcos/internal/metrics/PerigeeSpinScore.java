package org.hiprig.hipparcos.internal.metrics;

import org.hiprig.hipparcos.internal.keys.HipparcosMetric;
import org.hiprig.scenario.internal.Metrics;

/** What the torques at a perigee do to the spin: its change from the start of the blindness to the end, or to the ground's first correction. */
final class PerigeeSpinScore {
    /** The z rate at which the present blindness began; NaN while the mapper sees. */
    private double before = Double.NaN;

    private boolean passedPerigee;
    private boolean corrected;
    private double largest = Double.NaN;

    void add(boolean atPerigee, boolean blind, double spinArcsecS) {
        if (passedPerigee && (!blind || corrected)) {
            double change = spinArcsecS - before;
            largest = Math.abs(largest) >= Math.abs(change) ? largest : change;
            passedPerigee = false;
        }
        before = !blind ? Double.NaN : Double.isNaN(before) ? spinArcsecS : before;
        passedPerigee |= atPerigee && blind;
        corrected = false;
    }

    /** The ground orders a correction in the cycle that is added next. */
    void correction() {
        corrected = true;
    }

    void report(Metrics metrics) {
        metrics.put(HipparcosMetric.PERIGEE_SPIN_CHANGE_ARCSEC_S, largest);
    }
}
