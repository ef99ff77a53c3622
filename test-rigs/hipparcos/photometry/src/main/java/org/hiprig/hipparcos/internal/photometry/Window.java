package org.hiprig.hipparcos.internal.photometry;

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
        // Across the bins first, so that the processor need not wait for each addition.
        for (int sample = 0; sample < BIN; sample++) {
            for (int bin = 0; bin < means.length; bin++) {
                int count = counts[bin * BIN + sample];
                means[bin] += count >= 0 && count < SHARES.length ? SHARES[count] : count / (double) BIN;
            }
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
        double[] excess = new double[length];
        for (int i = 0; i < length; i++) {
            excess[i] = vt[i] - vtBackground;
        }
        double[] sums = new double[length];
        double[] shifted = new double[length];
        int half = response.length / 2;
        // Java's compiler uses vector instructions only where every array has the same index, hence the copies.
        for (int tap = 0; tap < response.length && length > 2 * half; tap++) {
            System.arraycopy(excess, tap, shifted, half, length - 2 * half);
            double weight = response[tap];
            for (int i = half; i < length - half; i++) {
                sums[i] += weight * shifted[i];
            }
        }
        return sums;
    }
}
