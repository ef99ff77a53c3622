package org.hiprig.scenario.internal;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.hiprig.input.internal.Entry;
import org.hiprig.input.internal.Node;
import org.hiprig.input.internal.Words;

/** Limits on a metric or an excerpt; one that was not given is infinite. A metric that does not apply to the run fails its check. */
public record Check(Metric metric, double min, double max) {

    static List<Check> read(Node list, String what, KeyValues scenario) {
        return list.list(what).stream().map(item -> readOne(item, scenario)).toList();
    }

    private static Check readOne(Node node, KeyValues scenario) {
        Entry entry = new Entry(node, "a check");
        double min = entry.optional("min")
                .map(limit -> limit.number("min", -1e15, 1e15))
                .orElse(Double.NEGATIVE_INFINITY);
        double max = entry.optional("max")
                .map(limit -> limit.number("max", -1e15, 1e15))
                .orElse(Double.POSITIVE_INFINITY);
        Metric metric = entry.optional("column").isPresent()
                ? column(entry, scenario, min, max)
                : metric(entry, scenario, min, max);
        entry.refuseOthers();
        if (Double.isInfinite(min) && Double.isInfinite(max)) {
            throw node.place().error("the check has no limit", "Add 'min', 'max' or both");
        }
        if (min > max) {
            throw node.place().error("the check's min is above its max", "Swap them");
        }
        return new Check(metric, min, max);
    }

    private static Metric column(Entry entry, KeyValues scenario, double min, double max) {
        Node name = entry.required("column");
        List<String> names =
                scenario.dictionary().channels().stream().map(Channel::name).toList();
        int column = Words.choose(name.text("column"), names, "column", name.place());
        return Excerpt.read(entry, names.get(column), OptionalInt.of(column), min, max);
    }

    private static Metric metric(Entry entry, KeyValues scenario, double min, double max) {
        Node name = entry.required("metric");
        Dictionary dictionary = scenario.dictionary();
        Metric metric = dictionary
                .metrics()
                .get(Words.choose(name.text("metric"), dictionary.metricKeys(), "metric", name.place()));
        if (entry.optional("from").isEmpty() && entry.optional("to").isEmpty()) {
            return metric;
        }
        if (metric instanceof BenchMetric || !scenario.kind().scoresStretches()) {
            throw name.place()
                    .error(
                            metric.key() + " is measured over the whole run only",
                            "Leave out 'from' and 'to', or check a column");
        }
        return Excerpt.read(entry, metric.key(), OptionalInt.empty(), min, max);
    }

    public boolean holds(double value) {
        return value >= min && value <= max;
    }

    /** The failure without which it cannot hold, if there is one. */
    public Optional<String> expectedFailure() {
        return metric.failureExpectedBy(min, max);
    }

    /** What to add to the news that these checks hold, lest it be read as "all went well"; empty if it may be. */
    public static String caveat(List<Check> checks) {
        String failures = checks.stream()
                .flatMap(check -> check.expectedFailure().stream())
                .distinct()
                .collect(Collectors.joining(", "));
        return failures.isEmpty() ? "" : "; the scenario expects a failure: " + failures;
    }

    /** Its limits, marked if they ask for a failure. */
    public String demand() {
        return limits() + (expectedFailure().isPresent() ? " (a failure is expected)" : "");
    }

    /** Such as "at most 1". */
    public String limits() {
        if (Double.isInfinite(min) || Double.isInfinite(max)) {
            return Double.isInfinite(min) ? "at most " + Words.plain(max) : "at least " + Words.plain(min);
        }
        return min == max ? "exactly " + Words.plain(min) : "from " + Words.plain(min) + " to " + Words.plain(max);
    }
}
