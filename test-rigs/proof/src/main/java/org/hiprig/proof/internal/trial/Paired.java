package org.hiprig.proof.internal.trial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.stat.StatUtils;
import org.hiprig.input.internal.Words;
import org.hiprig.proof.internal.suite.Case;
import org.hiprig.proof.internal.suite.Measure;
import org.hiprig.scenario.internal.TimelineKeys;

/**
 * One measure in one case, with baseline and patch on the same seeds.
 *
 * @param flown how many seeds the case has flown
 * @param compared those of its runs in which the measure can be compared, by their numbers
 * @param error the standard error of the mean difference
 */
public record Paired(
        Case ofCase, Measure measure, int flown, int[] compared, double[] baseline, double[] patched, double error) {
    /** A case that may never fly more than this could hide harm that comes in one run of four. */
    public static final int FEWEST_RUNS = 10;

    /** Each end of the interval holds with this chance. */
    private static final double CONFIDENCE = 0.95;

    /** What is judged before the last seed, or on a hint of the search, is judged many times over and must be far surer. */
    private static final double BEYOND_DOUBT = 0.9995;

    private static final double SIGNIFICANT = 0.995;

    /** Where runs scatter, a margin is at least this share of the baseline's mean. */
    private static final double SHARE_OF_MEAN = 0.15;

    /** How a difference stands to its margin. */
    public enum Outcome {
        WITHIN_MARGIN,
        WORSE,
        TOO_FEW_RUNS
    }

    /** Every measure that applies and can be compared on most seeds, over pairs of one case in the order of their seeds. */
    public static List<Paired> of(List<Pair> pairs) {
        Case ofCase = pairs.get(0).ofCase();
        List<Paired> all = new ArrayList<>();
        for (Measure measure : Measure.compared()) {
            int[] compared = IntStream.range(0, pairs.size())
                    .filter(run -> pairs.get(run).isComparable(measure))
                    .toArray();
            if (2 * compared.length > pairs.size()
                    && (measure != Measure.CHECKS_PERCENT
                            || !ofCase.scenario().get(TimelineKeys.CHECKS).isEmpty())) {
                all.add(of(
                        ofCase,
                        measure,
                        pairs.size(),
                        compared,
                        Arrays.stream(compared)
                                .mapToDouble(run -> pairs.get(run).baseline().get(measure))
                                .toArray(),
                        Arrays.stream(compared)
                                .mapToDouble(run -> pairs.get(run).patched().get(measure))
                                .toArray()));
            }
        }
        return all;
    }

    static Paired of(Case ofCase, Measure measure, int flown, int[] compared, double[] baseline, double[] patched) {
        int n = baseline.length;
        double scale = measure == Measure.GAS_PERCENT ? 100 / Math.max(1, mean(baseline)) : 1;
        double[] differences = IntStream.range(0, n)
                .mapToDouble(i -> scale * (patched[i] - baseline[i]))
                .toArray();
        return new Paired(
                ofCase,
                measure,
                flown,
                compared,
                Arrays.stream(baseline).map(one -> one * scale).toArray(),
                Arrays.stream(patched).map(one -> one * scale).toArray(),
                n < 2 ? Double.POSITIVE_INFINITY : deviation(differences) / Math.sqrt(n));
    }

    public static double mean(double[] values) {
        return Arrays.stream(values).average().orElseThrow();
    }

    private static double deviation(double[] values) {
        return Math.sqrt(StatUtils.variance(values));
    }

    public int runs() {
        return baseline.length;
    }

    public double difference() {
        return mean(patched) - mean(baseline);
    }

    /** Of the 90 % interval of the mean difference, by Student's t. */
    public double halfWidth() {
        return reach(CONFIDENCE);
    }

    private double reach(double confidence) {
        return runs() < 2 || error == 0
                ? error
                : new TDistribution(runs() - 1.0).inverseCumulativeProbability(confidence) * error;
    }

    public double margin() {
        return ofCase.scatter()
                ? Math.max(ofCase.margin(measure), Math.max(deviation(baseline), SHARE_OF_MEAN * mean(baseline)))
                : ofCase.margin(measure);
    }

    public boolean isClearlyWorse() {
        return difference() - reach(BEYOND_DOUBT) > margin();
    }

    /** Whether the patch is worse at all, inside its margin or not. */
    public boolean isSignificantlyWorse() {
        return difference() - reach(SIGNIFICANT) > 0;
    }

    public Outcome outcome() {
        if (flown >= ofCase.runs() ? difference() - halfWidth() > margin() : isClearlyWorse()) {
            return Outcome.WORSE;
        }
        return flown >= ofCase.firstRuns() && ofCase.runs() >= FEWEST_RUNS && difference() + halfWidth() <= margin()
                ? Outcome.WITHIN_MARGIN
                : Outcome.TOO_FEW_RUNS;
    }

    /** How much of its margin the mean difference takes. */
    public double strain() {
        return difference() / Math.max(margin(), Double.MIN_NORMAL);
    }

    /** The run in which the patch fell furthest behind. */
    public int worstRun() {
        return IntStream.range(0, runs())
                .boxed()
                .max(Comparator.comparingDouble(run -> patched[run] - baseline[run]))
                .map(run -> compared[run])
                .orElseThrow();
    }

    public long worstSeed() {
        return ofCase.seed(worstRun());
    }

    public String interval() {
        return Double.isInfinite(error)
                ? "unknown"
                : Words.rounded(difference() - halfWidth(), 3) + " to " + Words.rounded(difference() + halfWidth(), 3);
    }

    public String finding() {
        return ofCase.name() + ": "
                + (outcome() == Outcome.TOO_FEW_RUNS
                        ? "too few runs to tell in " + measure.words() + ", which differs by "
                        : measure.words() + " is worse by ")
                + Words.rounded(difference(), 3) + " " + measure.unit() + " (" + interval() + " on " + runs()
                + " seeds); the margin is " + Words.rounded(margin(), 3);
    }
}
