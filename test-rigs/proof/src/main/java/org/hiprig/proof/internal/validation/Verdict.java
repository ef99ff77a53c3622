package org.hiprig.proof.internal.validation;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hiprig.obsw.internal.FlightSoftware;
import org.hiprig.obsw.internal.dictionary.Field;
import org.hiprig.proof.internal.trial.Paired;
import org.hiprig.results.internal.JunitXml;
import org.hiprig.results.internal.files.RunFolder;
import org.hiprig.scenario.internal.patch.Patch;
import org.hiprig.scenario.internal.text.Json;
import org.jspecify.annotations.Nullable;

/** A validation's verdict, with its evidence, for people and for programs. */
public final class Verdict {
    final String name;
    private final String sha256;
    final @Nullable Patch patch;
    final List<Patch> onBoard;
    final FlightSoftware.Identity software;
    final Exam exam;
    final Evidence evidence;
    private final boolean quick;
    private final double wallS;

    Verdict(
            String name,
            String sha256,
            @Nullable Patch patch,
            List<Patch> onBoard,
            FlightSoftware.Identity software,
            Exam exam,
            boolean quick,
            Evidence evidence,
            double wallS) {
        this.name = name;
        this.sha256 = sha256;
        this.patch = patch;
        this.onBoard = onBoard;
        this.software = software;
        this.exam = exam;
        this.quick = quick;
        this.evidence = evidence;
        this.wallS = wallS;
    }

    public boolean passed() {
        return evidence.allPassed() && !quick;
    }

    /** One line. Whatever made the exam easier stands in it. */
    public String line() {
        String conditions = Stream.of(
                        Stream.of("on the suite " + exam.suite().name()),
                        Stream.of(onBoard)
                                .filter(some -> !some.isEmpty())
                                .map(some -> "on top of "
                                        + some.stream().map(Patch::name).collect(Collectors.joining(" and "))),
                        exam.departures().stream(),
                        evidence.caveats())
                .flatMap(words -> words)
                .collect(Collectors.joining(", "));
        return evidence.stages().stream()
                .filter(stage -> stage.status() == Stage.Status.FAILED)
                .findFirst()
                .map(stage -> "FAILED at the " + stage.name() + " stage: "
                        + stage.findings().get(0).lines().findFirst().orElse(""))
                .orElse(
                        quick
                                ? "PROVISIONAL: a quick look found no fault, which proves nothing; " + conditions
                                : "PASSED all " + evidence.stages().size() + " stages, " + conditions);
    }

    String patchSha256() {
        return sha256;
    }

    void write(RunFolder folder) {
        folder.write(RunFolder.JUNIT, junitXml());
        folder.write(RunFolder.REPORT, VerdictPage.html(this));
        folder.write(
                RunFolder.VERDICT,
                Json.text(Json.object(
                        "format",
                        1,
                        "passed",
                        passed(),
                        "provisional",
                        quick,
                        "verdict",
                        line(),
                        "patch",
                        name,
                        "patch_sha256",
                        patchSha256(),
                        "baseline_sha256",
                        software.sha256(),
                        "on_board",
                        onBoard.stream()
                                .map(one -> Json.object("name", one.name(), "sha256", one.sha256()))
                                .toList(),
                        "suite",
                        exam.suite().name(),
                        "suite_sha256",
                        exam.suite().sha256(),
                        "runs",
                        exam.suite().runs(),
                        "wall_s",
                        wallS,
                        "waivers",
                        exam.waivers().stream()
                                .map(one -> Json.object(
                                        "kind",
                                        Field.label(one.kind()),
                                        "target",
                                        one.target(),
                                        "reason",
                                        one.reason()))
                                .toList(),
                        "waived_cases",
                        exam.waivedCases(),
                        "stages",
                        evidence.stages().stream()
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
                        "requirements",
                        evidence.compliance().stream().map(Verdict::json).toList(),
                        "coverage",
                        evidence.coverage().map(Verdict::json).orElse(Map.of()),
                        "comparisons",
                        evidence.comparisons().stream().map(this::json).toList())));
    }

    private String junitXml() {
        return JunitXml.of(
                name,
                wallS,
                Stream.concat(
                                evidence.stages().stream()
                                        .filter(stage -> stage.status() != Stage.Status.NOT_RUN)
                                        .map(stage -> new JunitXml.Case(
                                                stage.name(), stage.passed(), String.join("; ", stage.findings()))),
                                Stream.of(new JunitXml.Case("verdict", passed(), line())))
                        .toList());
    }

    private static Map<String, Object> json(Compliance one) {
        return Json.object(
                "id",
                one.requirement().id(),
                "case",
                one.worst().ofCase().name(),
                "measure",
                one.requirement().measure().key(),
                "max",
                one.requirement().max(),
                "baseline",
                one.baseline(),
                "patched",
                one.patched(),
                "status",
                Field.label(one.status()),
                "worst_seed",
                one.worst().seed());
    }

    private static Map<String, Object> json(CoverageStage coverage) {
        return Json.object(
                "lines",
                coverage.lines().size(),
                "gaps",
                coverage.lines().stream()
                        .filter(line -> !line.isProved())
                        .map(line -> Json.object(
                                "line",
                                line.place(),
                                "gap",
                                CoverageStage.gap(line),
                                "waived",
                                coverage.waiver(line).isPresent()))
                        .toList(),
                "settings",
                coverage.effects().stream()
                        .map(effect -> Json.object(
                                "name",
                                effect.setting(),
                                "in_effect",
                                effect.inCase().isPresent()))
                        .toList());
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
                "significantly_worse",
                one.isSignificantlyWorse(),
                "runs",
                one.runs(),
                "worst_seed",
                one.worstSeed(),
                "command",
                evidence.command(one));
    }
}
