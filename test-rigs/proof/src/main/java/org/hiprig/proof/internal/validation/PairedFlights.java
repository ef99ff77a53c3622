package org.hiprig.proof.internal.validation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hiprig.proof.internal.campaign.Fleet;
import org.hiprig.results.internal.Flights;
import org.hiprig.scenario.internal.RunKeys;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.scenario.internal.TimelineKeys;

/** Baseline and patch through a suite, on the same seeds: the closed-loop stage. */
final class PairedFlights {
    static final String NAME = "closed-loop";

    /** One case on one seed; {@code scenario} is the patched one. */
    record Pair(Suite.Case ofCase, long seed, Scenario scenario, Trial baseline, Trial patched) {}

    private record Flown(int number, Trial baseline, Trial patched) implements java.io.Serializable {}

    /** The scenarios are the cases as they are, and then the same patched. */
    private record FlyPair(Flights flights) implements Fleet.Job<Flown> {
        @Override
        public Flown fly(List<Scenario> scenarios, int number) {
            int cases = scenarios.size() / 2;
            long seed = seed(scenarios.get(number % cases), number, cases);
            return new Flown(
                    number,
                    Trial.fly(flights, scenarios.get(number % cases).withSeed(seed)),
                    Trial.fly(flights, scenarios.get(cases + number % cases).withSeed(seed)));
        }
    }

    private final Suite suite;
    private final List<Pair> pairs;
    private final BiFunction<Suite.Case, Long, String> repeat;

    /** Flies them all. {@code repeat} gives the command for a case and a seed; {@code flown} is called after each pair. */
    PairedFlights(
            Flights flights,
            String patch,
            Suite suite,
            Fleet fleet,
            BiFunction<Suite.Case, Long, String> repeat,
            Runnable flown) {
        this.suite = suite;
        this.repeat = repeat;
        List<Scenario> patched =
                suite.cases().stream().map(one -> one.scenario().patched(patch)).toList();
        Pair[] all = new Pair[patched.size() * suite.runs()];
        fleet.fly(
                Stream.concat(suite.cases().stream().map(Suite.Case::scenario), patched.stream())
                        .toList(),
                new FlyPair(flights),
                IntStream.range(0, all.length).boxed().toList(),
                () -> false,
                pair -> {
                    Suite.Case one = suite.cases().get(pair.number % patched.size());
                    all[pair.number] = new Pair(
                            one,
                            seed(one.scenario(), pair.number, patched.size()),
                            patched.get(pair.number % patched.size()),
                            pair.baseline,
                            pair.patched);
                    flown.run();
                });
        pairs = List.of(all);
    }

    private static long seed(Scenario ofCase, int number, int cases) {
        return ofCase.get(RunKeys.SEED) + number / cases;
    }

    /** Each case's first seed, then each case's second, and so on. */
    List<Pair> pairs() {
        return pairs;
    }

    String command(Pair pair) {
        return repeat.apply(pair.ofCase, pair.seed);
    }

    String command(Paired worst) {
        return repeat.apply(worst.ofCase(), worst.worstSeed());
    }

    List<Paired> comparisons() {
        return suite.cases().stream()
                .flatMap(one -> Arrays.stream(Measure.values())
                        .filter(measure -> measure != Measure.CHECKS_PERCENT
                                || !one.scenario().get(TimelineKeys.CHECKS).isEmpty())
                        .map(measure -> Paired.of(
                                one,
                                measure,
                                values(one, pair -> pair.baseline.get(measure)),
                                values(one, pair -> pair.patched.get(measure)))))
                .toList();
    }

    private double[] values(Suite.Case one, ToDoubleFunction<Pair> measure) {
        return pairs.stream()
                .filter(pair -> pair.ofCase.equals(one))
                .mapToDouble(measure)
                .toArray();
    }

    Stage stage() {
        List<String> faults = new ArrayList<>();
        List<Pair> dropped = pairs.stream()
                .filter(pair -> pair.patched.failure().isPresent())
                .toList();
        if (!dropped.isEmpty()) {
            faults.add("the code was dropped in " + dropped.size() + " of " + pairs.size() + " runs, first "
                    + dropped.get(0).patched.failure().orElseThrow() + "\n  " + command(dropped.get(0)));
        }
        List<Paired> all = comparisons();
        all.stream()
                .filter(one -> one.outcome() == Paired.Outcome.WORSE)
                .sorted(Comparator.comparingDouble(Paired::strain).reversed())
                .forEach(one -> faults.add(one.finding() + "\n  " + command(one)));
        if (faults.isEmpty() && suite.runs() < Paired.FEWEST_RUNS) {
            faults.add("too few runs to tell: " + suite.runs() + " for each case. Give --runs " + Paired.FEWEST_RUNS
                    + " or more");
        } else if (faults.isEmpty()) {
            all.stream()
                    .filter(one -> one.outcome() == Paired.Outcome.TOO_FEW_RUNS)
                    .forEach(one -> faults.add(one.finding() + ". Give more --runs"));
        }
        return Stage.of(
                NAME,
                faults,
                List.of("on " + suite.runs() + " seeds for each case, all " + all.size()
                        + " differences are within their margins"));
    }
}
