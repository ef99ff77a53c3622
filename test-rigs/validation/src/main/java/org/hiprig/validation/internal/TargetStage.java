package org.hiprig.validation.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.hiprig.results.internal.Flights;
import org.hiprig.results.internal.score.RunResult;
import org.hiprig.scenario.internal.BenchMetric;
import org.hiprig.scenario.internal.Metric;
import org.hiprig.scenario.internal.Metrics;
import org.hiprig.scenario.internal.SoftwareChoice;
import org.hiprig.validation.internal.suite.Case;

/** Flies a few cases on the emulated LEON3. The target binary must give the bits of the fast build, or that build's proof is not its own. */
final class TargetStage {
    static final String NAME = "target";

    private static final int CASES = 4;
    private static final double NOTABLE_GROWTH = 1.2;
    private static final List<Metric> USAGE = List.of(
            BenchMetric.INSTRUCTIONS_MEAN,
            BenchMetric.INSTRUCTIONS_MAX,
            BenchMetric.INSTRUCTIONS_MAX_AFTER_BOOT,
            BenchMetric.STACK_BYTES,
            BenchMetric.IMAGE_BYTES);

    private final Flights flights;
    private final List<Case> cases;
    private final StageContext context;
    private final List<String> faults = new ArrayList<>();

    TargetStage(StageContext context) {
        this.context = context;
        flights = context.trials().flights();
        cases = context.suite().cases().stream()
                .sorted(Comparator.comparing(
                        ofCase -> !ofCase.judging().targetCases().contains(ofCase.name())))
                .limit(CASES)
                .toList();
    }

    Stage run(Build candidate, Build baseline) {
        Metrics now = worst(candidate, faults::add);
        // A fault of the baseline's binary is none of the new build's.
        Metrics before = worst(
                baseline,
                fault -> context.evidence()
                        .add(new Caveat("", "The baseline's use of the target is known only in part. " + fault + ".")));
        List<String> evidence = new ArrayList<>(List.of("target and fast build give the same bits in "
                + cases.stream().map(Case::name).collect(Collectors.joining(", "))));
        for (Metric metric : USAGE) {
            double ratio = now.get(metric) / before.get(metric);
            evidence.add(metric.key() + " is " + now.text(metric)
                    + (Double.isNaN(ratio)
                            ? "; the baseline has no such figure"
                            : " against the baseline's " + before.text(metric)));
            if (ratio > NOTABLE_GROWTH) {
                long percent = Math.round(100 * (ratio - 1));
                context.evidence()
                        .add(new Caveat(
                                "with " + metric.key() + " UP " + percent + " %",
                                "On the target " + metric.key() + " is up by " + percent
                                        + " %, and no limit was held against it."));
            }
        }
        return Stage.of(NAME, faults, evidence);
    }

    /** The largest usage in any of the cases. */
    private Metrics worst(Build build, Consumer<String> fault) {
        Metrics worst = new Metrics();
        for (Case flownCase : build.target().isEmpty() || !faults.isEmpty() ? List.<Case>of() : cases) {
            SoftwareChoice.Image target = build.target().orElseThrow();
            String module = build.module()
                    .map(image -> Build.copy(image, context.scratch()))
                    .orElse(SoftwareChoice.BUILT_IN);
            RunResult onTarget = flights.fly(flownCase.scenario().withSoftware(Build.copy(target, context.scratch())));
            if (!onTarget.outputsSha256()
                    .equals(flights.fly(flownCase.scenario().withSoftware(module))
                            .outputsSha256())) {
                fault.accept(
                        flownCase.name() + ": " + target.file() + " and " + build.name() + " give different outputs"
                                + (onTarget.complete()
                                        ? ". Build both again from one source, and look for undefined behaviour"
                                        : "; on the target " + onTarget.verdict()));
                break;
            }
            USAGE.stream()
                    .filter(metric -> !(worst.get(metric) >= onTarget.metrics().get(metric)))
                    .forEach(metric -> worst.put(metric, onTarget.metrics().get(metric)));
        }
        return worst;
    }
}
