package org.hiprig.photometry.internal;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The latest samples, with their background. Positions count samples from its start. */
record Window(int[] bt, int[] vt, int length, double btBackground, double vtBackground) {
    private static final int BIN = 24;
    /** Keeps a likelihood finite under a perfectly dark sky. */
    private static final double LEAST_BACKGROUND = 0.05;

    /** What each of the usual counts adds to its bin's mean; a division is slow. */
    private static final double[] SHARES =
            IntStream.range(0, 512).mapToDouble(counts -> counts / (double) BIN).toArray();

    static Window of(int[] bt, int[] vt, int length) {
        return new Window(bt, vt, length, background(bt, length), background(vt, length));
    }

    /** The mean of the short stretches that hold no star, which follows the belts as they come and go. */
    private static double background(int[] counts, int length) {
        double[] means = new double[length / BIN];
        for (int bin = 0; bin < means.length; bin++) {
            double mean = 0;
            for (int i = bin * BIN; i < (bin + 1) * BIN; i++) {
                mean += counts[i] >= 0 && counts[i] < SHARES.length ? SHARES[counts[i]] : counts[i] / (double) BIN;
            }
            means[bin] = mean;
        }
        Arrays.sort(means);
        double median = means[means.length / 2];
        double limit = median + 2.5 * Math.sqrt(Math.max(median, LEAST_BACKGROUND) / BIN);
        int quiet = means.length;
        while (means[quiet - 1] > limit) {
            quiet--;
        }
        return Math.max(LEAST_BACKGROUND, Arrays.stream(means, 0, quiet).sum() / quiet);
    }

    /** The V counts over the background, weighted by a response that is centred on each sample in turn. */
    double[] correlated(double[] response) {
        double[] excess = new double[length + 3];
        for (int i = 0; i < length; i++) {
            excess[i] = vt[i] - vtBackground;
        }
        double[] sums = new double[length];
        int half = response.length / 2;
        int last = length - half - 1;
        // Four sums at a time, so that the processor need not wait for each addition.
        for (int from = 0; from + half <= last; from += 4) {
            double first = 0;
            double second = 0;
            double third = 0;
            double fourth = 0;
            for (int tap = 0; tap < response.length; tap++) {
                first += response[tap] * excess[from + tap];
                second += response[tap] * excess[from + tap + 1];
                third += response[tap] * excess[from + tap + 2];
                fourth += response[tap] * excess[from + tap + 3];
            }
            sums[from + half] = first;
            sums[from + half + 1] = second;
            sums[from + half + 2] = third;
            sums[from + half + 3] = fourth;
        }
        Arrays.fill(sums, last + 1, length, 0);
        return sums;
    }
}
