package org.hiprig.photometry.internal;

import java.util.Arrays;

/** The latest samples, with their background. Positions count samples from its start. */
record Window(int[] bt, int[] vt, int length, double btBackground, double vtBackground) {
    private static final int BIN = 24;
    /** Keeps a likelihood finite under a perfectly dark sky. */
    private static final double LEAST_BACKGROUND = 0.05;

    static Window of(int[] bt, int[] vt, int length) {
        return new Window(bt, vt, length, background(bt, length), background(vt, length));
    }

    /** The mean of the short stretches that hold no star, which follows the belts as they come and go. */
    private static double background(int[] counts, int length) {
        double[] means = new double[length / BIN];
        for (int i = 0; i < means.length * BIN; i++) {
            means[i / BIN] += counts[i] / (double) BIN;
        }
        Arrays.sort(means);
        double median = means[means.length / 2];
        double limit = median + 2.5 * Math.sqrt(Math.max(median, LEAST_BACKGROUND) / BIN);
        return Math.max(
                LEAST_BACKGROUND,
                Arrays.stream(means).filter(mean -> mean <= limit).average().orElse(median));
    }

    /** The V counts over the background, weighted by a response that is centred on each sample in turn. */
    double[] correlated(double[] response) {
        double[] sums = new double[length];
        int half = response.length / 2;
        for (int tap = 0; tap < response.length; tap++) {
            for (int i = half; i < length - half; i++) {
                sums[i] += response[tap] * (vt[i + tap - half] - vtBackground);
            }
        }
        return sums;
    }
}
