package org.hiprig.probe.internal;

/** The Allan deviation of one axis at averaging times of 1, 2, 4 ... samples, in memory that does not grow. */
final class AllanDeviation {
    private static final int OCTAVES = 40;

    /** The latest three cluster means of each octave; two of them make a cluster of the next, so clusters overlap by half. */
    private final double[][] recent = new double[OCTAVES][3];

    private final long[] clusters = new long[OCTAVES];
    private final double[] squares = new double[OCTAVES + 1];
    private final long[] differences = new long[OCTAVES + 1];

    void add(double rate) {
        double mean = rate;
        for (int octave = 0; octave < OCTAVES; octave++) {
            double[] last = recent[octave];
            long before = clusters[octave]++;
            if (octave == 0 && before >= 1) {
                count(0, mean - last[0]);
            }
            if (before >= 3) {
                count(octave + 1, (mean + last[0] - last[1] - last[2]) / 2);
            }
            double pair = (mean + last[0]) / 2;
            last[2] = last[1];
            last[1] = last[0];
            last[0] = mean;
            if (before % 2 == 0) {
                return;
            }
            mean = pair;
        }
    }

    private void count(int octave, double difference) {
        squares[octave] += difference * difference;
        differences[octave]++;
    }

    /** For averages over 2 to the power {@code octave} samples. */
    double at(int octave) {
        return Math.sqrt(squares[octave] / (2.0 * (double) differences[octave]));
    }
}
