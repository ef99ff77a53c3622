package org.hiprig.proof.internal.validation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hiprig.proof.internal.suite.Case;
import org.hiprig.proof.internal.suite.Measure;
import org.hiprig.proof.internal.trial.Pair;
import org.hiprig.proof.internal.trial.Paired;
import org.hiprig.proof.internal.trial.Trial;
import org.hiprig.proof.internal.trial.Trials;

/**
 * Baseline and patch through a suite's cases, on the same seeds. It flies in rounds, stops at the first round that shows a
 * clear failure, and gives more seeds only to the cases that are still undecided.
 */
final class ClosedLoopStage {
    static final String NAME = "closed-loop";

    private static final int SECOND_ROUND = 3;

    private final Trials trials;
    private final Repeats repeats;
    private final List<Case> cases;
    private final List<List<Pair>> pairs;

    ClosedLoopStage(Trials trials, Repeats repeats, List<Case> cases) {
        this.trials = trials;
        this.repeats = repeats;
        this.cases = cases;
        pairs = cases.stream().<List<Pair>>map(one -> new ArrayList<>()).toList();
    }

    /** If {@code quick}, it stops after the second round, and leaves open what is undecided. */
    Stage run(boolean quick) {
        for (int runs = 1; flyUpTo(runs); runs = Math.max(SECOND_ROUND, 2 * runs)) {
            List<String> faults = faults();
            if (!faults.isEmpty()) {
                return Stage.of(NAME, faults, List.of());
            }
            if (quick && runs == SECOND_ROUND) {
                break;
            }
        }
        return Stage.of(NAME, quick ? List.of() : undecided(), evidence(quick));
    }

    private boolean flyUpTo(int runs) {
        List<Trials.Wanted> wanted = new ArrayList<>();
        List<List<Pair>> homes = new ArrayList<>();
        for (int i = 0; i < cases.size(); i++) {
            Case one = cases.get(i);
            List<Pair> flown = pairs.get(i);
            int most = flown.size() < one.firstRuns()
                    ? one.firstRuns()
                    : Paired.of(flown).stream().allMatch(paired -> paired.outcome() == Paired.Outcome.WITHIN_MARGIN)
                            ? 0
                            : one.runs();
            for (int run = flown.size(); run < Math.min(runs, most); run++) {
                wanted.add(new Trials.Wanted(one, one.seed(run)));
                homes.add(flown);
            }
        }
        Iterator<List<Pair>> home = homes.iterator();
        trials.fly(wanted).forEach(pair -> home.next().add(pair));
        return !wanted.isEmpty();
    }

    private List<String> faults() {
        List<Map.Entry<String, Pair>> found = new ArrayList<>();
        flown().flatMap(List::stream)
                .filter(pair -> pair.breakdown().isPresent())
                .findFirst()
                .ifPresent(pair -> found.add(
                        Map.entry(pair.ofCase().name() + ": " + pair.breakdown().orElseThrow(), pair)));
        boolean broke = !found.isEmpty();
        compliance()
                .filter(one -> one.status() == Compliance.Status.BROKEN)
                .forEach(one -> found.add(Map.entry(one.finding(), one.worst())));
        comparisons()
                .filter(one -> one.outcome() == Paired.Outcome.WORSE)
                .sorted(Comparator.comparingDouble(Paired::strain).reversed())
                .forEach(one -> found.add(Map.entry(
                        one.finding(), pairs.get(cases.indexOf(one.ofCase())).get(one.worstRun()))));
        return IntStream.range(0, found.size())
                .mapToObj(i -> i == 0 && !broke
                        ? repeats.explained(found.get(i).getKey(), found.get(i).getValue())
                        : repeats.repeated(found.get(i).getKey(), found.get(i).getValue()))
                .toList();
    }

    private List<String> undecided() {
        int fewest = cases.stream().mapToInt(Case::runs).min().orElseThrow();
        if (fewest < Paired.FEWEST_RUNS) {
            return List.of(
                    "too few runs to tell: " + fewest + " for a case. Give --runs " + Paired.FEWEST_RUNS + " or more");
        }
        return comparisons()
                .filter(one -> one.outcome() == Paired.Outcome.TOO_FEW_RUNS)
                .map(one -> one.finding() + ". Give more --runs\n  " + repeats.command(one.ofCase(), one.worstSeed()))
                .toList();
    }

    private List<String> evidence(boolean quick) {
        IntSummaryStatistics seeds = flown().mapToInt(List::size).summaryStatistics();
        List<String> evidence = new ArrayList<>(List.of(cases.size() + " cases on "
                + (seeds.getMin() == seeds.getMax() ? "" : seeds.getMin() + " to ") + seeds.getMax() + " seeds each: "
                + (quick
                        ? "no clear failure"
                        : "all " + comparisons().count() + " differences are within their margins")
                + "; the patch changes the flight in "
                + flown().filter(some -> some.stream().anyMatch(Pair::differs)).count() + " of those cases"));
        long met = compliance()
                .filter(one -> one.status() == Compliance.Status.MET)
                .count();
        if (met > 0) {
            evidence.add("requirements hold on the worst run in " + met + " places");
        }
        flown().forEach(some -> {
            long unlike = some.stream()
                    .filter(pair -> !pair.isComparable(Measure.POINTING_ARCMIN))
                    .count();
            if (unlike > 0) {
                evidence.add("not compared, " + some.get(0).ofCase().name()
                        + ": pointing, since the patch is in lock for much longer on " + unlike + " of " + some.size()
                        + " seeds");
            }
        });
        evidence.addAll(compliance()
                .filter(one -> one.status() == Compliance.Status.NOT_MET_BY_BASELINE)
                .map(one -> "not judged, " + one.finding())
                .toList());
        evidence.addAll(
                1,
                worsenings().map(one -> "inside its margin, " + one.finding()).toList());
        return evidence;
    }

    private Stream<List<Pair>> flown() {
        return pairs.stream().filter(some -> !some.isEmpty());
    }

    boolean changedAFlight() {
        return flown().flatMap(List::stream).anyMatch(Pair::differs);
    }

    Stream<Paired> comparisons() {
        return flown().flatMap(some -> Paired.of(some).stream());
    }

    /** Those that are significant and yet within their margins, the largest first. */
    Stream<Paired> worsenings() {
        return comparisons()
                .filter(one -> one.outcome() == Paired.Outcome.WITHIN_MARGIN && one.isSignificantlyWorse())
                .sorted(Comparator.comparingDouble(Paired::strain).reversed());
    }

    Stream<Compliance> compliance() {
        return flown().flatMap(some -> Compliance.of(some, Trial::get));
    }
}
