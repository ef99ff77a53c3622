package org.hiprig.validation.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.distribution.discrete.BinomialDistribution;
import org.hiprig.input.internal.Words;
import org.hiprig.validation.internal.suite.Case;
import org.hiprig.validation.internal.suite.Requirement;
import org.hiprig.validation.internal.trial.MeasureComparison;
import org.hiprig.validation.internal.trial.TrialPair;

/**
 * How the runs of one case, or the days of a long flight, stand to one requirement.
 *
 * @param worst the pair in which the change has its worst value
 * @param baseline the baseline's worst value; NaN if it has none, and the same for {@code patched}
 * @param breaches on how many seeds or days the change breaks it
 */
record Compliance(
        Requirement requirement,
        TrialPair worst,
        double baseline,
        double patched,
        int breaches,
        int of,
        Status status) {
    /** Luck can give the change one breach more than the baseline in so many seeds. */
    private static final int SEEDS_FOR_A_BREACH = 40;

    /** From the best to the worst. */
    enum Status {
        MET,
        /** The change broke it so seldom that luck explains that. */
        BROKEN_BY_LUCK,
        NOT_MET_BY_BASELINE,
        /** No flight had time that counts for its measure. */
        NOT_JUDGED,
        TOO_FEW_RUNS,
        BROKEN
    }

    /** For each requirement of the case to which the pairs belong. {@code risk} is the chance of a false alarm that each test may have. */
    static List<Compliance> ofSeeds(List<TrialPair> pairs, double risk) {
        Case ofCase = pairs.get(0).ofCase();
        return ofCase.criteria().held().stream()
                .map(requirement -> {
                    double[] baseline = pairs.stream()
                            .mapToDouble(pair -> pair.baseline().get(requirement.measure()))
                            .toArray();
                    double[] patched = pairs.stream()
                            .mapToDouble(pair -> pair.patched().get(requirement.measure()))
                            .toArray();
                    int worst = IntStream.range(0, pairs.size())
                            .filter(run -> patched[run] == largest(patched))
                            .findFirst()
                            .orElse(0);
                    return of(
                            requirement,
                            pairs.get(worst),
                            baseline,
                            patched,
                            status(requirement, baseline, patched, pairs.size() >= ofCase.runs(), risk));
                })
                .toList();
    }

    static Compliance of(Requirement requirement, TrialPair worst, double[] baseline, double[] patched, Status status) {
        return new Compliance(
                requirement,
                worst,
                largest(baseline),
                largest(patched),
                requirement.breaches(patched),
                patched.length,
                status);
    }

    private static double largest(double[] values) {
        return Arrays.stream(values).filter(value -> !Double.isNaN(value)).max().orElse(Double.NaN);
    }

    /**
     * If the change is harmless, a seed on which just one of the two breaks the limit is as likely to be either's. So a breach is
     * the change's own if the sign test rules that out, or if its mean is clearly beyond a limit that the baseline always meets.
     */
    static Status status(Requirement requirement, double[] baseline, double[] patched, boolean lastSeed, double risk) {
        double[] measured =
                Arrays.stream(patched).filter(value -> !Double.isNaN(value)).toArray();
        double max = requirement.max();
        int breaches = requirement.breaches(patched);
        if (requirement.isMetBy(patched)) {
            return measured.length == 0 ? Status.NOT_JUDGED : Status.MET;
        }
        int inBoth = (int) IntStream.range(0, patched.length)
                .filter(run -> patched[run] > max && baseline[run] > max)
                .count();
        int ofBaseline = requirement.breaches(baseline);
        double chance = breaches == inBoth
                ? 1
                : 1
                        - new BinomialDistribution(breaches + ofBaseline - 2 * inBoth, 0.5)
                                .cumulativeProbability(breaches - inBoth - 1);
        if (chance <= risk
                || (ofBaseline == 0
                        && ((lastSeed && chance <= MeasureComparison.INTERVAL_RISK)
                                || MeasureComparison.mean(measured) - MeasureComparison.reach(measured, risk) > max))) {
            return Status.BROKEN;
        }
        return ofUnclearBreach(requirement, baseline, patched, lastSeed);
    }

    private static Status ofUnclearBreach(
            Requirement requirement, double[] baseline, double[] patched, boolean lastSeed) {
        boolean rare =
                (requirement.breaches(patched) - requirement.breaches(baseline)) * SEEDS_FOR_A_BREACH <= patched.length;
        // A share of the runs cannot be told from the first few.
        boolean mayYetHold = requirement.inPercent() < Requirement.ALWAYS && !lastSeed;
        if (mayYetHold || !(rare || (lastSeed && !requirement.isMetBy(baseline)))) {
            return Status.TOO_FEW_RUNS;
        }
        return requirement.isMetBy(baseline) ? Status.BROKEN_BY_LUCK : Status.NOT_MET_BY_BASELINE;
    }

    String finding() {
        String demand = worst.ofCase().name() + ": " + requirement.id() + " asks for " + requirement.limit();
        return status == Status.NOT_JUDGED
                ? demand + ", and was not judged, since no time counted for that measure"
                : demand + "; the " + worst.change().noun() + " has " + Words.rounded(patched, 3) + " and the baseline "
                        + (Double.isNaN(baseline) ? "no value" : Words.rounded(baseline, 3));
    }
}
