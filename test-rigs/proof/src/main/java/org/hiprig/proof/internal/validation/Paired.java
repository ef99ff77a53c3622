package org.hiprig.proof.internal.validation;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hiprig.input.internal.Words;
import org.hiprig.scenario.internal.RunKeys;

/**
 * One measure in one case, with baseline and patch on the same seeds.
 *
 * @param halfWidth of the 90 % interval of the mean difference by Student's t, so that each end holds with 95 %
 */
record Paired(Suite.Case ofCase, Measure measure, double[] baseline, double[] patched, double halfWidth) {
    /** Fewer runs than this, even if alike, could hide harm that comes in one run of four. */
    static final int FEWEST_RUNS = 10;

    enum Outcome {
        WITHIN_MARGIN,
        WORSE,
        TOO_FEW_RUNS
    }

    static Paired of(Suite.Case ofCase, Measure measure, double[] baseline, double[] patched) {
        int n = baseline.length;
        double scale = measure == Measure.GAS_PERCENT ? 100 / Math.max(1, mean(baseline)) : 1;
        double[] differences = IntStream.range(0, n)
                .mapToDouble(i -> scale * (patched[i] - baseline[i]))
                .toArray();
        double mean = mean(differences);
        double halfWidth = n < 2
                ? Double.POSITIVE_INFINITY
                : new TDistribution(n - 1.0).inverseCumulativeProbability(0.95)
                        * Math.sqrt(Arrays.stream(differences)
                                        .map(one -> (one - mean) * (one - mean))
                                        .sum()
                                / (n - 1)
                                / n);
        return new Paired(
                ofCase,
                measure,
                Arrays.stream(baseline).map(one -> one * scale).toArray(),
                Arrays.stream(patched).map(one -> one * scale).toArray(),
                halfWidth);
    }

    static double mean(double[] values) {
        return Arrays.stream(values).average().orElseThrow();
    }

    double difference() {
        return mean(patched) - mean(baseline);
    }

    double margin() {
        return Objects.requireNonNull(ofCase.margins().get(measure));
    }

    Outcome outcome() {
        if (difference() - halfWidth > margin()) {
            return Outcome.WORSE;
        }
        return baseline.length >= FEWEST_RUNS && difference() + halfWidth <= margin()
                ? Outcome.WITHIN_MARGIN
                : Outcome.TOO_FEW_RUNS;
    }

    /** How much of its margin the interval's upper end takes. */
    double strain() {
        return (difference() + halfWidth) / Math.max(margin(), Double.MIN_NORMAL);
    }

    long seed(int run) {
        return ofCase.scenario().get(RunKeys.SEED) + run;
    }

    /** The seed on which the patch fell furthest behind. */
    long worstSeed() {
        return seed(IntStream.range(0, baseline.length)
                .boxed()
                .max(Comparator.comparingDouble(run -> patched[run] - baseline[run]))
                .orElseThrow());
    }

    String interval() {
        return Double.isInfinite(halfWidth)
                ? "unknown"
                : Words.rounded(difference() - halfWidth, 3) + " to " + Words.rounded(difference() + halfWidth, 3);
    }

    String finding() {
        return ofCase.name() + ": "
                + (outcome() == Outcome.WORSE
                        ? measure.words() + " is worse by "
                        : "too few runs to tell in " + measure.words() + ", which differs by ")
                + Words.rounded(difference(), 3) + " " + measure.unit() + " (" + interval() + "); the margin is "
                + Words.plain(margin());
    }
}
