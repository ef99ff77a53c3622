package org.hiprig.proof.internal.validation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.hiprig.proof.internal.suite.Case;
import org.hiprig.results.internal.Flights;
import org.hiprig.results.internal.metrics.RunResult;
import org.hiprig.scenario.internal.Metric;
import org.hiprig.scenario.internal.Metrics;

/** Flies a few cases on the emulated LEON3. The target binary must give the bits of the fast build, or that build's proof is not its own. */
final class TargetStage {
    static final String NAME = "target";

    /** Between them these run both filters, a firing in the dark, the on-time limit and a recovery. */
    private static final List<String> PREFERRED = List.of("apogee", "occultation", "gyro-fault", "perigee");

    private static final double NOTABLE_GROWTH = 1.2;
    private static final List<Metric> USAGE = List.of(
            Metric.INSTRUCTIONS_MEAN,
            Metric.INSTRUCTIONS_MAX,
            Metric.INSTRUCTIONS_MAX_AFTER_BOOT,
            Metric.STACK_BYTES,
            Metric.IMAGE_BYTES);

    private final Flights flights;
    private final List<Case> cases;
    private final BuildValidation.Build candidate;
    private final BuildValidation.Build baseline;
    private final List<String> faults = new ArrayList<>();

    TargetStage(Flights flights, List<Case> all, BuildValidation.Build candidate, BuildValidation.Build baseline) {
        this.flights = flights;
        this.candidate = candidate;
        this.baseline = baseline;
        cases = all.stream()
                .sorted(Comparator.comparing(one -> !PREFERRED.contains(one.name())))
                .limit(PREFERRED.size())
                .toList();
    }

    Stage run(Consumer<String> caveat) {
        Metrics now = worst(candidate);
        Metrics before = worst(baseline);
        List<String> evidence = new ArrayList<>(List.of("target and fast build give the same bits in "
                + cases.stream().map(Case::name).collect(Collectors.joining(", "))));
        for (Metric metric : USAGE) {
            double ratio = now.get(metric) / before.get(metric);
            evidence.add(metric.key() + " is " + now.text(metric)
                    + (Double.isNaN(ratio)
                            ? "; the baseline has no target binary"
                            : " against the baseline's " + before.text(metric)));
            if (ratio > NOTABLE_GROWTH) {
                caveat.accept("with " + metric.key() + " UP " + Math.round(100 * (ratio - 1)) + " %");
            }
        }
        return Stage.of(NAME, faults, evidence);
    }

    /** The largest usage in any of the cases. */
    private Metrics worst(BuildValidation.Build build) {
        Metrics worst = new Metrics();
        for (Case one : build.target().isEmpty() || !faults.isEmpty() ? List.<Case>of() : cases) {
            String target = build.target().orElseThrow();
            RunResult onTarget = flights.fly(one.scenario().withSoftware(target));
            if (!onTarget.outputsSha256()
                    .equals(flights.fly(one.scenario().withSoftware(build.fast()))
                            .outputsSha256())) {
                faults.add(one.name() + ": " + target + " and " + build.fast() + " give different outputs"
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
