package org.hiprig.results.internal.report;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.hiprig.input.internal.Words;
import org.hiprig.obsw.internal.dictionary.Cycle;
import org.hiprig.results.internal.page.Page;
import org.hiprig.results.internal.page.Plot;
import org.hiprig.scenario.internal.Keys;
import org.hiprig.scenario.internal.Metric;
import org.hiprig.scenario.internal.Metrics;
import org.hiprig.scenario.internal.RunKeys;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.scenario.internal.TimelineKeys;

/** Two runs in one page: where they part, their metrics side by side, and their plots over one another. */
public record OverlayReport(String firstName, FlownRun first, String secondName, FlownRun second) {
    private static final List<String> ANGLES = List.of("phi", "theta", "psi");

    /** The findings stand at the top, the first as the verdict. */
    public String html(String title, String subtitle, boolean good, List<String> findings, Map<String, Long> marks) {
        Page page = new Page(title, subtitle).verdict(good, findings.get(0));
        findings.stream().skip(1).forEach(page::paragraph);
        page.table(List.of("Metric", firstName, secondName, "Difference"), metricRows());
        page.table(List.of("Key", firstName, secondName), keyRows());
        first.history().annotate(page);
        marks.forEach((label, cycle) -> page.mark(label, true, Cycle.startS(cycle)));
        double[] timesS = first.history().timesS();
        page.plot(spin(timesS));
        for (int axis = 0; axis < 3; axis++) {
            page.plot(both(
                            timesS,
                            "Knowledge error, " + ANGLES.get(axis),
                            "arcsec",
                            Plot.Style.LINE,
                            Trace.KNOWLEDGE_PHI.after(axis))
                    .linearUpTo(1));
        }
        for (int axis = 0; axis < 3; axis++) {
            page.plot(both(
                            timesS,
                            "Pointing error, " + ANGLES.get(axis),
                            "arcmin",
                            Plot.Style.LINE,
                            Trace.POINTING_PHI.after(axis))
                    .linearUpTo(10));
        }
        return page.plot(both(timesS, "Monitor's knowledge error, psi", "arcsec", Plot.Style.LINE, Trace.MONITOR_PSI)
                        .linearUpTo(1))
                .plot(both(timesS, "Innovations", "arcsec", Plot.Style.POINTS, Trace.INNOVATION))
                .plot(zFirings(timesS))
                .paragraph("The timeline above the plots is that of " + firstName + ".")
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

    Plot spin(double[] timesS) {
        return both(timesS, "Spin rate", "arcsec/s", Plot.Style.LINE, Trace.SPIN);
    }

    Plot zFirings(double[] timesS) {
        return both(timesS, "z firings", "rtc", Plot.Style.BARS, Trace.ON_Z);
    }

    /** The bench's own health is left out, since a recording does not hold it. */
    List<Page.Row> metricRows() {
        Metrics one = first.result().metrics();
        Metrics two = second.result().metrics();
        return Arrays.stream(Metric.values())
                .filter(metric -> metric.group() != Metric.Group.BENCH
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
        return Keys.all().values().stream()
                .filter(key ->
                        !key.equals(RunKeys.DESCRIPTION) && !key.equals(TimelineKeys.CHECKS) && one.differs(key, two))
                .map(key -> Page.Row.of(false, key.path(), one.text(key), two.text(key)))
                .toList();
    }

    private Plot both(double[] timesS, String title, String unit, Plot.Style style, Trace trace) {
        return new Plot(title, unit, "", timesS)
                .add(firstName, style, 0, first.history().values(trace))
                .add(
                        secondName,
                        style == Plot.Style.LINE ? Plot.Style.DASHED : style,
                        1,
                        second.history().values(trace));
    }
}
