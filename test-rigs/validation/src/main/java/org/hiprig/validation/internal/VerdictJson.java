package org.hiprig.validation.internal;

import java.util.Collection;
import java.util.LinkedHashMap;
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
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("format", FORMAT);
        json.put("outcome", Field.label(verdict.outcome()));
        json.put("passed", verdict.passed());
        json.put("provisional", verdict.quick);
        json.put("verdict", verdict.line());
        json.put("not_proved", verdict.notProved());
        json.put("patch", subject.name());
        json.put("patch_sha256", subject.sha256());
        json.put("baseline_sha256", subject.baselineSha256());
        json.put(
                "on_board",
                each(subject.onBoard(), identity -> Json.object("name", identity.name(), "sha256", identity.sha256())));
        json.put(
                "inputs",
                each(
                        subject.inputs(),
                        input -> Json.object("role", input.role(), "name", input.name(), "sha256", input.sha256())));
        json.put("suite", verdict.plan.suite().name());
        json.put("suite_sha256", verdict.suiteSha256);
        json.put("runs", verdict.plan.suite().runs());
        json.put("wall_s", verdict.wallS);
        json.put("waivers", each(verdict.plan.waivers(), VerdictJson::json));
        json.put("waived_cases", verdict.plan.waivedCases());
        json.put("stages", each(evidence.stages(), VerdictJson::json));
        json.put("requirements", each(evidence.compliance(), VerdictJson::json));
        json.put("telemetry", evidence.telemetry().map(VerdictJson::json).orElse(Map.of()));
        json.put("coverage", evidence.coverage().map(VerdictJson::json).orElse(Map.of()));
        json.put("comparisons", each(evidence.comparisons(), compared -> json(compared, evidence.command(compared))));
        return Json.text(json);
    }

    private static <T> List<Object> each(Collection<T> items, Function<T, Object> json) {
        return items.stream().map(json).toList();
    }

    private static Map<String, Object> json(Waiver waiver) {
        return Json.object(
                "kind",
                Field.label(waiver.kind()),
                "target",
                waiver.target(),
                "measures",
                waiver.measures(),
                "reason",
                waiver.reason());
    }

    private static Map<String, Object> json(Stage stage) {
        return Json.object(
                "name",
                stage.name(),
                "passed",
                stage.passed(),
                "status",
                Field.label(stage.status()),
                "findings",
                stage.findings());
    }

    private static Map<String, Object> json(Compliance one) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("id", one.requirement().id());
        json.put("case", one.worst().ofCase().name());
        json.put("measure", one.requirement().measure().key());
        json.put("max", one.requirement().max());
        json.put("in_percent", one.requirement().inPercent());
        json.put("runs", one.of());
        json.put("breaches", one.breaches());
        json.put("baseline", one.baseline());
        json.put("patched", one.patched());
        json.put("status", Field.label(one.status()));
        json.put("worst_seed", one.worst().seed());
        return json;
    }

    private static Map<String, Object> json(TelemetryComparison telemetry) {
        return Json.object(
                "differences",
                        each(
                                telemetry.differences().entrySet(),
                                entry -> Json.object("name", entry.getKey(), "case", entry.getValue())),
                "untrue_in_both", telemetry.untrueInBoth(),
                "commands_not_executed", telemetry.neverExecuted());
    }

    private static Map<String, Object> json(CoverageStage coverage) {
        return Json.object(
                "lines",
                coverage.lines().size(),
                "gaps",
                each(
                        coverage.lines().stream()
                                .filter(line -> !line.isProved())
                                .toList(),
                        line -> Json.object(
                                "line",
                                line.place(),
                                "gap",
                                line.gap(),
                                "changed",
                                coverage.isNew().test(line),
                                "waived",
                                coverage.isWaived(line))),
                "settings",
                each(
                        coverage.effects(),
                        effect -> Json.object(
                                "name",
                                effect.setting(),
                                "in_effect",
                                effect.inCase().isPresent())));
    }

    private static Map<String, Object> json(MeasureComparison one, String command) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("case", one.ofCase().name());
        json.put("measure", one.measure().key());
        json.put("baseline", MeasureComparison.mean(one.baseline()));
        json.put("patched", MeasureComparison.mean(one.patched()));
        json.put("low", one.difference() - one.halfWidth());
        json.put("high", one.difference() + one.halfWidth());
        json.put("margin", one.margin());
        json.put("outcome", Field.label(one.outcome()));
        json.put("significantly_worse", one.isSignificantlyWorse());
        json.put("runs", one.runs());
        json.put("worst_seed", one.worstSeed());
        json.put("command", command);
        return json;
    }
}
