package org.hiprig.results.internal.report;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.HdrHistogram.Histogram;
import org.hiprig.input.internal.Words;
import org.hiprig.loop.internal.BenchHealth;
import org.hiprig.output.internal.page.Page;
import org.hiprig.output.internal.page.Plot;

/** The part of a report about the bench itself: its links and, in a paced run, its timing. */
final class HealthSection {
    private static final int BINS_PER_DECADE = 8;
    private static final int DECADES = 8;
    private static final double LEAST_US = 0.05;

    private HealthSection() {}

    static void addTo(Page page, BenchHealth health) {
        if (health.links().isEmpty()) {
            return;
        }
        page.heading("The bench")
                .table(
                        List.of(
                                "Link",
                                "Frames",
                                "Not valid",
                                "Corrupt",
                                "Lost",
                                "Foreign",
                                "Cycles missed",
                                "Clock offset, s",
                                "Clock drift, ppm"),
                        health.links().stream()
                                .map(link -> Page.Row.of(
                                        link.missedCycles() > 0,
                                        link.name(),
                                        "" + link.good(),
                                        "" + link.invalid(),
                                        "" + link.corrupt(),
                                        "" + link.lost(),
                                        "" + link.strangers(),
                                        "" + link.missedCycles(),
                                        figure(link.clockOffsetS(), "%.4f"),
                                        figure(link.clockDriftPpm(), "%.1f")))
                                .toList());
        if (health.latenessNanos().getTotalCount() > 0) {
            page.paragraph("Overruns: " + health.overruns()
                    + ". A stream's latency is counted from that of its quickest frames.");
            page.plot(histogram("Lateness of the cycle's start", health.latenessNanos()));
            page.plot(histogram("Cycle time", health.cycleNanos()));
            health.links().stream()
                    .filter(link -> link.latencyNanos().getTotalCount() > 0)
                    .forEach(link -> page.plot(histogram("Latency of " + link.name(), link.latencyNanos())));
        }
    }

    private static String figure(double value, String format) {
        return Double.isNaN(value) ? "" : String.format(Locale.ROOT, format, value);
    }

    private static Plot histogram(String title, Histogram nanos) {
        double[] centres = new double[DECADES * BINS_PER_DECADE];
        Arrays.setAll(centres, bin -> LEAST_US * Math.pow(10, (bin + 0.5) / BINS_PER_DECADE));
        double[] counts = new double[centres.length];
        nanos.recordedValues().forEach(value -> {
            double bin = BINS_PER_DECADE * Math.log10(value.getValueIteratedTo() / 1e3 / LEAST_US);
            counts[(int) Math.max(1, Math.min(counts.length - 2, bin))] += (double) value.getCountAtValueIteratedTo();
        });
        String note = "median " + micros(nanos.getValueAtPercentile(50)) + ", 99 % under "
                + micros(nanos.getValueAtPercentile(99)) + ", longest " + micros(nanos.getMaxValue());
        return new Plot(title, "count", note, centres)
                .against("\u00b5s", true)
                .add("count", Plot.Style.BARS, 0, counts);
    }

    private static String micros(long nanos) {
        return Words.rounded(nanos / 1e3, 2) + " \u00b5s";
    }
}
