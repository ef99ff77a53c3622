package org.hiprig.scenario.internal;

import java.util.Arrays;
import org.hiprig.input.internal.Words;

/** A value for each metric; NaN where one does not apply. */
public final class Metrics implements java.io.Serializable {
    private static final long serialVersionUID = 1;
    private static final int COUNT = Metric.values().length;

    private final double[] values = new double[COUNT];

    public Metrics() {
        Arrays.fill(values, Double.NaN);
    }

    public void put(Metric metric, double value) {
        values[metric.ordinal()] = value;
    }

    public void putAll(Metrics other) {
        Arrays.setAll(values, i -> Double.isNaN(other.values[i]) ? values[i] : other.values[i]);
    }

    public double get(Metric metric) {
        return values[metric.ordinal()];
    }

    /** Rounded for reading. */
    public String text(Metric metric) {
        double value = get(metric);
        if (value == Double.POSITIVE_INFINITY) {
            return "infinite";
        }
        return Double.isNaN(value)
                ? "n/a"
                : Math.abs(value) >= 1e15
                        ? Double.toString(value)
                        : Math.abs(value) >= 100 ? Long.toString(Math.round(value)) : Words.rounded(value, 3);
    }
}
