package org.hiprig.validation.internal.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.optim.InitialGuess;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.SimpleBounds;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.nonlinear.scalar.ObjectiveFunction;
import org.hipparchus.optim.nonlinear.scalar.noderiv.CMAESOptimizer;
import org.hipparchus.random.MersenneTwister;
import org.hiprig.input.internal.Words;
import org.hiprig.input.internal.YamlText;
import org.hiprig.physics.internal.Noise;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.scenario.internal.ScenarioBuilder;
import org.hiprig.validation.internal.suite.Case;
import org.hiprig.validation.internal.suite.Criteria;
import org.hiprig.validation.internal.trial.FalseAlarmShare;
import org.hiprig.validation.internal.trial.MeasureComparison;
import org.hiprig.validation.internal.trial.Trial;
import org.hiprig.validation.internal.trial.TrialPair;
import org.hiprig.validation.internal.trial.Trials;
import org.hiprig.vehicle.internal.judging.Measure;
import org.hiprig.vehicle.internal.judging.SearchSpace;
import org.hiprig.vehicle.internal.software.Probes;

/**
 * Steers geometry, faults and world toward code that has not run, and toward the largest harm against the baseline. Choices
 * among things evolve by mutation; CMA-ES then refines the quantities of the worst scenario. One seed can mislead, so a
 * hint counts only once fresh seeds confirm it, in the scenarios around it: in one alone, where a firing happens to fall is the
 * same luck on every seed. The same seed gives the same search.
 */
public final class Search {
    /** Harm that was found, with the short scenario that shows it and the pair of that scenario. */
    public record Harm(String finding, String yaml, TrialPair pair) {}

    /** What it tried, how many hints of harm it followed up, how many tries reached new code, and what it found. */
    public record Result(int tries, int hints, int newCode, Optional<Harm> harm) {}

    private static final int BATCH = 16;
    private static final int POPULATION = 8;
    private static final int PARENTS = 6;
    private static final int HINTS_FOLLOWED = 6;
    private static final List<Integer> CONFIRMING_RUNS = List.of(4, 12, 24);

    private record Tried(SearchSpace.Point candidate, TrialPair pair, double harm) {}

    private final SearchSpace space;
    private final double risk;
    private final Trials trials;
    private final UnaryOperator<Scenario> onBaseline;
    private final Predicate<String> waived;
    private final Function<String, Set<String>> waivedMeasures;
    private final long seed;
    private final Random random;
    private final List<Tried> tried = new ArrayList<>();
    private final List<SearchSpace.Point> reachedNewCode = new ArrayList<>();

    /** {@code waived} says of each fault's and filter's name whether it is left out, and {@code waivedMeasures} what is not judged with it. */
    public Search(
            SearchSpace space,
            Trials trials,
            UnaryOperator<Scenario> onBaseline,
            Predicate<String> waived,
            Function<String, Set<String>> waivedMeasures,
            long seed) {
        this.waivedMeasures = waivedMeasures;
        this.space = space;
        risk = FalseAlarmShare.SEARCH.forEachOf(
                (long) HINTS_FOLLOWED * space.margins().size() * CONFIRMING_RUNS.size());
        this.trials = trials;
        this.onBaseline = onBaseline;
        this.waived = waived;
        this.seed = seed;
        random = new Random(new Noise(seed, "search").bits());
    }

    public Result run(int tries) {
        int refining = tries / 6 / POPULATION;
        while (tried.size() < tries - refining * POPULATION && breakdown().isEmpty()) {
            List<SearchSpace.Point> batch = Stream.generate(() -> next(tried.size() > tries / 3))
                    .limit(100L * BATCH)
                    .filter(point -> point.traits().noneMatch(waived))
                    .limit(BATCH)
                    .toList();
            if (batch.isEmpty()) {
                break;
            }
            tryAll(batch);
        }
        if (breakdown().isEmpty() && refining > 0) {
            worst().findFirst().ifPresent(start -> refine(start.candidate, refining));
        }
        Optional<Tried> broken = breakdown();
        if (broken.isPresent()) {
            return new Result(
                    tried.size(),
                    1,
                    reachedNewCode.size(),
                    Optional.of(shrunk(
                            broken.get(),
                            pair -> problem(pair).isPresent(),
                            pair -> problem(pair).orElseThrow())));
        }
        Set<List<String>> kinds = new HashSet<>();
        List<Tried> hints = worst().filter(attempt ->
                        attempt.harm > 1 && kinds.add(attempt.candidate.traits().toList()))
                .limit(HINTS_FOLLOWED)
                .toList();
        return new Result(
                tried.size(),
                hints.size(),
                reachedNewCode.size(),
                hints.stream().map(this::confirmed).flatMap(Optional::stream).findFirst());
    }

    private SearchSpace.Point next(boolean steered) {
        List<SearchSpace.Point> parents = Stream.concat(
                        reachedNewCode.stream(), worst().limit(PARENTS).map(Tried::candidate))
                .toList();
        return !steered || parents.isEmpty() || random.nextInt(3) == 0
                ? space.random(random)
                : parents.get(random.nextInt(parents.size())).mutated(random);
    }

    private Stream<Tried> worst() {
        return tried.stream()
                .filter(attempt -> attempt.harm > 0)
                .sorted(Comparator.comparingDouble(Tried::harm).reversed());
    }

    private Optional<Tried> breakdown() {
        return tried.stream()
                .filter(attempt -> problem(attempt.pair).isPresent())
                .findFirst();
    }

    private Optional<String> problem(TrialPair pair) {
        return trials.fault(pair).or(pair::overBudget);
    }

    private void tryAll(List<SearchSpace.Point> batch) {
        Map<Long, boolean[]> covered = new HashMap<>();
        Probes.merge(covered, trials.coverage());
        List<TrialPair> pairs = trials.fly(batch.stream()
                .map(point -> new Trials.Wanted(caseOf(point, seed), seed))
                .toList());
        for (int i = 0; i < pairs.size(); i++) {
            TrialPair pair = pairs.get(i);
            if (Probes.addsTo(covered, pair.patched().code().coverage())) {
                Probes.merge(covered, pair.patched().code().coverage());
                reachedNewCode.add(batch.get(i));
            }
            tried.add(new Tried(
                    batch.get(i),
                    pair,
                    space.margins().keySet().stream()
                            .mapToDouble(measure -> harm(pair, measure))
                            .max()
                            .orElseThrow()));
        }
    }

    /** In margins, each of which is at least half the baseline's own value. A measure with no data gives no hint. */
    private double harm(TrialPair pair, Measure measure) {
        Criteria criteria = pair.ofCase().criteria();
        double baseline = pair.baseline().get(measure);
        double margin = Math.max(
                space.leastDifference(measure),
                measure.isRelative() ? baseline * criteria.margin(measure) / 100 : criteria.margin(measure));
        double harm = (pair.patched().get(measure) - baseline) / Math.max(margin, baseline / 2);
        return Double.isNaN(harm) || criteria.waived().contains(measure) ? 0 : harm;
    }

    private void refine(SearchSpace.Point start, int generations) {
        int size = start.quantities().length;
        new CMAESOptimizer(generations, 0, true, 0, 0, new MersenneTwister(random.nextLong()), false, null)
                .optimize(
                        MaxEval.unlimited(),
                        GoalType.MAXIMIZE,
                        new ObjectiveFunction(point -> {
                            tryAll(List.of(start.withQuantities(point)));
                            return tried.get(tried.size() - 1).harm;
                        }),
                        new InitialGuess(start.quantities()),
                        new SimpleBounds(filled(size, 0), filled(size, 1)),
                        new CMAESOptimizer.Sigma(filled(size, 0.15)),
                        new CMAESOptimizer.PopulationSize(POPULATION));
    }

    private static double[] filled(int size, double value) {
        return DoubleStream.generate(() -> value).limit(size).toArray();
    }

    private Optional<Harm> confirmed(Tried hint) {
        List<SearchSpace.Point> around = new ArrayList<>();
        List<TrialPair> pairs = new ArrayList<>();
        for (int runs : CONFIRMING_RUNS) {
            while (around.size() < runs) {
                around.add(hint.candidate.nearby(random));
            }
            pairs.addAll(trials.fly(IntStream.range(pairs.size(), runs)
                    .mapToObj(run -> new Trials.Wanted(caseOf(around.get(run), seed + 1), seed + 1 + run))
                    .toList()));
            List<MeasureComparison> harmed = MeasureComparison.of(pairs, risk).stream()
                    .filter(compared -> compared.strain() > 1
                            && pairs.stream()
                                            .mapToDouble(pair -> harm(pair, compared.measure()))
                                            .average()
                                            .orElseThrow()
                                    > 1)
                    .toList();
            Optional<MeasureComparison> worse = harmed.stream()
                    .filter(MeasureComparison::isClearlyWorse)
                    .max(Comparator.comparingDouble(MeasureComparison::strain));
            if (worse.isPresent()) {
                Measure measure = worse.get().measure();
                TrialPair shown = pairs.get(worse.get().worstRun());
                double least = Math.max(1, Math.min(10, harm(shown, measure) / 2));
                return Optional.of(shrunk(
                        new Tried(around.get(worse.get().worstRun()), shown, hint.harm),
                        pair -> harm(pair, measure) >= least,
                        pair -> measure.words() + " is " + value(pair.patched(), measure) + " against the baseline's "
                                + value(pair.baseline(), measure) + ", and was clearly worse on " + runs
                                + " fresh seeds"));
            }
            if (harmed.isEmpty()) {
                break;
            }
        }
        return Optional.empty();
    }

    private static String value(Trial trial, Measure measure) {
        return Words.rounded(trial.get(measure), 3) + " " + measure.unitOfFlight();
    }

    /** Makes one thing after another plain, and the flight short, as long as the harm still shows. */
    private Harm shrunk(Tried found, Predicate<TrialPair> shows, Function<TrialPair, String> finding) {
        SearchSpace.Point best = found.candidate;
        TrialPair pair = found.pair;
        for (int step = 0; step < best.simplifications().size(); step++) {
            SearchSpace.Point simpler = best.simplifications().get(step);
            if (!simpler.yaml().equals(best.yaml()) && simpler.traits().noneMatch(waived)) {
                TrialPair flown = trials.fly(List.of(new Trials.Wanted(caseOf(simpler, pair.seed()), pair.seed())))
                        .get(0);
                if (shows.test(flown)) {
                    best = simpler;
                    pair = flown;
                }
            }
        }
        return new Harm(finding.apply(pair), best.yaml() + "seed: " + pair.seed() + "\n", pair);
    }

    private Case caseOf(SearchSpace.Point candidate, long firstSeed) {
        Scenario scenario = onBaseline.apply(
                ScenarioBuilder.of(YamlText.document(candidate.yaml() + "seed: " + firstSeed, "the search"), "search")
                        .build());
        return Case.plain("search", scenario, Criteria.ofMargins(space.margins(), true), 1, Integer.MAX_VALUE)
                .waiving(candidate
                        .traits()
                        .flatMap(trait -> waivedMeasures.apply(trait).stream())
                        .collect(Collectors.toSet()));
    }
}
