package org.hiprig.hipparcos.internal.metrics;

/** The root mean square of the values so far, NaN aside. */
final class RootMeanSquare {
    private double squares;
    private long count;

    void add(double value) {
        if (!Double.isNaN(value)) {
            squares += value * value;
            count++;
        }
    }

    /** NaN if there were none. */
    double value() {
        return Math.sqrt(squares / (double) count);
    }
}
