package org.hiprig.results.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.text.WordUtils;
import org.hiprig.input.internal.Words;
import org.hiprig.loop.internal.events.Clock;
import org.hiprig.obsw.internal.dictionary.Cycle;
import org.hiprig.obsw.internal.dictionary.Field;
import org.hiprig.results.internal.metrics.RunResult;
import org.hiprig.results.internal.page.KeyFigure;
import org.hiprig.results.internal.shortfalls.PackedFileStatus;
import org.hiprig.results.internal.shortfalls.PatchOutcome;
import org.hiprig.scenario.internal.Check;
import org.hiprig.scenario.internal.Metric;
import org.hiprig.scenario.internal.Metrics;
import org.hiprig.scenario.internal.RunKeys;
import org.hiprig.scenario.internal.text.Json;

/** A run's result as summary.json, and as lines for a terminal. */
public final class Summary {
    private static final int FORMAT = 1;
    private static final int STORY_COLUMNS = 78;

    private Summary() {}

    static String json(RunResult result) {
        return json(result, Map.of());
    }

    /** With more keys at its end. */
    public static String json(RunResult result, Map<String, Object> more) {
        Map<String, Object> metrics = new LinkedHashMap<>();
        for (Metric metric : Metric.values()) {
            metrics.put(metric.key(), result.metrics().get(metric));
        }

        Map<String, Object> summary = Json.object(
                "format",
                FORMAT,
                "scenario",
                result.scenario().name(),
                "seed",
                result.scenario().get(RunKeys.SEED),
                "world",
                result.world(),
                "cycles",
                result.cycles(),
                "simulated_s",
                Cycle.startS(result.cycles()),
                "wall_s",
                result.wallS(),
                "complete",
                result.complete(),
                "passed",
                result.passed(),
                "verdict",
                result.verdict(),
                "strict",
                result.strict(),
                "story",
                result.story(),
                "checks",
                checks(result),
                "shortfalls",
                result.shortfalls().stream()
                        .map(one -> Json.object(
                                "kind",
                                Field.label(one.kind()),
                                "what",
                                one.what(),
                                "why",
                                one.why(),
                                "fails",
                                one.fails(result.strict())))
                        .toList(),
                "patches",
                result.patches().stream()
                        .map(one -> Json.object(
                                "name",
                                one.name(),
                                "state",
                                Field.label(one.state()),
                                "code_dropped",
                                one.codeDropped()))
                        .toList(),
                "packed_files",
                packedFiles(result),
                "outputs_sha256",
                result.outputsSha256(),
                "metrics",
                metrics);
        summary.putAll(more);
        return Json.text(summary);
    }

    private static List<Map<String, Object>> packedFiles(RunResult result) {
        return PackedFileStatus.of(result.scenario()).stream()
                .map(status -> Json.object(
                        "file",
                        status.file(),
                        "validated",
                        status.verdict().isPresent(),
                        "on_this_software",
                        status.onThisSoftware(),
                        "words",
                        status.sentence()))
                .toList();
    }

    private static List<Map<String, Object>> checks(RunResult result) {
        return result.checks().stream()
                .map(check -> Json.object(
                        "metric",
                        check.metric().key(),
                        "min",
                        check.min(),
                        "max",
                        check.max(),
                        "value",
                        result.metrics().get(check.metric()),
                        "passed",
                        result.holds(check),
                        "expects_failure",
                        check.expectedFailure().isPresent()))
                .toList();
    }

    public static List<String> lines(RunResult result) {
        Metrics metrics = result.metrics();
        List<String> lines = new ArrayList<>();
        lines.add(Words.oneLine(result.scenario().name()) + ", seed "
                + result.scenario().get(RunKeys.SEED) + ", " + result.world() + " world: " + result.cycles()
                + " cycles ("
                + Clock.text(result.cycles())
                + ") in " + Words.rounded(result.wallS(), 2) + " s");
        result.scenario()
                .find(RunKeys.SOFTWARE)
                .ifPresent(one -> lines.add("  Flight software: " + Words.oneLine(one.words())));
        WordUtils.wrap(result.story(), STORY_COLUMNS).lines().forEach(line -> lines.add("  " + line));
        if (!result.patches().isEmpty()) {
            lines.add("  " + PatchOutcome.sentence(result.patches()));
        }
        PackedFileStatus.of(result.scenario()).forEach(status -> lines.add("  " + status.sentence()));
        lines.add("");
        KeyFigure.of(metrics).forEach(figure -> lines.add(figure.line()));
        for (Check check : result.checks()) {
            lines.add("  " + (result.holds(check) ? "ok    " : "FAIL  ")
                    + check.metric().key() + " is " + metrics.text(check.metric()) + "; must be " + check.demand());
        }
        if (result.checks().stream().anyMatch(check -> Double.isNaN(metrics.get(check.metric())))) {
            lines.add("  n/a: the run gave nothing to measure. Knowledge counts only after the first 20 min.");
        }
        result.shortfalls().forEach(one -> lines.add(one.line(result.strict())));
        lines.add(result.verdict());
        return lines;
    }
}
