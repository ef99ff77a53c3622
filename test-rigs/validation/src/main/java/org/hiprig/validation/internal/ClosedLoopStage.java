package org.hiprig.validation.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hiprig.validation.internal.suite.Case;
import org.hiprig.validation.internal.trial.FalseAlarmShare;
import org.hiprig.validation.internal.trial.MeasureComparison;
import org.hiprig.validation.internal.trial.TrialPair;
import org.hiprig.validation.internal.trial.Trials;
import org.hiprig.vehicle.internal.judging.Judging;

/**
 * Baseline and change through a suite's cases, on the same seeds. It flies in rounds, stops at the first clear failure, and gives
 * more seeds only to the cases that are still undecided.
 */
final class ClosedLoopStage {
    static final String NAME = "closed-loop";

    private static final int SECOND_ROUND = 3;
    private static final int CASES_AT_ONCE = 48;
    /** After each round so many cases that look harmed get their seeds ahead of the rest, so that a failure comes soon. */
    private static final int SUSPECTS_FOLLOWED = 3;

    private final StageContext context;
    private final RepeatCommands repeats;
    private final List<CaseRuns> cases;

    /** The pairs of one case, and how they stand. */
    private static final class CaseRuns {
        final Case ofCase;
        final double risk;
        final List<TrialPair> pairs = new ArrayList<>();
        List<MeasureComparison> comparisons = List.of();
        List<Compliance> compliance = List.of();

        CaseRuns(Case ofCase, double risk) {
            this.ofCase = ofCase;
            this.risk = risk;
        }

        void judge() {
            comparisons = MeasureComparison.of(pairs, risk);
            compliance = Compliance.ofSeeds(pairs, risk);
        }

        /** How many seeds it should have after the next round. */
        int wanted() {
            int next = pairs.isEmpty() ? 1 : Math.max(SECOND_ROUND, 2 * pairs.size());
            if (pairs.size() < ofCase.firstRuns()) {
                return Math.min(next, ofCase.firstRuns());
            }
            return hasOpenBreach()
                            || comparisons.stream()
                                    .anyMatch(paired -> paired.outcome() == MeasureComparison.Outcome.TOO_FEW_RUNS)
                    ? Math.min(next, ofCase.runs())
                    : pairs.size();
        }

        boolean hasOpenBreach() {
            return compliance.stream().anyMatch(limit -> limit.status() == Compliance.Status.TOO_FEW_RUNS);
        }

        double strain() {
            return comparisons.stream()
                    .mapToDouble(MeasureComparison::strain)
                    .max()
                    .orElse(0);
        }

        boolean looksHarmed() {
            return wanted() > pairs.size()
                    && (strain() > 1
                            || compliance.stream()
                                    .anyMatch(limit -> limit.status() == Compliance.Status.TOO_FEW_RUNS
                                            && 2 * limit.breaches() > limit.of()));
        }
    }

    ClosedLoopStage(StageContext context) {
        this.context = context;
        repeats = context.repeats();
        List<Case> all = context.suite().cases();
        // Each measure is tested once in each round, and each requirement in two ways. Half the share is left for what
        // stays undecided.
        double risk = FalseAlarmShare.CLOSED_LOOP.forEachOf(2
                * all.stream()
                        .mapToLong(ofCase -> rounds(ofCase.runs())
                                * (ofCase.compared().size()
                                        + 2L * ofCase.criteria().held().size()))
                        .sum());
        cases = all.stream().map(ofCase -> new CaseRuns(ofCase, risk)).toList();
    }

    private static int rounds(int runs) {
        return runs <= SECOND_ROUND ? 1 : 1 + rounds((runs + 1) / 2);
    }

    /** If {@code quick}, only the cases that look harmed get more than three seeds, and what is undecided is left open. */
    Stage run(boolean quick) {
        boolean flown = true;
        while (flown && !hasFault()) {
            List<CaseRuns> open = cases.stream()
                    .filter(runs -> runs.wanted() > runs.pairs.size() && (!quick || runs.pairs.size() < SECOND_ROUND))
                    .sorted(Comparator.comparingInt(runs -> runs.pairs.size()))
                    .limit(CASES_AT_ONCE)
                    .toList();
            flown = flyRound(open);
            followSuspects();
        }
        context.evidence().keepClosedLoop(comparisons().toList(), compliance().toList(), repeats);
        return hasFault()
                ? Stage.of(NAME, faults(), List.of())
                : Stage.unlessInDoubt(NAME, quick ? List.of() : doubts(), evidence(quick));
    }

    private void followSuspects() {
        List<CaseRuns> suspects = cases.stream()
                .filter(CaseRuns::looksHarmed)
                .sorted(Comparator.comparingDouble(
                        runs -> runs.hasOpenBreach() ? Double.NEGATIVE_INFINITY : -runs.strain()))
                .limit(SUSPECTS_FOLLOWED)
                .toList();
        boolean flown = true;
        while (flown && !hasFault()) {
            flown = flyRound(suspects.stream().filter(CaseRuns::looksHarmed).toList());
        }
    }

    private boolean flyRound(List<CaseRuns> some) {
        List<Trials.Wanted> wanted = new ArrayList<>();
        List<CaseRuns> homes = new ArrayList<>();
        for (CaseRuns caseRuns : some) {
            IntStream.range(caseRuns.pairs.size(), caseRuns.wanted()).forEach(run -> {
                wanted.add(new Trials.Wanted(caseRuns.ofCase, caseRuns.ofCase.seed(run)));
                homes.add(caseRuns);
            });
        }
        Iterator<CaseRuns> home = homes.iterator();
        context.trials().fly(wanted).forEach(pair -> home.next().pairs.add(pair));
        homes.stream().distinct().forEach(CaseRuns::judge);
        return !wanted.isEmpty();
    }

    /** The first pair with a fault that no luck can explain. */
    private Optional<String> breakdown() {
        return cases.stream()
                .flatMap(runs -> runs.pairs.stream())
                .flatMap(pair -> context
                        .trials()
                        .fault(pair)
                        .map(fault -> repeats.repeated(pair.ofCase().name() + ": " + fault, pair))
                        .stream())
                .findFirst();
    }

    private boolean hasFault() {
        return breakdown().isPresent()
                || having(Compliance.Status.BROKEN).findAny().isPresent()
                || having(MeasureComparison.Outcome.WORSE).findAny().isPresent();
    }

    private List<String> faults() {
        List<String> faults = new ArrayList<>(breakdown().stream().toList());
        BiConsumer<String, TrialPair> add = (finding, pair) ->
                faults.add(faults.isEmpty() ? repeats.explained(finding, pair) : repeats.repeated(finding, pair));
        having(Compliance.Status.BROKEN).forEach(limit -> add.accept(limit.finding(), limit.worst()));
        cases.stream()
                .flatMap(runs ->
                        runs.comparisons.stream().map(paired -> Map.entry(paired, runs.pairs.get(paired.worstRun()))))
                .filter(entry -> entry.getKey().outcome() == MeasureComparison.Outcome.WORSE)
                .sorted(Comparator.comparingDouble(entry -> -entry.getKey().strain()))
                .forEach(entry -> add.accept(entry.getKey().finding(), entry.getValue()));
        having(Compliance.Status.TOO_FEW_RUNS)
                .forEach(limit -> add.accept("not yet confirmed, " + limit.finding() + share(limit), limit.worst()));
        return faults;
    }

    private static String share(Compliance compliance) {
        return "; it is broken on " + compliance.breaches() + " of " + compliance.of() + " seeds";
    }

    private List<String> doubts() {
        List<String> doubts = new ArrayList<>();
        having(Compliance.Status.NOT_JUDGED).forEach(limit -> doubts.add(limit.finding()));
        Judging judging = cases.get(0).ofCase.judging();
        if (comparisons()
                .noneMatch(compared -> judging.essential().contains(compared.measure()) && compared.runs() > 0)) {
            doubts.add(judging.nothingJudged());
        }
        int fewest = cases.stream().mapToInt(runs -> runs.ofCase.runs()).min().orElseThrow();
        if (fewest < MeasureComparison.FEWEST_RUNS) {
            doubts.add("too few runs to tell: " + fewest + " for a case. Give --runs " + MeasureComparison.FEWEST_RUNS
                    + " or more");
            return doubts;
        }
        having(Compliance.Status.TOO_FEW_RUNS)
                .forEach(limit -> doubts.add(repeats.repeated(
                        limit.finding() + share(limit) + ", which are too few to tell harm from luck. Give more --runs",
                        limit.worst())));
        having(MeasureComparison.Outcome.TOO_FEW_RUNS)
                .forEach(compared -> doubts.add(compared.finding()
                        + (compared.lacking() > 0 && compared.runs() <= compared.lacking()
                                ? ", since in " + compared.lacking() + " only the baseline has a value"
                                : ". Give more --runs")
                        + "\n  " + repeats.command(compared.ofCase(), compared.worstSeed())));
        return doubts;
    }

    private List<String> evidence(boolean quick) {
        IntSummaryStatistics seeds =
                cases.stream().mapToInt(runs -> runs.pairs.size()).summaryStatistics();
        List<String> evidence = new ArrayList<>(List.of(cases.size() + " cases on "
                + (seeds.getMin() == seeds.getMax() ? "" : seeds.getMin() + " to ") + seeds.getMax() + " seeds each: "
                + (quick
                        ? "no clear failure"
                        : "all "
                                + having(MeasureComparison.Outcome.WITHIN_MARGIN)
                                        .count() + " differences are within their margins")
                + "; the " + context.trials().change().noun() + " changes the flight in "
                + cases.stream()
                        .filter(runs -> runs.pairs.stream().anyMatch(TrialPair::differs))
                        .count() + " of those cases"));
        context.evidence().worsenings().forEach(compared -> evidence.add("inside its margin, " + compared.finding()));
        long met = having(Compliance.Status.MET).count();
        if (met > 0) {
            evidence.add("requirements hold on the seeds flown in " + met + " places");
        }
        having(Compliance.Status.NOT_MET_BY_BASELINE)
                .forEach(limit -> evidence.add("not judged, " + limit.finding() + share(limit)));
        having(Compliance.Status.BROKEN_BY_LUCK)
                .forEach(limit -> evidence.add(
                        repeats.repeated("within luck, " + limit.finding() + share(limit), limit.worst())));
        return evidence;
    }

    private Stream<MeasureComparison> comparisons() {
        return cases.stream().flatMap(runs -> runs.comparisons.stream());
    }

    private Stream<MeasureComparison> having(MeasureComparison.Outcome outcome) {
        return comparisons().filter(compared -> compared.outcome() == outcome);
    }

    private Stream<Compliance> compliance() {
        return cases.stream().flatMap(runs -> runs.compliance.stream());
    }

    private Stream<Compliance> having(Compliance.Status status) {
        return compliance().filter(limit -> limit.status() == status);
    }
}
