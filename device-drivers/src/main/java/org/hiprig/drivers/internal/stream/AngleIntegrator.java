package org.hiprig.drivers.internal.stream;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Sums a gyro's rotations, and gives the sum at any recent time of the device's clock. No sample is counted twice or lost. */
final class AngleIntegrator {
    /** Three seconds at the fastest rate. */
    private static final int KEPT = 16_384;
    /** A gap is bridged at the mean rate over about this time, because a single sample is far too noisy. */
    private static final double MEAN_RATE_S = 1;
    /** How far past the newest sample the sum may be carried, besides two of its own spans. */
    private static final double FRESH_S = 0.05;

    private static final double LONGEST_SPAN_S = 2;

    private final double[] timeS = new double[KEPT];
    private final double[][] angle = new double[3][KEPT];
    private final double[] meanRate = new double[3];
    private final double[] measured = new double[3];
    private double measuredS;
    private double lastSpanS;
    private long count;

    /** Adds the rotation in a span up to a time; one that is not newer than the last is dropped. */
    void add(double endS, double spanS, double[] rotation) {
        if (count == 0) {
            timeS[slot(count++)] = endS - spanS;
        }
        int last = slot(count - 1);
        if (endS <= timeS[last]) {
            return;
        }
        double uncoveredS = endS - spanS - timeS[last];
        measuredS += spanS;
        double weight = Math.min(1, spanS / Math.min(measuredS, MEAN_RATE_S));
        int next = slot(count++);
        timeS[next] = endS;
        for (int axis = 0; axis < 3; axis++) {
            measured[axis] += rotation[axis];
            meanRate[axis] += weight * (rotation[axis] / spanS - meanRate[axis]);
            angle[axis][next] = angle[axis][last] + rotation[axis] + uncoveredS * meanRate[axis];
        }
        lastSpanS = Math.min(spanS, LONGEST_SPAN_S);
    }

    /** Bridges time that passed without the device's clock showing it. */
    void skip(double seconds) {
        for (int axis = 0; axis < 3; axis++) {
            double bridged = seconds * meanRate[axis];
            double[] angles = angle[axis];
            Arrays.setAll(angles, slot -> angles[slot] + bridged);
        }
    }

    /** Whether the sample that is last due before this time has come. */
    boolean reaches(double deviceS) {
        return count > 0 && timeS[slot(count - 1)] + lastSpanS > deviceS;
    }

    /** The sum at a time; null if the last sample before it is too old to tell. */
    double @Nullable [] at(double deviceS) {
        if (count == 0) {
            return null;
        }
        long before = count - 1;
        while (before > Math.max(0, count - KEPT) && timeS[slot(before)] > deviceS) {
            before--;
        }
        int from = slot(before);
        if (!(deviceS - timeS[from] <= FRESH_S + 2 * lastSpanS)) {
            return null;
        }
        int to = slot(before + 1);
        double[] sum = new double[3];
        for (int axis = 0; axis < 3; axis++) {
            double rate = before == count - 1
                    ? meanRate[axis]
                    : (angle[axis][to] - angle[axis][from]) / (timeS[to] - timeS[from]);
            sum[axis] = angle[axis][from] + rate * (deviceS - timeS[from]);
        }
        return sum;
    }

    /** The time that all samples so far cover. */
    double measuredS() {
        return measuredS;
    }

    /** The mean rate over that time. */
    double[] overallRate() {
        return Arrays.stream(measured).map(total -> total / measuredS).toArray();
    }

    private static int slot(long sample) {
        return (int) (sample % KEPT);
    }
}
