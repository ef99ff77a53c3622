package org.hiprig.results.internal.report;

import java.util.List;
import org.hiprig.obsw.internal.contract.Field;
import org.hiprig.output.internal.page.Page;
import org.hiprig.results.internal.score.RunResult;
import org.hiprig.scenario.internal.Metrics;
import org.hiprig.scenario.internal.Period;
import org.hiprig.scenario.internal.RunKeys;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.scenario.internal.ScenarioText;
import org.hiprig.vehicle.internal.flight.RunEvent;
import org.hiprig.vehicle.internal.report.Shortfall;
import org.jspecify.annotations.Nullable;

/** A run's report.html: the verdict and key figures, the plots, then events and every metric. */
public final class RunReport {

    private RunReport() {}

    /** {@code beside} is the run of the scenario's {@code output.beside}, if it has one. */
    public static String html(RunResult result, RunHistory history, @Nullable FlownRun beside) {
        Scenario scenario = result.scenario();
        Metrics metrics = result.metrics();
        Page page = new Page(
                        scenario.name(),
                        (scenario.find(RunKeys.DESCRIPTION).orElse("") + " Flown in the " + result.world() + " world."
                                        + scenario.find(RunKeys.SOFTWARE)
                                                .map(choice -> " Flight software: " + choice.words() + ".")
                                                .orElse(""))
                                .strip(),
                        history.presentation().glossary())
                .verdict(result.passed() && result.shortfalls().isEmpty(), result.verdict())
                .table(
                        List.of(Shortfall.HEADING, "Why", "Result"),
                        result.shortfalls().stream()
                                .map(shortfall -> Page.Row.of(
                                        true,
                                        shortfall.what(),
                                        shortfall.why(),
                                        shortfall.fails(result.strict()) ? "FAILS" : "warning"))
                                .toList())
                .paragraph(result.story());
        result.account().notes().forEach(page::paragraph);
        page.figures(result.figures())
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
        result.account().addSections(page);
        result.account().plots().forEach(page::plot);
        if (beside != null) {
            addOverlay(page, new FlownRun(result, history), beside);
        }
        history.plots().forEach(page::plot);
        history.annotate(page);
        page.heading("Events")
                .paragraph("Choose one to zoom to it. Routine uplinks"
                        + (history.eventsLeftOut() > 0 ? " and " + history.eventsLeftOut() + " later events" : "")
                        + " are in events.csv alone.")
                .table(
                        List.of("Time", "Cycle", "Source", "Event", "Detail"),
                        history.events().stream()
                                .map(event -> row(event, scenario.period()))
                                .toList());
        HealthSection.addTo(page, result.health());
        return page.heading("Metrics")
                .table(
                        List.of("Metric", "Value", "Meaning"),
                        scenario.dictionary().metrics().stream()
                                .map(metric -> Page.Row.of(false, metric.key(), metrics.text(metric), metric.meaning()))
                                .toList())
                .heading("This run")
                .paragraph("Seed " + scenario.get(RunKeys.SEED) + ", " + result.cycles() + " cycles ("
                        + scenario.period().clock(result.cycles()) + ") from " + scenario.get(RunKeys.EPOCH)
                        + ". SHA-256 of the flight software's outputs: " + result.outputsSha256())
                .listing("The scenario, with every key", ScenarioText.of(scenario))
                .html();
    }

    private static void addOverlay(Page page, FlownRun run, FlownRun beside) {
        OverlayReport overlay =
                new OverlayReport("this run", run, beside.result().scenario().name(), beside);

        page.heading("Beside " + overlay.secondName())
                .table(
                        List.of("Metric", overlay.firstName(), overlay.secondName(), "Difference"),
                        overlay.metricRows());
        overlay.plots(run.history().presentation().besideCharts()).forEach(page::plot);
        page.heading("This run alone");
    }

    private static Page.Row row(RunEvent event, Period period) {
        return new Page.Row(
                event.level() == RunEvent.Level.WARNING,
                period.startS(event.cycle()),
                List.of(
                        period.clock(event.cycle()),
                        Long.toString(event.cycle()),
                        Field.label(event.source()),
                        event.name(),
                        event.detail()));
    }
}
