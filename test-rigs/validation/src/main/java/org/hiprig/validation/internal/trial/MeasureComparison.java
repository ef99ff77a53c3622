package org.hiprig.validation.internal.trial;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.stat.StatUtils;
import org.hiprig.input.internal.Words;
import org.hiprig.scenario.internal.TimelineKeys;
import org.hiprig.validation.internal.suite.Case;
import org.hiprig.vehicle.internal.judging.Measure;

/**
 * One measure in one case, with baseline and patch on the same seeds.
 *
 * @param flown how many seeds the case has flown
 * @param compared those of its runs in which both have a value, by their numbers
 * @param lacking in how many runs only the baseline has a value
 * @param risk the chance of a false alarm that this one comparison may have
 */
public record MeasureComparison(
        Case ofCase,
        Measure measure,
        int flown,
        int[] compared,
        int lacking,
        double[] baseline,
        double[] patched,
        double risk) {
    /** A case that may never fly more than this could hide harm that comes in one run of four. */
    public static final int FEWEST_RUNS = 10;

    /** Each end of the interval fails with this chance. */
    public static final double INTERVAL_RISK = 0.05;

    private static final double SIGNIFICANT_RISK = 0.005;

    /** Where runs scatter, a margin is at least this share of the baseline's mean. */
    private static final double SHARE_OF_MEAN = 0.15;

    /** Student's t by degrees of freedom and risk. Each takes a search to find, and a validation asks for the same few. */
    private static final Map<List<Double>, Double> STUDENT = new ConcurrentHashMap<>();

    /** How a difference stands to its margin. */
    public enum Outcome {
        WITHIN_MARGIN,
        WORSE,
        TOO_FEW_RUNS,
        /** The baseline's flights had no time that counts for the measure. */
        NOT_JUDGED
    }

    /** Every measure that applies to a case, over its pairs in the order of their seeds. */
    public static List<MeasureComparison> of(List<TrialPair> pairs, double risk) {
        Case ofCase = pairs.get(0).ofCase();
        return ofCase.compared().stream()
                .filter(measure -> !measure.equals(Measure.CHECKS_PERCENT)
                        || !ofCase.scenario().get(TimelineKeys.CHECKS).isEmpty())
                .map(measure -> of(
                        ofCase,
                        measure,
                        pairs.stream()
                                .mapToDouble(pair -> pair.baseline().get(measure))
                                .toArray(),
                        pairs.stream()
                                .mapToDouble(pair -> pair.patched().get(measure))
                                .toArray(),
                        risk))
                .toList();
    }

    /** From a value for each run, or for each day; NaN where there is none. */
    public static MeasureComparison of(Case ofCase, Measure measure, double[] baseline, double[] patched, double risk) {
        int[] compared = IntStream.range(0, baseline.length)
                .filter(run -> !Double.isNaN(baseline[run]) && !Double.isNaN(patched[run]))
                .toArray();
        int lacking = (int) Arrays.stream(baseline)
                        .filter(value -> !Double.isNaN(value))
                        .count()
                - compared.length;
        double scale = measure.isRelative()
                ? 100
                        / Math.max(
                                1,
                                IntStream.of(compared)
                                        .mapToDouble(run -> baseline[run])
                                        .average()
                                        .orElse(0))
                : 1;
        return new MeasureComparison(
                ofCase,
                measure,
                baseline.length,
                compared,
                lacking,
                IntStream.of(compared).mapToDouble(run -> scale * baseline[run]).toArray(),
                IntStream.of(compared).mapToDouble(run -> scale * patched[run]).toArray(),
                risk);
    }

    /** NaN for no values. */
    public static double mean(double[] values) {
        return StatUtils.mean(values);
    }

    /** How far the true mean may lie to one side of that of a sample, but for a risk, by Student's t. */
    public static double reach(double[] sample, double risk) {
        if (sample.length < 2) {
            return Double.POSITIVE_INFINITY;
        }
        double error = Math.sqrt(StatUtils.variance(sample) / sample.length);
        return error == 0
                ? 0
                : error
                        * STUDENT.computeIfAbsent(
                                List.of(sample.length - 1.0, risk),
                                key -> new TDistribution(key.get(0)).inverseCumulativeProbability(1 - risk));
    }

    public int runs() {
        return baseline.length;
    }

    private double[] differences() {
        return IntStream.range(0, runs())
                .mapToDouble(i -> patched[i] - baseline[i])
                .toArray();
    }

    public double difference() {
        return mean(differences());
    }

    /** Of the 90 % interval of the mean difference. */
    public double halfWidth() {
        return reach(differences(), INTERVAL_RISK);
    }

    public double margin() {
        double given = ofCase.criteria().margin(measure);
        return ofCase.criteria().scatter() && runs() > 0
                ? Math.max(given, Math.max(Math.sqrt(StatUtils.variance(baseline)), SHARE_OF_MEAN * mean(baseline)))
                : given;
    }

    public boolean isClearlyWorse() {
        return difference() - reach(differences(), risk) > margin();
    }

    /** Whether the patch is worse at all, inside its margin or not. */
    public boolean isSignificantlyWorse() {
        return difference() - reach(differences(), SIGNIFICANT_RISK) > 0;
    }

    /** At the last seed a difference beyond the margin is no pass either way, so the usual confidence is enough to name it. */
    public Outcome outcome() {
        if (runs() + lacking == 0) {
            return Outcome.NOT_JUDGED;
        }
        if (flown >= ofCase.runs() ? difference() - halfWidth() > margin() : isClearlyWorse()) {
            return Outcome.WORSE;
        }
        return flown >= ofCase.firstRuns()
                        && ofCase.runs() >= FEWEST_RUNS
                        && runs() > lacking
                        && difference() + halfWidth() <= margin()
                ? Outcome.WITHIN_MARGIN
                : Outcome.TOO_FEW_RUNS;
    }

    /** How much of its margin the mean difference takes; 0 if there is none. */
    public double strain() {
        return runs() == 0 ? 0 : difference() / Math.max(margin(), Double.MIN_NORMAL);
    }

    /** The run in which the patch fell furthest behind; the first if none could be compared. */
    public int worstRun() {
        return IntStream.range(0, runs())
                .boxed()
                .max(Comparator.comparingDouble(run -> patched[run] - baseline[run]))
                .map(run -> compared[run])
                .orElse(0);
    }

    public long worstSeed() {
        return ofCase.seed(worstRun());
    }

    public String interval() {
        return runs() < 2
                ? "unknown"
                : Words.rounded(difference() - halfWidth(), 3) + " to " + Words.rounded(difference() + halfWidth(), 3);
    }

    public String finding() {
        if (runs() <= lacking) {
            return ofCase.name() + ": " + measure.words() + " could be compared on only " + runs() + " of " + flown
                    + " seeds";
        }
        return ofCase.name() + ": "
                + (outcome() == Outcome.TOO_FEW_RUNS
                        ? "too few runs to tell in " + measure.words() + ", which differs by "
                        : measure.words() + " is worse by ")
                + Words.rounded(difference(), 3) + " " + measure.unit() + " (" + interval() + " on " + runs()
                + " seeds); the margin is " + Words.rounded(margin(), 3);
    }
}
