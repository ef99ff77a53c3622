package org.hiprig.bench.internal.metrics;

import java.util.EnumMap;
import java.util.Map;
import org.hiprig.input.internal.Words;

/** A value for each metric; NaN where one does not apply. */
public final class Metrics {
    private final Map<Metric, Double> values = new EnumMap<>(Metric.class);

    public void put(Metric metric, double value) {
        values.put(metric, value);
    }

    void putAll(Metrics other) {
        values.putAll(other.values);
    }

    public double get(Metric metric) {
        return values.getOrDefault(metric, Double.NaN);
    }

    /** Rounded for reading. */
    public String text(Metric metric) {
        double value = get(metric);
        return Double.isNaN(value)
                ? "n/a"
                : Math.abs(value) >= 100 ? Long.toString(Math.round(value)) : Words.rounded(value, 3);
    }
}
