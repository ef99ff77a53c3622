package org.hiprig.results.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.text.WordUtils;
import org.hiprig.input.internal.Words;
import org.hiprig.obsw.internal.contract.Field;
import org.hiprig.output.internal.files.JunitXml;
import org.hiprig.output.internal.text.Json;
import org.hiprig.results.internal.score.RunResult;
import org.hiprig.scenario.internal.Check;
import org.hiprig.scenario.internal.Excerpt;
import org.hiprig.scenario.internal.Metric;
import org.hiprig.scenario.internal.Metrics;
import org.hiprig.scenario.internal.RunKeys;
import org.hiprig.scenario.internal.TimeUnits;
import org.hiprig.vehicle.internal.Vehicle;

/** A run's result as summary.json, as junit.xml, and as lines for a terminal. */
public final class Summary {
    private static final int FORMAT = 1;
    private static final int STORY_COLUMNS = 78;

    private Summary() {}

    public static String json(RunResult result) {
        return json(result, Map.of());
    }

    /** With more keys at its end. */
    public static String json(RunResult result, Map<String, Object> more) {
        Map<String, Object> metrics = new LinkedHashMap<>();
        for (Metric metric : result.scenario().dictionary().metrics()) {
            metrics.put(metric.key(), result.metrics().get(metric));
        }

        Map<String, Object> summary = Json.object("format", FORMAT)
                .with("scenario", result.scenario().name())
                .with("seed", result.scenario().get(RunKeys.SEED))
                .with("world", result.world())
                .with("cycles", result.cycles())
                .with("simulated_s", result.scenario().period().startS(result.cycles()))
                .with("wall_s", result.wallS())
                .with("complete", result.complete())
                .with("passed", result.passed())
                .with("verdict", result.verdict())
                .with("strict", result.strict())
                .with("story", result.story())
                .with("checks", checks(result))
                .with(
                        "shortfalls",
                        result.shortfalls().stream()
                                .map(shortfall -> Json.object("kind", Field.label(shortfall.kind()))
                                        .with("what", shortfall.what())
                                        .with("why", shortfall.why())
                                        .with("fails", shortfall.fails(result.strict())))
                                .toList());
        summary.putAll(result.account().summaryKeys());
        summary.put("outputs_sha256", result.outputsSha256());
        summary.put("metrics", metrics);
        summary.putAll(more);
        return Json.text(summary);
    }

    private static List<Json.Members> checks(RunResult result) {
        return result.checks().stream()
                .map(check -> subject(check.metric(), result.scenario().units())
                        .with("min", check.min())
                        .with("max", check.max())
                        .with("value", result.metrics().get(check.metric()))
                        .with("passed", result.holds(check))
                        .with("expects_failure", check.expectedFailure().isPresent()))
                .toList();
    }

    private static Json.Members subject(Metric metric, TimeUnits units) {
        return metric instanceof Excerpt excerpt
                ? Json.object(excerpt.column().isPresent() ? "column" : "metric", excerpt.subject())
                        .with("from_s", excerpt.from().seconds(units))
                        .with(
                                "to_s",
                                excerpt.to().map(time -> time.seconds(units)).orElse(Double.NaN))
                : Json.object("metric", metric.key());
    }

    public static List<String> lines(RunResult result) {
        Metrics metrics = result.metrics();
        List<String> lines = new ArrayList<>();
        lines.add(Words.oneLine(result.scenario().name()) + ", seed "
                + result.scenario().get(RunKeys.SEED) + ", " + result.world() + " world: " + result.cycles()
                + " cycles ("
                + result.scenario().period().clock(result.cycles())
                + ") in " + Words.rounded(result.wallS(), 2) + " s");
        result.scenario()
                .find(RunKeys.SOFTWARE)
                .ifPresent(choice -> lines.add("  Flight software: " + Words.oneLine(choice.words())));
        WordUtils.wrap(result.story(), STORY_COLUMNS).lines().forEach(line -> lines.add("  " + line));
        result.account().notes().forEach(note -> lines.add("  " + note));
        lines.add("");
        result.figures().forEach(figure -> lines.add(figure.line()));
        for (Check check : result.checks()) {
            lines.add("  " + (result.holds(check) ? "ok    " : "FAIL  ")
                    + check.metric().key() + " is " + metrics.text(check.metric()) + "; must be " + check.demand());
        }
        if (result.checks().stream().anyMatch(check -> Double.isNaN(metrics.get(check.metric())))) {
            lines.add(("  n/a: the run gave nothing to measure. "
                            + Vehicle.of(result.scenario())
                                    .presentation(result.scenario())
                                    .whyUnmeasured())
                    .stripTrailing());
        }
        result.shortfalls().forEach(shortfall -> lines.add(shortfall.line(result.strict())));
        lines.add(result.verdict());
        return lines;
    }

    public static String junitXml(RunResult result) {
        List<JunitXml.Case> cases = new ArrayList<>();
        if (!result.complete()) {
            cases.add(new JunitXml.Case("the run reaches its end", false, result.verdict()));
        }
        result.checks()
                .forEach(check -> cases.add(new JunitXml.Case(
                        check.metric().key() + " " + check.limits(),
                        result.holds(check),
                        "measured " + result.metrics().text(check.metric()))));
        result.shortfalls()
                .forEach(shortfall -> cases.add(new JunitXml.Case(
                        shortfall.what(), false, shortfall.why(), !shortfall.fails(result.strict()))));
        return JunitXml.of(result.scenario().name(), result.wallS(), cases);
    }
}
