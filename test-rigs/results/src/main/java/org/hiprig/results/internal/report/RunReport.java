package org.hiprig.results.internal.report;

import java.util.Arrays;
import java.util.List;
import org.hiprig.loop.internal.events.Clock;
import org.hiprig.loop.internal.events.RunEvent;
import org.hiprig.obsw.internal.dictionary.Cycle;
import org.hiprig.obsw.internal.dictionary.Field;
import org.hiprig.results.internal.metrics.ApsisOnTime;
import org.hiprig.results.internal.metrics.RunResult;
import org.hiprig.results.internal.page.KeyFigure;
import org.hiprig.results.internal.page.Page;
import org.hiprig.results.internal.page.Plot;
import org.hiprig.results.internal.shortfalls.PackedFileStatus;
import org.hiprig.results.internal.shortfalls.PatchOutcome;
import org.hiprig.results.internal.shortfalls.Shortfall;
import org.hiprig.scenario.internal.Metric;
import org.hiprig.scenario.internal.Metrics;
import org.hiprig.scenario.internal.RunKeys;
import org.hiprig.scenario.internal.Scenario;
import org.jspecify.annotations.Nullable;

/** A run's report.html: the verdict and key figures, the plots, then events and every metric. */
public final class RunReport {
    /** With fewer apsides than this there is no survey to plot. */
    private static final int SURVEY_APSIDES = 10;

    private RunReport() {}

    /** {@code beside} is the run of the scenario's {@code output.beside}, if it has one. */
    public static String html(RunResult result, RunHistory history, @Nullable FlownRun beside) {
        Scenario scenario = result.scenario();
        Metrics metrics = result.metrics();
        Page page = new Page(
                        scenario.name(),
                        (scenario.find(RunKeys.DESCRIPTION).orElse("") + " Flown in the " + result.world() + " world."
                                        + scenario.find(RunKeys.SOFTWARE)
                                                .map(one -> " Flight software: " + one.words() + ".")
                                                .orElse(""))
                                .strip())
                .verdict(result.passed() && result.shortfalls().isEmpty(), result.verdict())
                .table(
                        List.of(Shortfall.HEADING, "Why", "Result"),
                        result.shortfalls().stream()
                                .map(one -> Page.Row.of(
                                        true, one.what(), one.why(), one.fails(result.strict()) ? "FAILS" : "warning"))
                                .toList())
                .paragraph(result.story())
                .paragraph(PatchOutcome.sentence(result.patches()))
                .paragraph(PackedFileStatus.sentences(scenario))
                .figures(KeyFigure.of(metrics))
                .table(
                        List.of("Check", "Measured", "Must be", "Result"),
                        result.checks().stream()
                                .map(check -> Page.Row.of(
                                        !result.holds(check),
                                        check.metric().key(),
                                        metrics.text(check.metric()),
                                        check.demand(),
                                        result.holds(check) ? "holds" : "FAILS"))
                                .toList());
        addOnTimeSurvey(page, result.apsisOnTimes());
        if (beside != null) {
            OverlayReport overlay = new OverlayReport(
                    "this run",
                    new FlownRun(result, history),
                    beside.result().scenario().name(),
                    beside);
            double[] timesS = history.timesS();
            page.heading("Beside " + overlay.secondName())
                    .table(
                            List.of("Metric", overlay.firstName(), overlay.secondName(), "Difference"),
                            overlay.metricRows())
                    .plot(overlay.spin(timesS))
                    .plot(overlay.zFirings(timesS))
                    .heading("This run alone");
        }
        new RunPlots(scenario, history).all().forEach(page::plot);
        history.annotate(page);
        page.heading("Events")
                .paragraph("Choose one to zoom to it. Routine uplinks"
                        + (history.eventsLeftOut() > 0 ? " and " + history.eventsLeftOut() + " later events" : "")
                        + " are in events.csv alone.")
                .table(
                        List.of("Time", "Cycle", "Source", "Event", "Detail"),
                        history.events().stream().map(RunReport::row).toList());
        HealthSection.addTo(page, result.health());
        return page.heading("Metrics")
                .table(
                        List.of("Metric", "Value", "Meaning"),
                        Arrays.stream(Metric.values())
                                .map(metric -> Page.Row.of(false, metric.key(), metrics.text(metric), metric.meaning()))
                                .toList())
                .heading("This run")
                .paragraph("Seed " + scenario.get(RunKeys.SEED) + ", " + result.cycles() + " cycles ("
                        + Clock.text(result.cycles()) + ") from " + scenario.get(RunKeys.EPOCH)
                        + ". SHA-256 of the flight software's outputs: " + result.outputsSha256())
                .listing("The scenario, with every key", scenario.toYaml())
                .html();
    }

    private static void addOnTimeSurvey(Page page, List<ApsisOnTime> apsides) {
        if (apsides.size() < SURVEY_APSIDES) {
            return;
        }
        double[] days = apsides.stream()
                .mapToDouble(apsis -> Cycle.startS(apsis.cycle()) / 86_400)
                .toArray();
        page.plot(new Plot("+z less -z on-time", "rtc", "from an hour before each apsis to an hour after", days)
                .against("days", false)
                .add(
                        "perigee",
                        Plot.Style.POINTS,
                        1,
                        apsides.stream()
                                .mapToDouble(apsis -> apsis.perigee() ? apsis.netZRtc() : Double.NaN)
                                .toArray())
                .add(
                        "apogee",
                        Plot.Style.POINTS,
                        0,
                        apsides.stream()
                                .mapToDouble(apsis -> apsis.perigee() ? Double.NaN : apsis.netZRtc())
                                .toArray()));
    }

    private static Page.Row row(RunEvent event) {
        return new Page.Row(
                event.level() == RunEvent.Level.WARNING,
                Cycle.startS(event.cycle()),
                List.of(
                        Clock.text(event.cycle()),
                        Long.toString(event.cycle()),
                        Field.label(event.source()),
                        event.name(),
                        event.detail()));
    }
}
