package org.hiprig.vehicle.internal.report;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.hiprig.output.internal.page.KeyFigure;
import org.hiprig.scenario.internal.BenchMetric;
import org.hiprig.scenario.internal.Metric;
import org.hiprig.scenario.internal.Metrics;

/** Makes key figures of metrics. */
public final class Figures {
    private Figures() {}

    /** Those of the software and the links that apply to a run. */
    public static List<KeyFigure> ofBench(Metrics metrics) {
        return applying(
                figure(
                        metrics,
                        "Instructions, mean / worst",
                        "a cycle; the worst is cycle " + metrics.text(BenchMetric.INSTRUCTIONS_MAX_CYCLE),
                        BenchMetric.INSTRUCTIONS_MEAN,
                        BenchMetric.INSTRUCTIONS_MAX),
                figure(metrics, "Stack depth / image size", "bytes", BenchMetric.STACK_BYTES, BenchMetric.IMAGE_BYTES),
                troubles(
                        metrics,
                        "Restarts / impossible on-times",
                        BenchMetric.SOFTWARE_RESTARTS,
                        BenchMetric.IMPOSSIBLE_ON_TIMES),
                troubles(metrics, "Patched code dropped", BenchMetric.PATCH_DROPS),
                troubles(metrics, "Frames lost / corrupt", BenchMetric.FRAMES_LOST, BenchMetric.FRAMES_CORRUPT),
                troubles(metrics, "Samples missed / overruns", BenchMetric.SAMPLES_MISSED, BenchMetric.OVERRUNS));
    }

    public static List<KeyFigure> applying(KeyFigure... figures) {
        return Arrays.stream(figures)
                .filter(figure -> !figure.value().startsWith("n/a"))
                .toList();
    }

    public static KeyFigure figure(Metrics metrics, String label, String unit, Metric... shown) {
        return new KeyFigure(label, Arrays.stream(shown).map(metrics::text).collect(Collectors.joining(" / ")), unit);
    }

    /** Counts that are worth showing only if there were any. */
    private static KeyFigure troubles(Metrics metrics, String label, Metric... counts) {
        return Arrays.stream(counts).anyMatch(count -> metrics.get(count) > 0)
                ? figure(metrics, label, "", counts)
                : new KeyFigure(label, "n/a", "");
    }
}
