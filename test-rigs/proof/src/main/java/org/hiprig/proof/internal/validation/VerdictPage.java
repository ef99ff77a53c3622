package org.hiprig.proof.internal.validation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hiprig.hosts.internal.CodeCoverage;
import org.hiprig.input.internal.Words;
import org.hiprig.obsw.internal.dictionary.Field;
import org.hiprig.proof.internal.suite.Measure;
import org.hiprig.proof.internal.suite.Requirement;
import org.hiprig.proof.internal.trial.Pair;
import org.hiprig.proof.internal.trial.Paired;
import org.hiprig.proof.internal.trial.Trial;
import org.hiprig.results.internal.page.Page;
import org.hiprig.results.internal.page.Plot;
import org.hiprig.scenario.internal.patch.Waiver;

/** A validation's report.html. */
final class VerdictPage {
    private static final int PLOTS = 4;

    private final Verdict verdict;
    private final Evidence evidence;
    private final Page page;

    private VerdictPage(Verdict verdict) {
        this.verdict = verdict;
        evidence = verdict.evidence;
        page = new Page("Validation of " + verdict.name, verdict.patch == null ? "" : verdict.patch.description());
    }

    static String html(Verdict verdict) {
        VerdictPage report = new VerdictPage(verdict);
        report.addOpening();
        report.addStages();
        report.addRequirements();
        report.evidence.coverage().ifPresent(report::addCoverage);
        report.evidence.longFlight().ifPresent(report::addLongFlight);
        report.addCases();
        return report.page.html();
    }

    private void addOpening() {
        List<Page.Row> rows = new ArrayList<>(List.of(
                Page.Row.of(false, "Patch", verdict.name, verdict.patchSha256()),
                Page.Row.of(false, "Baseline", verdict.software.name(), verdict.software.sha256())));
        verdict.onBoard.forEach(one -> rows.add(Page.Row.of(false, "On board", one.name(), one.sha256())));
        rows.add(Page.Row.of(
                false,
                "Suite",
                verdict.exam.suite().name(),
                verdict.exam.suite().sha256()));
        page.verdict(verdict.passed(), verdict.line()).table(List.of("What", "Name", "SHA-256"), rows);
        if (!verdict.exam.waivers().isEmpty()) {
            page.heading("Waived, and so not proved")
                    .table(
                            List.of("Reason", "What"),
                            verdict.exam.waivers().stream()
                                    .collect(Collectors.groupingBy(
                                            Waiver::reason,
                                            LinkedHashMap::new,
                                            Collectors.mapping(Waiver::text, Collectors.joining(", "))))
                                    .entrySet()
                                    .stream()
                                    .map(one -> Page.Row.of(true, one.getKey(), one.getValue()))
                                    .toList())
                    .paragraph(
                            verdict.exam.waivedCases().isEmpty()
                                    ? ""
                                    : "Cases not flown: " + String.join(", ", verdict.exam.waivedCases()) + ".");
        }
    }

    private void addStages() {
        page.heading("Stages")
                .table(
                        List.of("Stage", "Result", "Finding"),
                        evidence.stages().stream()
                                .flatMap(stage -> (stage.findings().isEmpty()
                                                ? Stream.of("")
                                                : stage.findings().stream().flatMap(String::lines))
                                        .map(finding -> Page.Row.of(
                                                stage.status() == Stage.Status.FAILED,
                                                stage.name(),
                                                words(stage.status()),
                                                finding)))
                                .toList());
    }

    private void addRequirements() {
        Map<Requirement, List<Compliance>> traced = evidence.compliance().stream()
                .collect(Collectors.groupingBy(Compliance::requirement, LinkedHashMap::new, Collectors.toList()));
        if (traced.isEmpty()) {
            return;
        }
        page.heading("Requirements")
                .paragraph(
                        "Each is judged on the worst run of each of its cases, where the baseline meets it. After a case stand its worst values, patched and baseline.")
                .table(
                        List.of("Id", "Requirement", "Limit", "Result", "Cases"),
                        traced.entrySet().stream()
                                .map(one -> {
                                    Compliance.Status status = one.getValue().stream()
                                            .map(Compliance::status)
                                            .max(Comparator.comparing((Compliance.Status each) ->
                                                            each == Compliance.Status.BROKEN)
                                                    .thenComparing(each -> each != Compliance.Status.MET))
                                            .orElseThrow();
                                    return Page.Row.of(
                                            status != Compliance.Status.MET,
                                            one.getKey().id(),
                                            one.getKey().text(),
                                            one.getKey().limit(),
                                            words(status)
                                                    + (status == Compliance.Status.MET && !verdict.passed()
                                                            ? " on the seeds flown so far"
                                                            : ""),
                                            one.getValue().stream()
                                                    .map(each -> each.worst()
                                                                    .ofCase()
                                                                    .name() + " (" + Words.rounded(each.patched(), 3)
                                                            + " / " + Words.rounded(each.baseline(), 3) + ")")
                                                    .collect(Collectors.joining(", ")));
                                })
                                .toList());
    }

    private void addCoverage(CoverageStage coverage) {
        page.heading("Coverage")
                .table(
                        List.of("Changed setting", "First in effect in"),
                        coverage.effects().stream()
                                .map(effect -> Page.Row.of(
                                        effect.inCase().isEmpty(),
                                        effect.setting(),
                                        effect.inCase().orElse("never")))
                                .toList());
        coverage.lines().stream()
                .collect(Collectors.groupingBy(CodeCoverage.Line::file, TreeMap::new, Collectors.toList()))
                .forEach((file, lines) -> {
                    Map<Integer, String> gaps = lines.stream()
                            .filter(line -> !line.isProved())
                            .collect(Collectors.toMap(
                                    CodeCoverage.Line::number,
                                    line -> CoverageStage.gap(line)
                                            + (coverage.waiver(line).isPresent() ? "; waived" : ""),
                                    (one, other) -> one,
                                    TreeMap::new));
                    String source = verdict.patch == null
                            ? null
                            : verdict.patch.sources().get(file);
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

    private void addLongFlight(Pair pair) {
        page.heading("The long flight");
        for (Measure measure : List.of(Measure.LOCK_PERCENT, Measure.POINTING_ARCMIN, Measure.GAS_RTC_PER_H)) {
            int days = pair.baseline().days().size();
            Function<Trial, double[]> daily = trial -> IntStream.range(0, days)
                    .mapToDouble(day -> day < trial.days().size() ? trial.onDay(day, measure) : Double.NaN)
                    .toArray();
            page.plot(new Plot(
                            measure.words(),
                            measure.unit(),
                            "on each day",
                            IntStream.rangeClosed(1, days).asDoubleStream().toArray())
                    .against("day", false)
                    .add("baseline", Plot.Style.LINE, 0, daily.apply(pair.baseline()))
                    .add("patched", Plot.Style.DASHED, 1, daily.apply(pair.patched())));
        }
    }

    private void addCases() {
        List<Paired> all = evidence.comparisons();
        if (all.isEmpty()) {
            return;
        }
        if (!evidence.worsenings().isEmpty()) {
            page.heading("Significantly worse, though inside the margin");
            addTable(evidence.worsenings());
        }
        List<Paired> tightest = all.stream()
                .filter(one -> one.strain() > 0 && one.runs() > 1)
                .sorted(Comparator.comparingDouble(Paired::strain).reversed())
                .limit(PLOTS)
                .toList();
        if (!tightest.isEmpty()) {
            page.heading("The differences that take most of their margins")
                    .listing(
                            "Commands that repeat their worst runs; without their last option they fly the baseline",
                            tightest.stream().map(evidence::command).collect(Collectors.joining("\n")));
        }
        tightest.forEach(one -> page.plot(new Plot(
                        one.ofCase().name() + ": " + one.measure().words(),
                        one.measure().unit(),
                        one.measure().meaning(),
                        IntStream.of(one.compared())
                                .mapToDouble(run -> (double) one.ofCase().seed(run))
                                .toArray())
                .against("seed", false)
                .add("baseline", Plot.Style.LINE, 0, one.baseline())
                .add("patched", Plot.Style.DASHED, 1, one.patched())));
        page.heading("Closed loop: every case");
        addTable(all);
    }

    private void addTable(List<Paired> rows) {
        page.table(
                List.of(
                        "Case",
                        "Measure",
                        "Seeds",
                        "Baseline",
                        "Patched",
                        "Patched less baseline, 90 % interval",
                        "Margin",
                        "Result",
                        "Worst seed"),
                rows.stream()
                        .map(one -> Page.Row.of(
                                one.outcome() == Paired.Outcome.WORSE,
                                one.ofCase().name(),
                                one.measure().words() + ", " + one.measure().unit(),
                                one.runs() + (one.runs() < one.flown() ? " of " + one.flown() : ""),
                                Words.rounded(Paired.mean(one.baseline()), 3),
                                Words.rounded(Paired.mean(one.patched()), 3),
                                one.interval(),
                                Words.rounded(one.margin(), 3),
                                words(one.outcome()),
                                "" + one.worstSeed()))
                        .toList());
    }

    private static String words(Enum<?> constant) {
        return Field.label(constant).replace('-', ' ');
    }
}
