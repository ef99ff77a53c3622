package org.hiprig.loop.internal;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.HdrHistogram.Histogram;
import org.hiprig.loop.internal.wiring.LinkHealth;
import org.hiprig.scenario.internal.Metric;
import org.hiprig.scenario.internal.Metrics;

/** How well the bench itself worked. The histograms are empty in lock-step. */
public record BenchHealth(long overruns, Histogram latenessNanos, Histogram cycleNanos, List<LinkHealth> links) {
    /** That of a replay, which knows nothing of the links. */
    public static BenchHealth none() {
        return new BenchHealth(0, new Histogram(2), new Histogram(2), List.of());
    }

    public void report(Metrics metrics) {

        metrics.put(
                Metric.LATENESS_P99_US,
                latenessNanos.getTotalCount() == 0 ? Double.NaN : latenessNanos.getValueAtPercentile(99) / 1e3);
        if (links.isEmpty()) {
            return;
        }
        metrics.put(Metric.FRAMES_LOST, sum(LinkHealth::lost));
        metrics.put(Metric.OVERRUNS, (double) overruns);
        metrics.put(Metric.FRAMES_CORRUPT, sum(LinkHealth::corrupt));
        metrics.put(Metric.FRAMES_INVALID, sum(LinkHealth::invalid));
        metrics.put(Metric.FRAMES_FOREIGN, sum(LinkHealth::strangers));
        metrics.put(Metric.SAMPLES_MISSED, sum(LinkHealth::missedCycles));
    }

    private double sum(ToDoubleFunction<LinkHealth> figure) {
        return links.stream().mapToDouble(figure).sum();
    }
}
