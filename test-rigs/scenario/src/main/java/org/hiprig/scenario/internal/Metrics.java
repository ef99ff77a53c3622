package org.hiprig.scenario.internal;

import java.util.HashMap;
import java.util.Map;
import org.hiprig.input.internal.Words;

/** A value for each metric; NaN where one does not apply. */
public final class Metrics implements java.io.Serializable {
    private static final long serialVersionUID = 1;
    private final Map<String, Double> byKey = new HashMap<>();

    public void put(Metric metric, double value) {
        byKey.put(metric.key(), value);
    }

    public double get(Metric metric) {
        return byKey.getOrDefault(metric.key(), Double.NaN);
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
