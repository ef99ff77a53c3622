package org.hiprig.scenario.internal;

import java.util.List;
import org.hiprig.input.internal.Words;
import org.hiprig.scenario.internal.text.Entry;
import org.hiprig.scenario.internal.text.Node;

/** Limits on a metric; one that was not given is infinite. A metric that does not apply to the run fails its check. */
public record Check(Metric metric, double min, double max) {
    static List<Check> read(Node list, String what) {
        return list.list(what).stream().map(Check::readOne).toList();
    }

    private static Check readOne(Node node) {
        Entry entry = new Entry(node, "a check");
        Node name = entry.required("metric");
        Metric metric = Metric.values()[Words.choose(name.text("metric"), Metric.keys(), "metric", name.place())];
        double min = entry.optional("min")
                .map(limit -> limit.number("min", -1e15, 1e15))
                .orElse(Double.NEGATIVE_INFINITY);
        double max = entry.optional("max")
                .map(limit -> limit.number("max", -1e15, 1e15))
                .orElse(Double.POSITIVE_INFINITY);
        entry.refuseOthers();
        if (Double.isInfinite(min) && Double.isInfinite(max)) {
            throw node.place().error("the check has no limit", "Add 'min', 'max' or both");
        }
        if (min > max) {
            throw node.place().error("the check's min is above its max", "Swap them");
        }
        return new Check(metric, min, max);
    }

    public boolean holds(double value) {
        return value >= min && value <= max;
    }

    /** Such as "at most 1". */
    public String limits() {
        if (Double.isInfinite(min) || Double.isInfinite(max)) {
            return Double.isInfinite(min) ? "at most " + Words.plain(max) : "at least " + Words.plain(min);
        }
        return min == max ? "exactly " + Words.plain(min) : "from " + Words.plain(min) + " to " + Words.plain(max);
    }
}
