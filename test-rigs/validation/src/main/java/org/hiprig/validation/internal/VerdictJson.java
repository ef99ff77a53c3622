package org.hiprig.validation.internal;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.hiprig.obsw.internal.contract.Field;
import org.hiprig.output.internal.text.Json;
import org.hiprig.validation.internal.trial.MeasureComparison;
import org.hiprig.validation.internal.trial.TelemetryComparison;
import org.hiprig.vehicle.internal.judging.Waiver;

/** A validation's verdict.json. A figure that was not measured is null. */
final class VerdictJson {
    private static final int FORMAT = 1;

    private VerdictJson() {}

    static String text(Verdict verdict) {
        Evidence evidence = verdict.evidence;
        Submission.Description subject = verdict.subject;
        Map<String, Object> json = Json.object("format", FORMAT)
                .with("outcome", Field.label(verdict.outcome()))
                .with("passed", verdict.passed())
                .with("provisional", verdict.quick)
                .with("verdict", verdict.line())
                .with("not_proved", verdict.notProved())
                .with("patch", subject.name())
                .with("patch_sha256", subject.sha256())
                .with("baseline_sha256", subject.baselineSha256())
                .with(
                        "on_board",
                        each(
                                subject.onBoard(),
                                identity -> Json.object("name", identity.name()).with("sha256", identity.sha256())))
                .with(
                        "inputs",
                        each(
                                subject.inputs(),
                                input -> Json.object("role", input.role())
                                        .with("name", input.name())
                                        .with("sha256", input.sha256())))
                .with("suite", verdict.plan.suite().name())
                .with("suite_sha256", verdict.suiteSha256)
                .with("runs", verdict.plan.suite().runs())
                .with("wall_s", verdict.wallS)
                .with("waivers", each(verdict.plan.waivers(), VerdictJson::json))
                .with("waived_cases", verdict.plan.waivedCases())
                .with("stages", each(evidence.stages(), VerdictJson::json))
                .with("requirements", each(evidence.compliance(), VerdictJson::json))
                .with("telemetry", evidence.telemetry().map(VerdictJson::json).orElse(Map.of()))
                .with("coverage", evidence.coverage().map(VerdictJson::json).orElse(Map.of()))
                .with(
                        "comparisons",
                        each(evidence.comparisons(), compared -> json(compared, evidence.command(compared))));
        return Json.text(json);
    }

    private static <T> List<Object> each(Collection<T> items, Function<T, Object> json) {
        return items.stream().map(json).toList();
    }

    private static Map<String, Object> json(Waiver waiver) {
        return Json.object("kind", Field.label(waiver.kind()))
                .with("target", waiver.target())
                .with("measures", waiver.measures())
                .with("reason", waiver.reason());
    }

    private static Map<String, Object> json(Stage stage) {
        return Json.object("name", stage.name())
                .with("passed", stage.passed())
                .with("status", Field.label(stage.status()))
                .with("findings", stage.findings());
    }

    private static Map<String, Object> json(Compliance compliance) {
        return Json.object("id", compliance.requirement().id())
                .with("case", compliance.worst().ofCase().name())
                .with("measure", compliance.requirement().measure().key())
                .with("max", compliance.requirement().max())
                .with("in_percent", compliance.requirement().inPercent())
                .with("runs", compliance.of())
                .with("breaches", compliance.breaches())
                .with("baseline", compliance.baseline())
                .with("patched", compliance.patched())
                .with("status", Field.label(compliance.status()))
                .with("worst_seed", compliance.worst().seed());
    }

    private static Map<String, Object> json(TelemetryComparison telemetry) {
        return Json.object(
                        "differences",
                        each(
                                telemetry.differences().entrySet(),
                                entry -> Json.object("name", entry.getKey()).with("case", entry.getValue())))
                .with("untrue_in_both", telemetry.untrueInBoth())
                .with("commands_not_executed", telemetry.neverExecuted());
    }

    private static Map<String, Object> json(CoverageStage coverage) {
        return Json.object("lines", coverage.lines().size())
                .with(
                        "gaps",
                        each(
                                coverage.lines().stream()
                                        .filter(line -> !line.isProved())
                                        .toList(),
                                line -> Json.object("line", line.place())
                                        .with("gap", line.gap())
                                        .with("changed", coverage.isNew().test(line))
                                        .with("waived", coverage.isWaived(line))))
                .with(
                        "settings",
                        each(
                                coverage.effects(),
                                effect -> Json.object("name", effect.setting())
                                        .with("in_effect", effect.inCase().isPresent())));
    }

    private static Map<String, Object> json(MeasureComparison comparison, String command) {
        return Json.object("case", comparison.ofCase().name())
                .with("measure", comparison.measure().key())
                .with("baseline", MeasureComparison.mean(comparison.baseline()))
                .with("patched", MeasureComparison.mean(comparison.patched()))
                .with("low", comparison.difference() - comparison.halfWidth())
                .with("high", comparison.difference() + comparison.halfWidth())
                .with("margin", comparison.margin())
                .with("outcome", Field.label(comparison.outcome()))
                .with("significantly_worse", comparison.isSignificantlyWorse())
                .with("runs", comparison.runs())
                .with("worst_seed", comparison.worstSeed())
                .with("command", command);
    }
}
