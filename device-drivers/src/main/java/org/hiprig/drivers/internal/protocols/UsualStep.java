package org.hiprig.drivers.internal.protocols;

import java.util.Arrays;

/** The median of the last few steps between frames, which neither losses nor a stray stamp move. */
final class UsualStep {
    private final double[] steps = new double[15];
    private long count;
    private double median = Double.NaN;

    void add(double step) {
        steps[(int) (count++ % steps.length)] = step;
        if (step != median) {
            double[] sorted = Arrays.copyOf(steps, (int) Math.min(count, steps.length));
            Arrays.sort(sorted);
            median = sorted[(sorted.length - 1) / 2];
        }
    }

    /** NaN before the first. */
    double get() {
        return median;
    }

    /** How many of the last steps had this size. */
    long timesSeen(double step) {
        return Arrays.stream(steps).filter(value -> value == step).count();
    }
}
