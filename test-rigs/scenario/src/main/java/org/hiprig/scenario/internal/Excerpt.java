package org.hiprig.scenario.internal;

import java.util.Optional;
import java.util.OptionalInt;
import org.hiprig.input.internal.Entry;
import org.hiprig.input.internal.Node;
import org.hiprig.input.internal.Words;

/**
 * What a check limits where that is no metric of the whole run: a metric over a stretch, or a column of telemetry.csv.
 *
 * @param subject the key of the metric, or the name of the column
 * @param column the column's place among the channels; empty for a metric
 * @param min the check's lower limit, which with {@code max} says which of a column's values is the worst
 */
public record Excerpt(
        String key, String subject, OptionalInt column, Span from, Optional<Span> to, double min, double max)
        implements Metric {
    /** Reads the keys {@code from} and {@code to} of a check. */
    static Excerpt read(Entry entry, String subject, OptionalInt column, double min, double max) {
        Optional<Node> from = entry.optional("from");
        Optional<Node> to = entry.optional("to");
        String worst = Double.isInfinite(max)
                ? "lowest " + subject
                : Double.isInfinite(min)
                        ? "highest " + subject
                        : subject + " furthest off " + Words.rounded((min + max) / 2, 12);
        return new Excerpt(
                (column.isPresent() ? worst : subject) + words("from", from) + words("to", to),
                subject,
                column,
                from.map(time -> Span.of(time, "from")).orElse(Span.NONE),
                to.map(time -> Span.of(time, "to")),
                min,
                max);
    }

    private static String words(String key, Optional<Node> time) {
        return time.map(given ->
                        " " + key + " " + Words.oneLine(given.text(key)).strip())
                .orElse("");
    }

    @Override
    public String meaning() {
        return "what a check has measured of " + subject;
    }

    /** The first cycle of the stretch. */
    public long firstCycle(TimeUnits units) {
        return from.cycles(units);
    }

    /** The first cycle after the stretch. */
    public long endCycle(TimeUnits units) {
        return to.map(time -> time.cycles(units)).orElse(Long.MAX_VALUE);
    }

    /** Of two values of the column, the one that lies further outside the limits, or nearer to them. */
    public double worse(double first, double second) {
        if (Double.isInfinite(min) || Double.isInfinite(max)) {
            return Double.isInfinite(max) ? Math.min(first, second) : Math.max(first, second);
        }
        return Math.max(min - first, first - max) >= Math.max(min - second, second - max) ? first : second;
    }
}
