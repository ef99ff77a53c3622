package org.hiprig.loop.internal;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.HdrHistogram.Histogram;
import org.hiprig.scenario.internal.BenchMetric;
import org.hiprig.scenario.internal.Metrics;
import org.hiprig.vehicle.internal.flight.LinkHealth;

/** How well the bench itself worked. The histograms are empty in lock-step. */
public record BenchHealth(long overruns, Histogram latenessNanos, Histogram cycleNanos, List<LinkHealth> links) {
    /** That of a replay, which knows nothing of the links. */
    public static BenchHealth none() {
        return new BenchHealth(0, new Histogram(2), new Histogram(2), List.of());
    }

    public void report(Metrics metrics) {

        metrics.put(
                BenchMetric.LATENESS_P99_US,
                latenessNanos.getTotalCount() == 0 ? Double.NaN : latenessNanos.getValueAtPercentile(99) / 1e3);
        if (links.isEmpty()) {
            return;
        }
        metrics.put(BenchMetric.FRAMES_LOST, sum(LinkHealth::lost));
        metrics.put(BenchMetric.OVERRUNS, (double) overruns);
        metrics.put(BenchMetric.FRAMES_CORRUPT, sum(LinkHealth::corrupt));
        metrics.put(BenchMetric.FRAMES_INVALID, sum(LinkHealth::invalid));
        metrics.put(BenchMetric.FRAMES_FOREIGN, sum(LinkHealth::strangers));
        metrics.put(BenchMetric.SAMPLES_MISSED, sum(LinkHealth::missedCycles));
    }

    private double sum(ToDoubleFunction<LinkHealth> figure) {
        return links.stream().mapToDouble(figure).sum();
    }
}
