package org.hiprig.campaign.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hiprig.input.internal.Words;
import org.hiprig.input.internal.YamlText;
import org.hiprig.obsw.internal.contract.Field;
import org.hiprig.obsw.internal.contract.FlightSoftware;
import org.hiprig.output.internal.files.CsvFile;
import org.hiprig.output.internal.files.RunFolder;
import org.hiprig.output.internal.page.KeyFigure;
import org.hiprig.output.internal.page.Page;
import org.hiprig.output.internal.page.Plot;
import org.hiprig.output.internal.text.Json;
import org.hiprig.scenario.internal.BenchMetric;
import org.hiprig.scenario.internal.Check;
import org.hiprig.scenario.internal.Metric;
import org.hiprig.scenario.internal.Metrics;
import org.hiprig.scenario.internal.RunKeys;
import org.hiprig.scenario.internal.TimelineKeys;
import org.hiprig.vehicle.internal.Vehicle;
import org.hiprig.vehicle.internal.report.Presentation;
import org.hiprig.vehicle.internal.report.Shortfall;

/**
 * The files of a finished campaign.
 *
 * @param command the words of a command that flies the scenario as it was given
 * @param strict whether anything that did not happen fails a run
 */
public record CampaignReport(Campaign campaign, List<CampaignRun> runs, List<String> command, boolean strict) {
    private static final List<Integer> PERCENTILES = List.of(0, 5, 50, 95, 100);
    private static final List<String> PERCENTILE_NAMES = List.of("min", "p5", "median", "p95", "max");

    private static final int FAILURES_SHOWN = 50;

    private record Worst(Metric metric, CampaignRun run) {}

    public CampaignReport {
        runs = strict ? runs.stream().map(CampaignRun::strictly).toList() : runs;
    }

    public boolean passed() {
        return count("passed") == runs.size();
    }

    private long count(String status) {
        return runs.stream().filter(run -> run.status().equals(status)).count();
    }

    private long fellShort() {
        return runs.stream().filter(run -> !run.shortfalls().isEmpty()).count();
    }

    public String verdict() {
        List<Check> checks = campaign.scenario().get(TimelineKeys.CHECKS);
        String unmet = "in " + fellShort() + " of " + runs.size() + " runs not all that was asked for happened";
        if (!passed()) {
            return "FAILED: of " + runs.size() + " runs, "
                    + runs.stream()
                            .filter(run -> broken(run).findAny().isPresent())
                            .count() + " broke a check and " + count("error") + " could not be flown"
                    + (fellShort() == 0 ? "" : "; " + unmet);
        }
        return (checks.isEmpty() ? "DONE" : "PASSED")
                + (fellShort() == 0 ? ": " : " WITH WARNINGS: " + unmet + "; ")
                + (checks.isEmpty()
                        ? runs.size() + " runs; the scenario has no checks"
                        : "every check holds in all " + runs.size() + " runs" + Check.caveat(checks));
    }

    public List<String> lines() {
        List<String> lines = new ArrayList<>(List.of(new KeyFigure("World", world(), "").line()));
        totals().forEach(figure -> lines.add(figure.line()));
        lines.add(new KeyFigure("", String.join(" / ", PERCENTILE_NAMES), "").line());
        shown().forEach(metric -> lines.add(new KeyFigure(
                        metric.key(),
                        percentiles(metric).stream()
                                .map(value -> Words.rounded(value, 4))
                                .collect(Collectors.joining(" / ")),
                        measuredIn(metric))
                .line()));
        runs.stream()
                .filter(run -> run.metrics().get(BenchMetric.PATCH_DROPS) > 0)
                .findFirst()
                .ifPresent(run -> lines.add("  The patch's code was dropped, first in: " + repeat(run)));
        runs.stream()
                .filter(run -> !run.error().isEmpty())
                .findFirst()
                .ifPresent(run -> lines.add("  Run " + (run.index() + 1) + " could not be flown: " + run.error()));
        ListedValue.of(campaign, runs).forEach(value -> lines.add(value.line()));
        if (!patches().isEmpty()) {
            lines.add("  Patches that were to fly: " + Words.oneLine(String.join(", ", patches())));
        }
        SharedShortfall.of(runs)
                .forEach(shared -> lines.add(shared.shortfall().line(strict) + " [" + shared.runs() + " of "
                        + runs.size() + " runs, first in run " + (shared.first().index() + 1) + "]"));
        lines.add(verdict());
        return lines;
    }

    /** Says so where some runs gave no value, and the percentiles leave them out. */
    private String measuredIn(Metric metric) {
        long measured = runs.stream()
                .filter(run -> !Double.isNaN(run.metrics().get(metric)))
                .count();
        return measured == runs.size() ? "" : "(in " + measured + " of " + runs.size() + " runs)";
    }

    private List<String> patches() {
        return campaign.scenario().kind().patches(campaign.scenario()).stream()
                .map(FlightSoftware.Identity::name)
                .distinct()
                .toList();
    }

    private Presentation presentation() {
        return Vehicle.of(campaign.scenario()).presentation(campaign.scenario());
    }

    private List<Metric> metrics() {
        return campaign.scenario().metrics();
    }

    private String world() {
        return Field.label(campaign.scenario().get(RunKeys.WORLD));
    }

    /** Counts over all the runs together. */
    private List<KeyFigure> totals() {
        Metrics sums = new Metrics();
        metrics().stream()
                .forEach(
                        metric -> sums.put(metric, Arrays.stream(sorted(metric)).sum()));
        return presentation().totals(sums);
    }

    public void write(RunFolder folder) throws IOException {
        writeRuns(folder.path().resolve(RunFolder.RUNS));
        folder.write(RunFolder.REPORT, html());
        Map<String, Object> metrics = new LinkedHashMap<>();
        for (Metric metric : metrics()) {
            Map<String, Object> spread = Json.object("runs", sorted(metric).length);
            List<Double> values = percentiles(metric);
            IntStream.range(0, values.size()).forEach(i -> spread.put(PERCENTILE_NAMES.get(i), values.get(i)));
            metrics.put(metric.key(), spread);
        }
        folder.write(
                RunFolder.SUMMARY,
                Json.text(Json.object("format", 1)
                        .with("scenario", campaign.scenario().name())
                        .with("world", world())
                        .with("runs", runs.size())
                        .with("passed", passed())
                        .with("runs_passed", count("passed"))
                        .with("runs_failed", count("failed"))
                        .with("runs_in_error", count("error"))
                        .with("runs_with_shortfalls", fellShort())
                        .with("verdict", verdict())
                        .with("strict", strict)
                        .with("patches", patches())
                        .with(
                                "shortfalls",
                                SharedShortfall.of(runs).stream()
                                        .map(shared -> Json.object(
                                                        "kind",
                                                        Field.label(shared.shortfall()
                                                                .kind()))
                                                .with("what", shared.shortfall().what())
                                                .with("why", shared.shortfall().why())
                                                .with(
                                                        "fails",
                                                        shared.shortfall().fails(strict))
                                                .with("runs", shared.runs())
                                                .with("command", repeat(shared.first())))
                                        .toList())
                        .with("metrics", metrics)
                        .with(
                                "worst",
                                worst(metrics().stream().filter(presentation()::hasWorstRun))
                                        .map(extreme -> Json.object("metric", extreme.metric.key())
                                                .with("run", extreme.run.index() + 1)
                                                .with(
                                                        "value",
                                                        extreme.run.metrics().get(extreme.metric))
                                                .with("command", repeat(extreme.run)))
                                        .toList())));
        Files.delete(folder.path().resolve(RunFolder.JOURNAL));
    }

    private void writeRuns(Path file) {
        List<String> header = Stream.of(
                        List.of("run", "seed"),
                        campaign.dispersions().stream().map(Dispersion::name).toList(),
                        List.of("outputs_sha256"),
                        metrics().stream().map(Metric::key).toList(),
                        List.of("status", "error", "shortfalls"))
                .flatMap(List::stream)
                .toList();
        try (CsvFile csv = CsvFile.create(file, header)) {
            for (CampaignRun run : runs) {
                csv.whole(run.index() + 1L).whole(campaign.seed(run.index()));
                campaign.dispersions().forEach(varied -> csv.number(campaign.value(varied, run.index())));
                csv.text(run.outputsSha256());
                metrics().stream().forEach(metric -> csv.number(run.metrics().get(metric)));
                csv.text(run.status())
                        .text(run.error())
                        .text(run.shortfalls().stream().map(Shortfall::what).collect(Collectors.joining("; ")))
                        .endRow();
            }
        }
    }

    private String html() {
        Page page = new Page(
                        campaign.scenario().name() + ", " + runs.size() + " runs",
                        world() + " world; seeds " + campaign.seed(0) + " to " + campaign.seed(runs.size() - 1)
                                + (patches().isEmpty() ? "" : "; patched with " + String.join(", ", patches()))
                                + campaign.dispersions().stream()
                                        .map(varied -> "; " + varied.name() + " " + Field.label(varied.kind()) + " "
                                                + varied.numbers().stream()
                                                        .map(Words::plain)
                                                        .toList())
                                        .collect(Collectors.joining()),
                        presentation().glossary())
                .verdict(passed() && fellShort() == 0, verdict())
                .table(List.of(Shortfall.HEADING, "Runs", "Why, in the first", "To repeat it"), shortfallRows())
                .figures(totals())
                .table(
                        List.of("Key", "Value", "Runs that passed"),
                        ListedValue.of(campaign, runs).stream()
                                .map(ListedValue::row)
                                .toList())
                .table(
                        Stream.concat(Stream.of("Metric", "Runs that have it"), PERCENTILE_NAMES.stream())
                                .toList(),
                        shown().map(metric -> new Page.Row(
                                        false,
                                        Double.NaN,
                                        Stream.concat(
                                                        Stream.of(metric.key(), "" + sorted(metric).length),
                                                        percentiles(metric).stream()
                                                                .map(value -> Words.rounded(value, 4)))
                                                .toList()))
                                .toList())
                .heading("Worst runs")
                .table(
                        List.of("In", "Run", "Value", "To repeat it"),
                        worst(presentation().headlines().stream())
                                .map(extreme -> Page.Row.of(
                                        !extreme.run.passed(),
                                        extreme.metric.key(),
                                        "" + (extreme.run.index() + 1),
                                        extreme.run.metrics().text(extreme.metric),
                                        repeat(extreme.run)))
                                .toList());
        if (!passed()) {
            page.heading("Runs that did not pass")
                    .table(
                            List.of("Run", "Why", "To repeat it"),
                            runs.stream()
                                    .filter(run -> !run.passed())
                                    .limit(FAILURES_SHOWN)
                                    .map(run -> Page.Row.of(true, "" + (run.index() + 1), why(run), repeat(run)))
                                    .toList());
        }
        page.heading("Percentiles");
        shown().filter(metric -> sorted(metric).length > 1).forEach(metric -> page.plot(curve(metric)));
        return page.html();
    }

    private List<Page.Row> shortfallRows() {
        return SharedShortfall.of(runs).stream()
                .map(shared -> Page.Row.of(
                        true,
                        shared.shortfall().what(),
                        "" + shared.runs(),
                        shared.shortfall().why(),
                        repeat(shared.first())))
                .toList();
    }

    private Plot curve(Metric metric) {
        double[] values = sorted(metric);
        Plot plot = new Plot(
                        metric.key(),
                        "",
                        metric.meaning(),
                        IntStream.range(0, values.length)
                                .mapToDouble(i -> 100.0 * i / (values.length - 1))
                                .toArray())
                .against("percentile", false)
                .add(
                        "value",
                        Plot.Style.LINE,
                        0,
                        Arrays.stream(values)
                                .map(value -> Double.isFinite(value) ? value : Double.NaN)
                                .toArray())
                .guides(checks(metric)
                        .flatMapToDouble(check -> DoubleStream.of(check.min(), check.max()))
                        .filter(Double::isFinite)
                        .toArray());
        return values[0] > 0 && values[values.length - 1] > 100 * values[0] ? plot.logarithmic() : plot;
    }

    private Stream<Check> broken(CampaignRun run) {
        return campaign.scenario().get(TimelineKeys.CHECKS).stream()
                .filter(check ->
                        run.error().isEmpty() && !check.holds(run.metrics().get(check.metric())));
    }

    private String why(CampaignRun run) {
        return run.error()
                + Stream.concat(
                                broken(run)
                                        .map(check -> check.metric().key() + " is "
                                                + run.metrics().text(check.metric())),
                                run.shortfalls().stream()
                                        .filter(shortfall -> shortfall.fails(strict))
                                        .map(Shortfall::what))
                        .collect(Collectors.joining("; "));
    }

    private Stream<Check> checks(Metric metric) {
        return campaign.scenario().get(TimelineKeys.CHECKS).stream()
                .filter(check -> check.metric().key().equals(metric.key()));
    }

    private Stream<Metric> shown() {
        return Stream.concat(
                        presentation().headlines().stream(),
                        campaign.scenario().get(TimelineKeys.CHECKS).stream().map(Check::metric))
                .distinct()
                .filter(metric -> sorted(metric).length > 0);
    }

    private Stream<Worst> worst(Stream<Metric> metrics) {
        return metrics.filter(metric -> sorted(metric).length > 0)
                .map(metric -> new Worst(
                        metric,
                        runs.stream()
                                .filter(run -> !Double.isNaN(run.metrics().get(metric)))
                                .max(Comparator.comparingDouble(
                                        run -> (presentation().isWorstWhenLow(metric) ? -1 : 1)
                                                * Math.abs(run.metrics().get(metric))))
                                .orElseThrow()));
    }

    private double[] sorted(Metric metric) {
        return runs.stream()
                .mapToDouble(run -> run.metrics().get(metric))
                .filter(value -> !Double.isNaN(value))
                .sorted()
                .toArray();
    }

    /** Interpolated between the ordered values; empty if no run has the metric. */
    private List<Double> percentiles(Metric metric) {
        double[] values = sorted(metric);
        return PERCENTILES.stream()
                .filter(percent -> values.length > 0)
                .map(percent -> {
                    double rank = percent / 100.0 * (values.length - 1);
                    double below = values[(int) rank];
                    double above = values[(int) Math.ceil(rank)];
                    return below == above ? below : below + (rank - Math.floor(rank)) * (above - below);
                })
                .toList();
    }

    private String repeat(CampaignRun run) {
        List<String> words = new ArrayList<>(command);
        campaign.changes(run.index())
                .forEach((path, value) -> words.addAll(List.of("--set", path + "=" + YamlText.flow(value))));
        words.addAll(List.of("--seed", "" + campaign.seed(run.index())));
        return ShellQuoting.line(words);
    }
}
