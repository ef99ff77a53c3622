package org.hiprig.validation.internal;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hiprig.input.internal.Words;
import org.hiprig.obsw.internal.contract.Field;
import org.hiprig.output.internal.page.MarginChart;
import org.hiprig.output.internal.page.Page;
import org.hiprig.output.internal.page.Plot;
import org.hiprig.validation.internal.suite.Requirement;
import org.hiprig.validation.internal.trial.MeasureComparison;
import org.hiprig.validation.internal.trial.TelemetryComparison;
import org.hiprig.validation.internal.trial.Trial;
import org.hiprig.validation.internal.trial.TrialPair;
import org.hiprig.vehicle.internal.judging.Measure;
import org.hiprig.vehicle.internal.software.CoveredLine;

/** A validation's report.html: the outcome, what was not proved, and a picture of the worst differences. The rest is folded away. */
final class VerdictPage {
    private static final int PICTURED = 15;
    private static final int FINDINGS_SHOWN = 3;
    private static final int PLOTS = 4;

    /** Those that are not within their margins come first, and then those that take most of them. */
    private static final Comparator<MeasureComparison> WORST_FIRST = Comparator.comparing(
                    (MeasureComparison compared) -> compared.outcome() != MeasureComparison.Outcome.WORSE)
            .thenComparing(compared -> compared.runs() < 2)
            .thenComparing(compared -> compared.outcome() != MeasureComparison.Outcome.TOO_FEW_RUNS)
            .thenComparingDouble(compared -> -compared.strain());

    private final Verdict verdict;
    private final Evidence evidence;
    private final List<MeasureComparison> comparisons;
    private final Page page;

    private VerdictPage(Verdict verdict) {
        this.verdict = verdict;
        evidence = verdict.evidence;
        comparisons = evidence.comparisons().stream().sorted(WORST_FIRST).toList();
        page = new Page(
                "Validation of " + verdict.subject.inputs().get(0).name(), verdict.subject.text(), verdict.glossary);
    }

    static String html(Verdict verdict) {
        VerdictPage report = new VerdictPage(verdict);
        report.addOpening();
        report.addPicture();
        Page page = report.page;
        page.folded("Stages and their findings", report::addStages);
        page.folded("What was flown, and its digests", report::addInputs);
        page.folded("Waivers", report::addWaivers);
        page.folded("Requirements", report::addRequirements);
        page.folded("Telemetry that differs", () -> report.evidence.telemetry().ifPresent(report::addTelemetry));
        page.folded("Coverage", () -> report.evidence.coverage().ifPresent(report::addCoverage));
        page.folded("The long flight", () -> report.evidence.longFlight().ifPresent(report::addLongFlight));
        page.folded("The worst differences, seed by seed", report::addSeeds);
        page.folded(
                "Significantly worse, though inside the margin", () -> report.addTable(report.evidence.worsenings()));
        page.folded("Every difference", () -> report.addTable(report.comparisons));
        return page.html();
    }

    private void addOpening() {
        page.verdict(verdict.passed(), verdict.headline());
        if (!verdict.notProved().isEmpty()) {
            page.heading("Not proved").list(verdict.notProved());
        }
        evidence.first(Stage.Status.FAILED)
                .or(() -> evidence.first(Stage.Status.INCONCLUSIVE))
                .ifPresent(stage -> page.heading("Why it did not pass")
                        .text(stage.findings().stream().limit(FINDINGS_SHOWN).collect(Collectors.joining("\n\n"))));
    }

    private void addPicture() {
        List<MeasureComparison> judged =
                comparisons.stream().filter(compared -> compared.runs() > 0).toList();
        if (judged.isEmpty()) {
            return;
        }
        // Each measure is shown at its worst, also where other measures would crowd it out.
        Set<Measure> seen = new HashSet<>();
        List<MeasureComparison> shown = IntStream.range(0, judged.size())
                .filter(rank -> seen.add(judged.get(rank).measure()) || rank < PICTURED)
                .mapToObj(judged::get)
                .toList();
        page.heading("Differences against their margins")
                .paragraph(
                        "A dot is how much worse than the baseline a measure is on average, and its bar the 90 % interval. A bar must end left of the margin. These are "
                                + shown.size() + " of " + judged.size()
                                + " differences: the worst, and the worst of each measure.")
                .chart(shown.stream().map(VerdictPage::inMargins).toList());
    }

    private static MarginChart.Row inMargins(MeasureComparison comparison) {
        double halfWidth = comparison.halfWidth() / Math.max(comparison.margin(), Double.MIN_NORMAL);
        return new MarginChart.Row(
                comparison.ofCase().name() + ": " + comparison.measure().words(),
                comparison.runs() < 2 ? Double.NEGATIVE_INFINITY : comparison.strain() - halfWidth,
                comparison.strain(),
                comparison.runs() < 2 ? Double.POSITIVE_INFINITY : comparison.strain() + halfWidth,
                comparison.outcome() == MeasureComparison.Outcome.WORSE,
                (comparison.difference() > 0 ? "+" : "") + Words.rounded(comparison.difference(), 3) + " of "
                        + Words.rounded(comparison.margin(), 3) + " "
                        + comparison.measure().unit() + ", " + comparison.runs()
                        + (comparison.runs() == 1 ? " seed" : " seeds")
                        + (comparison.outcome() == MeasureComparison.Outcome.TOO_FEW_RUNS ? ", undecided" : ""));
    }

    private void addStages() {
        page.table(
                List.of("Stage", "Result", "Finding"),
                evidence.stages().stream()
                        .flatMap(stage -> (stage.findings().isEmpty()
                                        ? Stream.of("")
                                        : stage.findings().stream().flatMap(String::lines))
                                .map(finding -> Page.Row.of(
                                        stage.status() == Stage.Status.FAILED
                                                || stage.status() == Stage.Status.INCONCLUSIVE,
                                        stage.name(),
                                        words(stage.status()),
                                        finding)))
                        .toList());
    }

    private void addInputs() {
        page.table(
                List.of("What", "Name", "SHA-256"),
                Stream.concat(
                                verdict.subject.inputs().stream(),
                                Stream.of(new Submission.Input(
                                        "Suite", verdict.plan.suite().name(), verdict.suiteSha256)))
                        .map(input -> Page.Row.of(false, input.role(), input.name(), input.sha256()))
                        .toList());
    }

    private void addWaivers() {
        page.table(
                        List.of("What", "Reason"),
                        verdict.plan.waivers().stream()
                                .map(waiver -> Page.Row.of(false, waiver.text(), waiver.reason()))
                                .toList())
                .paragraph(
                        verdict.plan.waivedCases().isEmpty()
                                ? ""
                                : "Cases not flown: " + String.join(", ", verdict.plan.waivedCases()) + ".");
    }

    private void addRequirements() {
        Map<Requirement, List<Compliance>> traced = evidence.compliance().stream()
                .collect(Collectors.groupingBy(Compliance::requirement, LinkedHashMap::new, Collectors.toList()));
        page.table(
                List.of(
                        "Id",
                        "Requirement",
                        "Limit",
                        "Result",
                        "Cases, with the worst values of the change and the baseline"),
                traced.entrySet().stream()
                        .map(entry -> {
                            Compliance.Status status = Collections.max(
                                            entry.getValue(), Comparator.comparing(Compliance::status))
                                    .status();
                            return Page.Row.of(
                                    status != Compliance.Status.MET,
                                    entry.getKey().id(),
                                    entry.getKey().text(),
                                    entry.getKey().limit(),
                                    words(status)
                                            + (status == Compliance.Status.MET && !verdict.passed()
                                                    ? " on the seeds flown so far"
                                                    : ""),
                                    entry.getValue().stream()
                                            .map(each -> each.worst().ofCase().name() + " (" + figure(each.patched())
                                                    + " / " + figure(each.baseline()) + ")")
                                            .collect(Collectors.joining(", ")));
                        })
                        .toList());
    }

    private void addTelemetry(TelemetryComparison telemetry) {
        page.table(
                List.of("Field or event", "First differs, with the same estimates and firings, in"),
                telemetry.differences().entrySet().stream()
                        .map(entry -> Page.Row.of(false, entry.getKey(), entry.getValue()))
                        .toList());
    }

    private void addCoverage(CoverageStage coverage) {
        page.table(
                List.of("Changed setting", "First in effect in"),
                coverage.effects().stream()
                        .map(effect -> Page.Row.of(
                                effect.inCase().isEmpty(),
                                effect.setting(),
                                effect.inCase().orElse("never")))
                        .toList());
        coverage.lines().stream()
                .collect(Collectors.groupingBy(CoveredLine::file, TreeMap::new, Collectors.toList()))
                .forEach((file, lines) -> {
                    Map<Integer, String> gaps = new TreeMap<>();
                    lines.stream()
                            .filter(line -> !line.isProved())
                            .forEach(line -> gaps.put(
                                    line.number(),
                                    line.gap()
                                            + (coverage.isWaived(line)
                                                    ? "; waived"
                                                    : coverage.isNew().test(line) ? "" : "; not judged")));
                    String source = coverage.sources().get(file);
                    if (source == null) {
                        page.paragraph(file + " came without its source. "
                                + (gaps.isEmpty()
                                        ? "All of it ran."
                                        : gaps.entrySet().stream()
                                                .map(gap -> "Line " + gap.getKey() + " " + gap.getValue() + ".")
                                                .collect(Collectors.joining(" "))));
                    } else {
                        page.source(file, source, gaps);
                    }
                });
    }

    private void addLongFlight(TrialPair pair) {
        int days = pair.baseline().days().size();
        for (Measure measure : pair.ofCase().judging().plottedDaily()) {
            Function<Trial, double[]> daily = trial -> IntStream.range(0, days)
                    .mapToDouble(day -> trial.onDay(day, measure))
                    .toArray();
            page.plot(new Plot(
                            measure.words(),
                            measure.unit(),
                            "on each day",
                            IntStream.rangeClosed(1, days).asDoubleStream().toArray())
                    .against("day", false)
                    .add("baseline", Plot.Style.LINE, 0, daily.apply(pair.baseline()))
                    .add(pair.change().noun(), Plot.Style.DASHED, 1, daily.apply(pair.patched())));
        }
    }

    private void addSeeds() {
        List<MeasureComparison> tightest = comparisons.stream()
                .filter(compared -> compared.strain() > 0 && compared.runs() > 1)
                .limit(PLOTS)
                .toList();
        if (!tightest.isEmpty()) {
            page.paragraph("These commands repeat their worst runs. Without their last option they fly the baseline.")
                    .text(tightest.stream().map(evidence::command).collect(Collectors.joining("\n")));
        }
        tightest.forEach(compared -> page.plot(new Plot(
                        compared.ofCase().name() + ": " + compared.measure().words(),
                        compared.measure().unit(),
                        compared.measure().meaning(),
                        IntStream.of(compared.compared())
                                .mapToDouble(run -> (double) compared.ofCase().seed(run))
                                .toArray())
                .against("seed", false)
                .add("baseline", Plot.Style.LINE, 0, compared.baseline())
                .add("changed", Plot.Style.DASHED, 1, compared.patched())));
    }

    private void addTable(List<MeasureComparison> rows) {
        page.table(
                List.of(
                        "Case",
                        "Measure",
                        "Seeds",
                        "Baseline",
                        "Changed",
                        "Changed less baseline, 90 % interval",
                        "Margin",
                        "Result",
                        "Worst seed"),
                rows.stream()
                        .map(compared -> Page.Row.of(
                                compared.outcome() == MeasureComparison.Outcome.WORSE,
                                compared.ofCase().name(),
                                compared.measure().words() + ", "
                                        + compared.measure().unit(),
                                compared.runs() + (compared.runs() < compared.flown() ? " of " + compared.flown() : ""),
                                figure(MeasureComparison.mean(compared.baseline())),
                                figure(MeasureComparison.mean(compared.patched())),
                                compared.interval(),
                                Words.rounded(compared.margin(), 3),
                                words(compared.outcome()),
                                compared.runs() == 0 ? "" : "" + compared.worstSeed()))
                        .toList());
    }

    private static String figure(double value) {
        return Double.isNaN(value) ? "no data" : Words.rounded(value, 3);
    }

    private static String words(Enum<?> constant) {
        return Field.label(constant).replace('-', ' ');
    }
}
