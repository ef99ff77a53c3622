package org.hiprig.described.internal.report;

import org.HdrHistogram.Histogram;

/** The spread of an angle, in memory that does not grow. A percentile is at most 0.1 % too high, or a billionth of a degree. */
final class AngleSpread {
    private static final double STEPS_IN_A_DEGREE = 1e9;

    private final Histogram steps = new Histogram((long) (400 * STEPS_IN_A_DEGREE), 3);
    private double largest;

    /** NaN is left out. */
    void add(double degrees) {
        if (degrees >= 0) {
            steps.recordValue((long) Math.ceil(degrees * STEPS_IN_A_DEGREE));
            largest = degrees > largest ? degrees : largest;
        }
    }

    long count() {
        return steps.getTotalCount();
    }

    /** NaN if there was no angle. */
    double percentile(double percent) {
        return count() == 0
                ? Double.NaN
                : Math.min(largest, (double) steps.getValueAtPercentile(percent) / STEPS_IN_A_DEGREE);
    }
}
