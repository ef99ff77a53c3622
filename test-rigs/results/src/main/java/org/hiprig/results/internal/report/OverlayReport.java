package org.hiprig.results.internal.report;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.hiprig.input.internal.Words;
import org.hiprig.output.internal.page.Page;
import org.hiprig.output.internal.page.Plot;
import org.hiprig.scenario.internal.BenchMetric;
import org.hiprig.scenario.internal.Metrics;
import org.hiprig.scenario.internal.RunKeys;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.scenario.internal.TimelineKeys;
import org.hiprig.vehicle.internal.report.Chart;

/** Two runs in one page: where they part, their metrics side by side, and their plots over one another. */
public record OverlayReport(String firstName, FlownRun first, String secondName, FlownRun second) {

    /** The findings stand at the top, the first as the verdict. */
    public String html(String title, String subtitle, boolean good, List<String> findings, Map<String, Long> marks) {
        Page page = new Page(title, subtitle, first.history().presentation().glossary()).verdict(good, findings.get(0));
        findings.stream().skip(1).forEach(page::paragraph);
        page.table(List.of("Metric", firstName, secondName, "Difference"), metricRows());
        page.table(List.of("Key", firstName, secondName), keyRows());
        first.history().annotate(page);
        marks.forEach((label, cycle) ->
                page.mark(label, true, first.result().scenario().period().startS(cycle)));
        plots(first.history().presentation().overlayCharts()).forEach(page::plot);
        return page.paragraph("The timeline above the plots is that of " + firstName + ".")
                .html();
    }

    /** A line for each metric that differs. */
    public List<String> metricLines() {
        return metricRows().stream()
                .filter(row -> !row.cells().get(3).isEmpty())
                .map(row -> String.format(
                        Locale.ROOT,
                        "  %-30s %12s %12s",
                        row.cells().get(0),
                        row.cells().get(1),
                        row.cells().get(2)))
                .toList();
    }

    /** The bench's own health is left out, since a recording does not hold it. */
    List<Page.Row> metricRows() {
        Metrics one = first.result().metrics();
        Metrics two = second.result().metrics();
        return first.result().scenario().dictionary().metrics().stream()
                .filter(metric -> !BenchMetric.isOfHealth(metric)
                        && !(Double.isNaN(one.get(metric)) && Double.isNaN(two.get(metric))))
                .map(metric -> Page.Row.of(
                        false,
                        metric.key(),
                        one.text(metric),
                        two.text(metric),
                        difference(two.get(metric) - one.get(metric))))
                .toList();
    }

    private static String difference(double change) {
        return change == 0 ? "" : Double.isNaN(change) ? "n/a" : (change > 0 ? "+" : "") + Words.rounded(change, 3);
    }

    private List<Page.Row> keyRows() {
        Scenario one = first.result().scenario();
        Scenario two = second.result().scenario();
        return one.keys().values().stream()
                .filter(key ->
                        !key.equals(RunKeys.DESCRIPTION) && !key.equals(TimelineKeys.CHECKS) && one.differs(key, two))
                .map(key -> Page.Row.of(false, key.path(), one.text(key), two.text(key)))
                .toList();
    }

    List<Plot> plots(List<Chart> charts) {
        double[] timesS = first.history().timesS();
        return charts.stream()
                .map(chart -> {
                    Chart.Series series = chart.series().get(0);
                    return chart.finish()
                            .apply(new Plot(chart.title(), chart.unit(), "", timesS)
                                    .add(
                                            firstName,
                                            series.style(),
                                            0,
                                            first.history().values(series.trace()))
                                    .add(
                                            secondName,
                                            series.style() == Plot.Style.LINE ? Plot.Style.DASHED : series.style(),
                                            1,
                                            second.history().values(series.trace())));
                })
                .toList();
    }
}
