package org.hiprig.proof.internal.validation;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hiprig.input.internal.Words;
import org.hiprig.obsw.internal.FlightSoftware;
import org.hiprig.obsw.internal.dictionary.Field;
import org.hiprig.results.internal.JunitXml;
import org.hiprig.results.internal.files.RunFolder;
import org.hiprig.results.internal.page.Page;
import org.hiprig.results.internal.page.Plot;
import org.hiprig.scenario.internal.patch.Patch;
import org.hiprig.scenario.internal.text.Json;
import org.jspecify.annotations.Nullable;

/** A validation's verdict, with its evidence, for people and for programs. */
public final class VerdictFiles {
    private final String name;
    private final @Nullable Patch patch;
    private final Suite suite;
    private final List<Stage> stages;
    private final Map<Paired, String> commands = new LinkedHashMap<>();
    private final double wallS;

    VerdictFiles(
            String name,
            @Nullable Patch patch,
            Suite suite,
            List<Stage> stages,
            @Nullable PairedFlights flights,
            double wallS) {
        this.name = name;
        this.patch = patch;
        this.suite = suite;
        this.stages = stages;
        this.wallS = wallS;
        if (flights != null) {
            flights.comparisons().forEach(one -> commands.put(one, flights.command(one)));
        }
    }

    public boolean passed() {
        return stages.stream().allMatch(Stage::passed);
    }

    public String verdict() {
        return stages.stream()
                .filter(stage -> !stage.passed())
                .findFirst()
                .map(stage -> "FAILED at the " + stage.name() + " stage: "
                        + stage.findings().get(0).lines().findFirst().orElse(""))
                .orElse("PASSED all five stages, on the suite " + suite.name());
    }

    void write(RunFolder folder, FlightSoftware.Identity baseline) {
        String patchSha256 = patch == null ? "" : patch.sha256();
        folder.write(
                RunFolder.JUNIT,
                JunitXml.of(
                        name,
                        wallS,
                        stages.stream()
                                .filter(stage -> stage.status() != Stage.Status.NOT_RUN)
                                .map(stage -> new JunitXml.Case(
                                        stage.name(), stage.passed(), String.join("; ", stage.findings())))
                                .toList()));
        folder.write(RunFolder.REPORT, html(patchSha256, baseline));
        folder.write(
                RunFolder.VERDICT,
                Json.text(Json.object(
                        "format",
                        1,
                        "passed",
                        passed(),
                        "verdict",
                        verdict(),
                        "patch",
                        name,
                        "patch_sha256",
                        patchSha256,
                        "baseline_sha256",
                        baseline.sha256(),
                        "suite",
                        suite.name(),
                        "suite_sha256",
                        suite.sha256(),
                        "runs",
                        suite.runs(),
                        "wall_s",
                        wallS,
                        "stages",
                        stages.stream()
                                .map(stage -> Json.object(
                                        "name",
                                        stage.name(),
                                        "passed",
                                        stage.passed(),
                                        "status",
                                        Field.label(stage.status()),
                                        "findings",
                                        stage.findings()))
                                .toList(),
                        "comparisons",
                        commands.keySet().stream().map(this::json).toList())));
    }

    private Map<String, Object> json(Paired one) {
        return Json.object(
                "case",
                one.ofCase().name(),
                "measure",
                one.measure().key(),
                "baseline",
                Paired.mean(one.baseline()),
                "patched",
                Paired.mean(one.patched()),
                "low",
                one.difference() - one.halfWidth(),
                "high",
                one.difference() + one.halfWidth(),
                "margin",
                one.margin(),
                "outcome",
                Field.label(one.outcome()),
                "worst_seed",
                one.worstSeed(),
                "command",
                commands.getOrDefault(one, ""));
    }

    private String html(String patchSha256, FlightSoftware.Identity baseline) {
        Page page = new Page("Validation of " + name, patch == null ? "" : patch.description())
                .verdict(passed(), verdict())
                .table(
                        List.of("What", "Name", "SHA-256"),
                        List.of(
                                Page.Row.of(false, "Patch", name, patchSha256),
                                Page.Row.of(false, "Baseline", baseline.name(), baseline.sha256()),
                                Page.Row.of(
                                        false,
                                        "Suite",
                                        suite.name() + ", " + suite.runs() + " seeds for each case",
                                        suite.sha256())))
                .heading("Stages")
                .table(
                        List.of("Stage", "Result", "Finding"),
                        stages.stream()
                                .flatMap(stage -> (stage.findings().isEmpty()
                                                ? Stream.of("")
                                                : stage.findings().stream().flatMap(String::lines))
                                        .map(finding -> Page.Row.of(
                                                stage.status() == Stage.Status.FAILED,
                                                stage.name(),
                                                Field.label(stage.status()),
                                                finding)))
                                .toList());
        suite.cases().stream().filter(one -> !commands.isEmpty()).forEach(one -> addCase(page, one));
        return page.html();
    }

    private void addCase(Page page, Suite.Case ofCase) {
        List<Paired> measures = commands.keySet().stream()
                .filter(one -> one.ofCase().equals(ofCase))
                .toList();
        page.heading("Closed loop: " + ofCase.name())
                .table(
                        List.of(
                                "Measure",
                                "Baseline",
                                "Patched",
                                "Patched less baseline, 90 % interval",
                                "Margin",
                                "Result",
                                "Worst seed"),
                        measures.stream()
                                .map(one -> Page.Row.of(
                                        one.outcome() != Paired.Outcome.WITHIN_MARGIN,
                                        one.measure().words() + ", "
                                                + one.measure().unit(),
                                        Words.rounded(Paired.mean(one.baseline()), 3),
                                        Words.rounded(Paired.mean(one.patched()), 3),
                                        one.interval(),
                                        Words.plain(one.margin()),
                                        Field.label(one.outcome()).replace('-', ' '),
                                        "" + one.worstSeed()))
                                .toList())
                .listing(
                        "Commands that repeat the worst runs; without --patch they fly the baseline",
                        measures.stream()
                                .map(one -> commands.get(one) + "   # "
                                        + one.measure().words())
                                .collect(Collectors.joining("\n")));
        Paired tightest = Collections.max(measures, Comparator.comparingDouble(Paired::strain));
        page.plot(new Plot(
                        tightest.measure().words(),
                        tightest.measure().unit(),
                        "the measure that takes most of its margin: "
                                + tightest.measure().meaning(),
                        IntStream.range(0, suite.runs())
                                .mapToDouble(run -> (double) tightest.seed(run))
                                .toArray())
                .against("seed", false)
                .add("baseline", Plot.Style.LINE, 0, tightest.baseline())
                .add("patched", Plot.Style.DASHED, 1, tightest.patched()));
    }
}
