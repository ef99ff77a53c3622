package org.hiprig.output.internal.page;

import java.util.Arrays;

/** A series thinned to a fixed size. Each stretch keeps its lowest and highest value, in order, so no peak is lost. */
public final class Envelope {
    /** Runs of up to twice as many samples are kept whole. */
    private static final int STRETCHES = 9000;

    private final long stride;
    private final float[] values;
    private int stretch = -1;
    private float low;
    private float high;

    /** For samples numbered from 0 to {@code samples - 1}. */
    public Envelope(long samples) {
        this(samples, STRETCHES);
    }

    public Envelope(long samples, int stretches) {
        stride = Math.max(2, (samples + stretches - 1) / stretches);
        values = new float[lengthFor(samples)];
        Arrays.fill(values, Float.NaN);
    }

    /** How many of the values stand for the first so many samples. */
    public int lengthFor(long samples) {
        return (int) (2 * ((samples + stride - 1) / stride));
    }

    /** Samples must come in order; NaN is skipped. */
    public void add(long sample, double value) {
        if (Double.isNaN(value)) {
            return;
        }
        float added = (float) value;
        int current = (int) (sample / stride);
        if (stride == 2) {
            values[(int) sample] = added;
        } else if (current != stretch) {
            stretch = current;
            low = added;
            high = added;
            values[2 * stretch] = added;
        } else if (added <= low || added >= high) {
            values[2 * stretch] = added <= low ? high : low;
            values[2 * stretch + 1] = added;
            low = Math.min(low, added);
            high = Math.max(high, added);
        }
    }

    /** Two values for each stretch, or one and a NaN where no later sample reached either extreme. */
    public float[] values() {
        return values;
    }

    /** The sample numbers at which those values are drawn, times a step. */
    public double[] positions(double step) {
        double[] positions = new double[values.length];
        Arrays.setAll(positions, i -> step * (double) ((long) (i / 2) * stride + (i % 2) * (stride - 1)));
        return positions;
    }
}
