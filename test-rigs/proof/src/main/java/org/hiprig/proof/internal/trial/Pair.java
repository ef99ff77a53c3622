package org.hiprig.proof.internal.trial;

import java.util.Optional;
import org.hiprig.proof.internal.suite.Case;
import org.hiprig.proof.internal.suite.Measure;

/** One case on one seed, without the patch and with it; or else with the old build and the new. */
public record Pair(Case ofCase, long seed, Trial baseline, Trial patched, boolean ofBuilds) {
    public static final long MAX_STEPS = 100_000;

    /** Pointing counts only in lock, so a patch that is in lock for this much more of the time has more of it to show. */
    private static final double MORE_LOCK_PERCENT = 10;

    public Pair(Case ofCase, long seed, Trial baseline, Trial patched) {
        this(ofCase, seed, baseline, patched, false);
    }

    /** Whether the two runs' values of a measure stand for the same thing. */
    public boolean isComparable(Measure measure) {
        if (ofBuilds && !baseline.failure().isEmpty()) {
            return false;
        }
        return measure != Measure.POINTING_ARCMIN
                || baseline.get(Measure.LOCK_PERCENT) - patched.get(Measure.LOCK_PERCENT) <= MORE_LOCK_PERCENT;
    }

    public boolean differs() {
        return baseline.behaviour() != patched.behaviour();
    }

    /** What is wrong with the patch's run whatever the measures say. */
    public Optional<String> breakdown() {
        if (ofBuilds) {
            return Optional.of(patched.failure())
                    .filter(why -> !why.isEmpty())
                    .map(why -> "the new build broke down " + why);
        }
        if (!patched.failure().isEmpty() && baseline.failure().isEmpty()) {
            return Optional.of("the code was dropped " + patched.failure());
        }
        return patched.activations() > baseline.activations()
                ? Optional.empty()
                : Optional.of("the patch never came into force");
    }

    /** How the code overran what flight code may take. */
    public Optional<String> overBudget() {
        if (patched.mostSteps() > MAX_STEPS) {
            return Optional.of(
                    "one call of the code takes " + patched.mostSteps() + " steps of " + MAX_STEPS + " allowed");
        }
        return patched.allocations() == 0
                ? Optional.empty()
                : Optional.of("the code allocates: " + patched.allocations()
                        + " objects or arrays in one run. Make them once, in fields");
    }
}
