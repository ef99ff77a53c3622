package org.hiprig.vehicle.internal.report;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.hiprig.obsw.internal.contract.Field;
import org.hiprig.output.internal.page.Glossary;
import org.hiprig.output.internal.page.KeyFigure;
import org.hiprig.output.internal.page.Plot;
import org.hiprig.scenario.internal.BenchMetric;
import org.hiprig.scenario.internal.Dictionary;
import org.hiprig.scenario.internal.Metric;
import org.hiprig.scenario.internal.Metrics;
import org.hiprig.scenario.internal.Scenario;

/** How the runs of one scenario are shown. A vehicle overrides what the plain choice does not serve. */
public class Presentation {
    private final Dictionary dictionary;

    public Presentation(Scenario scenario) {
        dictionary = scenario.dictionary();
    }

    /** The plots of a run's report. */
    public List<Chart> charts() {
        return IntStream.range(0, dictionary.channels().size())
                .mapToObj(index -> {
                    Field field = dictionary.channels().get(index).field();
                    return Chart.of(
                            field.meaning(), field.unit(), Plot.Style.LINE, new Trace.OfChannel(field.name(), index));
                })
                .toList();
    }

    /** The plots in which two runs lie over one another. Only the first series of each is drawn. */
    public List<Chart> overlayCharts() {
        return charts();
    }

    /** The same for the run that {@code output.beside} asks for. */
    public List<Chart> besideCharts() {
        return overlayCharts();
    }

    /** Fresh lanes for the timeline of one run. */
    public List<Lane> lanes() {
        return List.of();
    }

    public Glossary glossary() {
        return Glossary.OF_BENCH;
    }

    /** The figures at the top of a report, but for the bench's own. */
    public List<KeyFigure> figures(Metrics metrics) {
        return Figures.applying(headlines().stream()
                .map(metric -> Figures.figure(metrics, metric.key(), "", metric))
                .toArray(KeyFigure[]::new));
    }

    /** The figures at the top of a campaign's report, from the sum of each metric over its runs. */
    public List<KeyFigure> totals(Metrics sums) {
        return List.of();
    }

    /** The metrics whose spread a campaign shows. */
    public List<Metric> headlines() {
        return dictionary.metrics().stream()
                .filter(metric -> !(metric instanceof BenchMetric))
                .toList();
    }

    /** Whether a campaign's summary names the worst run of a metric. */
    public boolean hasWorstRun(Metric metric) {
        return headlines().contains(metric);
    }

    /** Whether the worst run has the smallest value of a metric, and not the largest in size. */
    public boolean isWorstWhenLow(Metric metric) {
        return false;
    }

    /** A sentence on why a metric may have no value; it may be empty. */
    public String whyUnmeasured() {
        return "";
    }

    /** Opens the files that a run writes beside telemetry.csv and events.csv. */
    public List<RunTable> openTables(Path folder) {
        return List.of();
    }
}
