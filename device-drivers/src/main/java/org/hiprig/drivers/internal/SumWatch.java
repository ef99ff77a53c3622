package org.hiprig.drivers.internal;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.hiprig.obsw.internal.hipparcos.dictionary.Cycle;

/** Follows a gyro's accumulated angles, and tells when they have begun again from zero or from elsewhere. */
public final class SumWatch {
    private static final int LEARNING_STEPS = 3;
    private static final double LEAST_SURPRISE = 2 * Cycle.ARCSEC;
    private static final double SURPRISE_IN_SCATTERS = 10;

    /** No turn on a bench strays this far from the last rate in one step, in radians and in rad/s. */
    private static final double LEAP = Math.toRadians(5);

    private static final double LEAP_RATE = Math.toRadians(30);

    private double[] last = {};
    private double[] rate = {};
    private double scatter;
    private int steps;

    /**
     * Takes the sums, in radians, {@code spanS} after the last; NaN for an axis that gave none. Returns whether they are of a
     * new start. Either way it goes on from them.
     */
    public boolean hasRestarted(double[] sums, double spanS) {
        double[] before = last;
        last = sums.clone();
        if (before.length == 0) {
            rate = new double[sums.length];
        }
        if (before.length == 0 || !(spanS > 0)) {
            return false;
        }
        double surprise = largest(axis -> sums[axis] - before[axis] - rate[axis] * spanS);
        boolean fromZero = surprise > LEAST_SURPRISE + SURPRISE_IN_SCATTERS * scatter
                && largest(axis -> before[axis]) > surprise / 2
                && largest(axis -> sums[axis]) <= 1.5 * spanS * largest(axis -> rate[axis]) + surprise / 4;
        // If the sums have hardly moved, it is the span that is wrong.
        boolean moved = largest(axis -> sums[axis] - before[axis]) > surprise / 2;
        if (steps >= LEARNING_STEPS && moved && (fromZero || surprise > Math.max(LEAP, LEAP_RATE * spanS))) {
            // It learns the rate anew, or a true change of rate would be a restart for ever.
            steps = 0;
            return true;
        }
        scatter += steps == 0 ? 0 : (surprise - scatter) / Math.min(steps, 20);
        steps = Math.min(steps + 1, Integer.MAX_VALUE - 1);
        Arrays.setAll(
                rate,
                axis -> Double.isNaN(sums[axis] - before[axis]) ? rate[axis] : (sums[axis] - before[axis]) / spanS);
        return false;
    }

    private double largest(IntToDoubleFunction ofAxis) {
        double largest = 0;
        for (int axis = 0; axis < last.length; axis++) {
            double size = Math.abs(ofAxis.applyAsDouble(axis));
            largest = size > largest ? size : largest;
        }
        return largest;
    }
}
