package org.hiprig.proof.internal.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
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
import org.hiprig.hosts.internal.coverage.Probes;
import org.hiprig.input.internal.Words;
import org.hiprig.input.internal.YamlText;
import org.hiprig.proof.internal.suite.Case;
import org.hiprig.proof.internal.suite.Criteria;
import org.hiprig.proof.internal.suite.Measure;
import org.hiprig.proof.internal.trial.FalseAlarmShare;
import org.hiprig.proof.internal.trial.Pair;
import org.hiprig.proof.internal.trial.Paired;
import org.hiprig.proof.internal.trial.Trial;
import org.hiprig.proof.internal.trial.Trials;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.scenario.internal.ScenarioBuilder;
import org.hiprig.spacecraft.internal.devices.Noise;

/**
 * Steers geometry, faults and world toward code that has not run, and toward the largest harm against the baseline. Choices
 * among things evolve by mutation; CMA-ES then refines the quantities of the worst scenario. One seed can mislead, so a
 * hint counts only once fresh seeds confirm it, in the scenarios around it: in one alone, where a firing happens to fall is the
 * same luck on every seed. The same seed gives the same search.
 */
public final class Search {
    /** Harm that was found, with the short scenario that shows it and the pair of that scenario. */
    public record Harm(String finding, String yaml, Pair pair) {}

    /** What it tried, how many hints of harm it followed up, how many tries reached new code, and what it found. */
    public record Result(int tries, int hints, int newCode, Optional<Harm> harm) {}

    /** Far wider than a suite's: any scenario at all may be tried, and every patch trades something somewhere. */
    public static final Map<Measure, Double> MARGINS = new EnumMap<>(Map.of(
            Measure.ACCURACY_ARCSEC,
            1.0,
            Measure.LOCK_PERCENT,
            20.0,
            Measure.RECOVERY_S,
            1200.0,
            Measure.GAS_PERCENT,
            60.0,
            Measure.SPIN_ARCSEC_S,
            10.0,
            Measure.POINTING_ARCMIN,
            5.0,
            Measure.TUMBLE_ARCSEC_S,
            5.0,
            Measure.LARGEST_ANGLE_ARCMIN,
            10.0));

    private static final int BATCH = 16;
    private static final int POPULATION = 8;
    private static final int PARENTS = 6;
    private static final int HINTS_FOLLOWED = 6;
    private static final List<Integer> CONFIRMING_RUNS = List.of(4, 12, 24);

    /** Less gas than this is a firing or two, however large its share. */
    private static final double LEAST_GAS_RTC = 200;

    private static final double RISK =
            FalseAlarmShare.SEARCH.forEachOf((long) HINTS_FOLLOWED * MARGINS.size() * CONFIRMING_RUNS.size());

    private record Tried(Candidate candidate, Pair pair, double harm) {}

    private final Trials trials;
    private final UnaryOperator<Scenario> onBaseline;
    private final Predicate<String> waived;
    private final Function<String, Set<Measure>> waivedMeasures;
    private final long seed;
    private final Random random;
    private final List<Tried> tried = new ArrayList<>();
    private final List<Candidate> reachedNewCode = new ArrayList<>();

    /** {@code waived} says of each fault's and filter's name whether it is left out, and {@code waivedMeasures} what is not judged with it. */
    public Search(
            Trials trials,
            UnaryOperator<Scenario> onBaseline,
            Predicate<String> waived,
            Function<String, Set<Measure>> waivedMeasures,
            long seed) {
        this.waivedMeasures = waivedMeasures;
        this.trials = trials;
        this.onBaseline = onBaseline;
        this.waived = waived;
        this.seed = seed;
        random = new Random(new Noise(seed, "search").bits());
    }

    /** The names that a waiver of the search can give. */
    public static Stream<String> traits() {
        return Candidate.allTraits();
    }

    public Result run(int tries) {
        int refining = tries / 6 / POPULATION;
        while (tried.size() < tries - refining * POPULATION && breakdown().isEmpty()) {
            List<Candidate> batch = Stream.generate(() -> next(tried.size() > tries / 3))
                    .limit(100L * BATCH)
                    .filter(one -> one.traits().noneMatch(waived))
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
        List<Tried> hints = worst().filter(
                        one -> one.harm > 1 && kinds.add(one.candidate.traits().toList()))
                .limit(HINTS_FOLLOWED)
                .toList();
        return new Result(
                tried.size(),
                hints.size(),
                reachedNewCode.size(),
                hints.stream().map(this::confirmed).flatMap(Optional::stream).findFirst());
    }

    private Candidate next(boolean steered) {
        List<Candidate> parents = Stream.concat(
                        reachedNewCode.stream(), worst().limit(PARENTS).map(Tried::candidate))
                .toList();
        return !steered || parents.isEmpty() || random.nextInt(3) == 0
                ? Candidate.random(random)
                : parents.get(random.nextInt(parents.size())).mutated(random);
    }

    private Stream<Tried> worst() {
        return tried.stream()
                .filter(one -> one.harm > 0)
                .sorted(Comparator.comparingDouble(Tried::harm).reversed());
    }

    private Optional<Tried> breakdown() {
        return tried.stream().filter(one -> problem(one.pair).isPresent()).findFirst();
    }

    private Optional<String> problem(Pair pair) {
        return trials.fault(pair).or(pair::overBudget);
    }

    private void tryAll(List<Candidate> batch) {
        Map<Long, boolean[]> covered = new HashMap<>();
        Probes.merge(covered, trials.coverage());
        List<Pair> pairs = trials.fly(batch.stream()
                .map(one -> new Trials.Wanted(caseOf(one, seed), seed))
                .toList());
        for (int i = 0; i < pairs.size(); i++) {
            Pair pair = pairs.get(i);
            if (Probes.addsTo(covered, pair.patched().code().coverage())) {
                Probes.merge(covered, pair.patched().code().coverage());
                reachedNewCode.add(batch.get(i));
            }
            tried.add(new Tried(
                    batch.get(i),
                    pair,
                    MARGINS.keySet().stream()
                            .mapToDouble(measure -> harm(pair, measure))
                            .max()
                            .orElseThrow()));
        }
    }

    /** In margins, each of which is at least half the baseline's own value. A measure with no data gives no hint. */
    private static double harm(Pair pair, Measure measure) {
        Criteria criteria = pair.ofCase().criteria();
        double baseline = pair.baseline().get(measure);
        double margin = measure == Measure.GAS_PERCENT
                ? Math.max(LEAST_GAS_RTC, baseline * criteria.margin(measure) / 100)
                : criteria.margin(measure);
        double harm = (pair.patched().get(measure) - baseline) / Math.max(margin, baseline / 2);
        return Double.isNaN(harm) || criteria.waived().contains(measure) ? 0 : harm;
    }

    private void refine(Candidate start, int generations) {
        int size = Candidate.SMOOTH.size();
        new CMAESOptimizer(generations, 0, true, 0, 0, new MersenneTwister(random.nextLong()), false, null)
                .optimize(
                        MaxEval.unlimited(),
                        GoalType.MAXIMIZE,
                        new ObjectiveFunction(point -> {
                            Candidate moved = start;
                            for (int i = 0; i < size; i++) {
                                moved = moved.with(Candidate.SMOOTH.get(i), point[i]);
                            }
                            tryAll(List.of(moved));
                            return tried.get(tried.size() - 1).harm;
                        }),
                        new InitialGuess(Candidate.SMOOTH.stream()
                                .mapToDouble(start::get)
                                .toArray()),
                        new SimpleBounds(filled(size, 0), filled(size, 1)),
                        new CMAESOptimizer.Sigma(filled(size, 0.15)),
                        new CMAESOptimizer.PopulationSize(POPULATION));
    }

    private static double[] filled(int size, double value) {
        return DoubleStream.generate(() -> value).limit(size).toArray();
    }

    private Optional<Harm> confirmed(Tried hint) {
        List<Candidate> around = new ArrayList<>();
        List<Pair> pairs = new ArrayList<>();
        for (int runs : CONFIRMING_RUNS) {
            while (around.size() < runs) {
                around.add(hint.candidate.nearby(random));
            }
            pairs.addAll(trials.fly(IntStream.range(pairs.size(), runs)
                    .mapToObj(run -> new Trials.Wanted(caseOf(around.get(run), seed + 1), seed + 1 + run))
                    .toList()));
            List<Paired> harmed = Paired.of(pairs, RISK).stream()
                    .filter(one -> one.strain() > 1
                            && pairs.stream()
                                            .mapToDouble(pair -> harm(pair, one.measure()))
                                            .average()
                                            .orElseThrow()
                                    > 1)
                    .toList();
            Optional<Paired> worse =
                    harmed.stream().filter(Paired::isClearlyWorse).max(Comparator.comparingDouble(Paired::strain));
            if (worse.isPresent()) {
                Measure measure = worse.get().measure();
                Pair shown = pairs.get(worse.get().worstRun());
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
        return Words.rounded(trial.get(measure), 3) + " " + (measure == Measure.GAS_PERCENT ? "rtc" : measure.unit());
    }

    /** Makes one thing after another plain, and the flight short, as long as the harm still shows. */
    private Harm shrunk(Tried found, Predicate<Pair> shows, Function<Pair, String> finding) {
        Candidate best = found.candidate;
        Pair pair = found.pair;
        List<UnaryOperator<Candidate>> steps = new ArrayList<>();
        Candidate.PLAIN_AT_ZERO.forEach(gene -> steps.add(one -> one.with(gene, 0)));
        steps.add(one -> one.with(Candidate.Gene.TIME, 0));
        DoubleStream.of(0.25, 0.5, 0.75, 0.9).forEach(cut -> steps.add(one -> one.with(Candidate.Gene.SHORTER, cut)));
        for (UnaryOperator<Candidate> step : steps) {
            Candidate simpler = step.apply(best);
            if (!simpler.yaml().equals(best.yaml()) && simpler.traits().noneMatch(waived)) {
                Pair flown = trials.fly(List.of(new Trials.Wanted(caseOf(simpler, pair.seed()), pair.seed())))
                        .get(0);
                if (shows.test(flown)) {
                    best = simpler;
                    pair = flown;
                }
            }
        }
        return new Harm(finding.apply(pair), best.yaml() + "seed: " + pair.seed() + "\n", pair);
    }

    private Case caseOf(Candidate candidate, long firstSeed) {
        Scenario scenario = onBaseline.apply(
                ScenarioBuilder.of(YamlText.document(candidate.yaml() + "seed: " + firstSeed, "the search"), "search")
                        .build());
        return Case.plain("search", scenario, Criteria.ofMargins(MARGINS, true), 1, Integer.MAX_VALUE)
                .waiving(candidate
                        .traits()
                        .flatMap(trait -> waivedMeasures.apply(trait).stream())
                        .collect(Collectors.toSet()));
    }
}
