package org.hiprig.validation.internal;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hiprig.obsw.internal.contract.FlightSoftware;
import org.hiprig.output.internal.files.JunitXml;
import org.hiprig.output.internal.files.RunFolder;
import org.hiprig.output.internal.page.Glossary;

/** A validation's verdict, with its evidence, for people and for programs. */
public final class Verdict {
    /** What a validation comes to. */
    public enum Outcome {
        PASSED,
        FAILED,
        /** No fault was found, and the evidence is not enough for a pass. */
        INCONCLUSIVE
    }

    final Submission.Description subject;
    final ValidationPlan plan;
    final String suiteSha256;
    final boolean quick;
    final Evidence evidence;
    final double wallS;
    final Glossary glossary;

    Verdict(
            Submission.Description subject,
            ValidationPlan plan,
            String suiteSha256,
            boolean quick,
            Evidence evidence,
            double wallS,
            Glossary glossary) {
        this.glossary = glossary;
        this.subject = subject;
        this.plan = plan;
        this.suiteSha256 = suiteSha256;
        this.quick = quick;
        this.evidence = evidence;
        this.wallS = wallS;
    }

    public Outcome outcome() {
        if (evidence.first(Stage.Status.FAILED).isPresent()) {
            return Outcome.FAILED;
        }
        return !quick && evidence.stages().stream().allMatch(Stage::passed) ? Outcome.PASSED : Outcome.INCONCLUSIVE;
    }

    public boolean passed() {
        return outcome() == Outcome.PASSED;
    }

    /** The outcome, and its reason. */
    String headline() {
        return evidence.first(Stage.Status.FAILED)
                .or(() -> evidence.first(Stage.Status.INCONCLUSIVE))
                .map(stage -> stage.status() + " at the " + stage.name() + " stage: "
                        + stage.findings().get(0).lines().findFirst().orElse(""))
                .orElse((quick
                                ? "PROVISIONAL: a quick look found no fault, which proves nothing; "
                                : "PASSED all " + evidence.stages().size() + " stages, ")
                        + "on the suite " + plan.suite().name()
                        + (subject.onBoard().isEmpty()
                                ? ""
                                : subject.onBoard().stream()
                                        .map(FlightSoftware.Identity::name)
                                        .collect(Collectors.joining(" and ", ", on top of ", ""))));
    }

    /** The headline for places that have one line, such as a packed file. Whatever made a pass easier stands in it. */
    public String line() {
        return headline()
                + (passed() || (quick && outcome() != Outcome.FAILED)
                        ? evidence.caveats().stream()
                                .map(Caveat::brief)
                                .filter(brief -> !brief.isEmpty())
                                .map(brief -> ", " + brief)
                                .collect(Collectors.joining())
                        : "");
    }

    /** What was not proved, in sentences. */
    public List<String> notProved() {
        List<String> notRun = evidence.stages().stream()
                .filter(stage -> stage.status() == Stage.Status.NOT_RUN)
                .map(Stage::name)
                .toList();
        return Stream.concat(
                        Stream.of(notRun)
                                .filter(names -> !names.isEmpty())
                                .map(names -> "These stages were not run: " + String.join(", ", names) + "."),
                        evidence.caveats().stream().map(Caveat::sentence).filter(sentence -> !sentence.isEmpty()))
                .toList();
    }

    void write(RunFolder folder) {
        folder.write(RunFolder.JUNIT, junitXml());
        folder.write(RunFolder.REPORT, VerdictPage.html(this));
        folder.write(RunFolder.VERDICT, VerdictJson.text(this));
    }

    private String junitXml() {
        return JunitXml.of(
                subject.name(),
                wallS,
                Stream.concat(
                                evidence.stages().stream()
                                        .filter(stage -> stage.status() != Stage.Status.NOT_RUN)
                                        .map(stage -> new JunitXml.Case(
                                                stage.name(), stage.passed(), String.join("; ", stage.findings()))),
                                Stream.of(new JunitXml.Case("verdict", passed(), line())))
                        .toList());
    }
}
