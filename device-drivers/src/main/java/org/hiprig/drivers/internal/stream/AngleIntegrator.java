package org.hiprig.drivers.internal.stream;

import java.util.Arrays;

/** Sums one gyro's rotations, and gives the sum at any recent time of the device's clock. No sample is counted twice or lost. */
final class AngleIntegrator {
    /** Three seconds at the fastest rate. */
    private static final int KEPT = 16_384;

    /** A gap is bridged at the mean rate over about this time, because a single sample is far too noisy. */
    private static final double MEAN_RATE_S = 1;

    /** How far past the newest sample the sum may be carried, besides two of its own spans and the known latency. */
    private static final double FRESH_S = 0.05;

    private static final double LONGEST_SPAN_S = 2;

    private final double[] timeS = new double[KEPT];
    private final double[] angle = new double[KEPT];
    private final double[] meanRate = new double[KEPT];
    private final double latencyS;
    private double measuredS;
    private double lastSpanS;
    private long count;

    AngleIntegrator(double latencyS) {
        this.latencyS = latencyS;
    }

    /** Adds the rotation in a span up to a time. False for one that is not newer than the last, or lies mostly before it. */
    boolean add(double endS, double spanS, double rotation) {
        if (count == 0) {
            timeS[slot(count++)] = endS - spanS;
        }
        int last = slot(count - 1);
        if (endS <= timeS[last] || spanS > 3 * (endS - timeS[last]) + FRESH_S / 2) {
            return false;
        }
        double uncoveredS = endS - spanS - timeS[last];
        measuredS += spanS;
        double weight = Math.min(1, spanS / Math.min(measuredS, MEAN_RATE_S));
        int next = slot(count++);
        timeS[next] = endS;
        meanRate[next] = meanRate[last] + weight * (rotation / spanS - meanRate[last]);
        angle[next] = angle[last] + rotation + uncoveredS * meanRate[next];
        lastSpanS = Math.min(spanS, LONGEST_SPAN_S);
        return true;
    }

    /** Takes the newest samples back, so that their time is bridged like a gap. */
    void retract(int samples) {
        count = Math.max(0, count - Math.min(samples, KEPT / 2));
        if (count <= 1) {
            count = 0;
            measuredS = 0;
        }
    }

    /** Bridges time that passed without the device's clock showing it. */
    void skip(double seconds) {
        double bridged = count == 0 ? 0 : seconds * meanRate[slot(count - 1)];
        Arrays.setAll(angle, slot -> angle[slot] + bridged);
    }

    /** Whether the sample that is last due before this time has come. */
    boolean reaches(double deviceS) {
        return count > 0 && timeS[slot(count - 1)] + lastSpanS > deviceS;
    }

    /** The sum at a time; NaN if the last sample before it is too old to tell. */
    double at(double deviceS) {
        if (count == 0) {
            return Double.NaN;
        }
        long before = count - 1;
        while (before > Math.max(0, count - KEPT / 2) && timeS[slot(before)] > deviceS) {
            before--;
        }
        int from = slot(before);
        if (!(deviceS - timeS[from] <= FRESH_S + 2 * lastSpanS + latencyS)) {
            return Double.NaN;
        }
        int to = slot(before + 1);
        double rate = before == count - 1 ? meanRate[from] : (angle[to] - angle[from]) / (timeS[to] - timeS[from]);
        return angle[from] + rate * (deviceS - timeS[from]);
    }

    private static int slot(long sample) {
        return (int) (sample % KEPT);
    }
}
