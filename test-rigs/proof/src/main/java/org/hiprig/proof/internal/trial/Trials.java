package org.hiprig.proof.internal.trial;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.hiprig.hosts.internal.CodeCoverage;
import org.hiprig.input.internal.InputException;
import org.hiprig.input.internal.Place;
import org.hiprig.proof.internal.campaign.Fleet;
import org.hiprig.proof.internal.suite.Case;
import org.hiprig.proof.internal.suite.Measure;
import org.hiprig.results.internal.Flights;
import org.hiprig.scenario.internal.Scenario;

/** Flies cases with and without one change, on a fleet, and keeps every pair and all that the code has covered. */
public final class Trials {
    /** A case on a seed. */
    public record Wanted(Case ofCase, long seed) {}

    private record Flight(Scenario scenario, long seed, Map<Measure, Double> limits) {}

    private record Flown(int number, Trial trial) implements Serializable {}

    private record Fly(Flights flights, int[] scenarios, long[] seeds, List<Map<Measure, Double>> limits)
            implements Fleet.Job<Flown> {
        @Override
        public Flown fly(List<Scenario> all, int number) {
            return new Flown(
                    number,
                    TrialWatch.fly(flights, all.get(scenarios[number]).withSeed(seeds[number]), limits.get(number)));
        }
    }

    private final Flights flights;
    private final Fleet fleet;
    private final BaselineCache cache;
    private final Change change;
    private final LongConsumer progress;
    private long flownSoFar;
    private final IdentityHashMap<Scenario, Scenario> patched = new IdentityHashMap<>();
    private final Map<Long, boolean[]> coverage = new HashMap<>();
    private final List<Pair> pairs = new ArrayList<>();

    /** {@code progress} is told the count after each flight, on any thread. */
    public Trials(Flights flights, Fleet fleet, BaselineCache cache, Change change, LongConsumer progress) {
        this.flights = flights;
        this.fleet = fleet;
        this.cache = cache;
        this.change = change;
        this.progress = progress;
    }

    public List<Pair> fly(List<Wanted> wanted) {
        return fly(wanted, Map.of());
    }

    /** A patched flight ends with the first day on which a measure passes its limit. */
    public List<Pair> fly(List<Wanted> wanted, Map<Measure, Double> limits) {
        List<Optional<Trial>> cached = wanted.stream()
                .map(one -> cache.find(one.ofCase.scenario(), one.seed))
                .toList();
        List<Flight> toFly = new ArrayList<>();
        for (int i = 0; i < wanted.size(); i++) {
            Wanted one = wanted.get(i);
            toFly.add(new Flight(patched(one.ofCase), one.seed, limits));
            if (cached.get(i).isEmpty()) {
                toFly.add(new Flight(one.ofCase.scenario(), one.seed, Map.of()));
            }
        }
        Iterator<Trial> flown = run(toFly).iterator();
        List<Pair> made = new ArrayList<>();
        for (int i = 0; i < wanted.size(); i++) {
            Wanted one = wanted.get(i);
            Trial withPatch = flown.next();
            Trial baseline = cached.get(i).orElseGet(flown::next);
            if (cached.get(i).isEmpty()) {
                cache.keep(one.ofCase.scenario(), one.seed, baseline);
            }
            CodeCoverage.merge(coverage, withPatch.coverage());
            made.add(new Pair(one.ofCase, one.seed, baseline, withPatch, change.isBuild()));
        }
        pairs.addAll(made);
        return made;
    }

    /** Flies the cases and seeds of some pairs again, under this packed patch. They add nothing to the record. */
    public List<Trial> again(List<Pair> some, String otherPatch) {
        return run(some.stream()
                .map(pair -> new Flight(
                        otherPatch.equals(change.file())
                                ? patched(pair.ofCase())
                                : pair.ofCase().underPatch().patched(otherPatch),
                        pair.seed(),
                        Map.of()))
                .toList());
    }

    private List<Trial> run(List<Flight> toFly) {
        List<Scenario> scenarios =
                toFly.stream().map(Flight::scenario).distinct().toList();
        Trial[] trials = new Trial[toFly.size()];
        fleet.fly(
                scenarios,
                new Fly(
                        flights,
                        toFly.stream()
                                .map(Flight::scenario)
                                .mapToInt(scenarios::indexOf)
                                .toArray(),
                        toFly.stream().mapToLong(Flight::seed).toArray(),
                        toFly.stream().map(Flight::limits).toList()),
                IntStream.range(0, trials.length).boxed().toList(),
                () -> false,
                flown -> {
                    trials[flown.number] = flown.trial;
                    count();
                });
        return List.of(trials);
    }

    private synchronized void count() {
        progress.accept(++flownSoFar);
    }

    private Scenario patched(Case ofCase) {
        try {
            return patched.computeIfAbsent(ofCase.underPatch(), change::appliedTo);
        } catch (InputException e) {
            throw Place.of(ofCase.name())
                    .error(
                            "the patch cannot fly this case (" + e.getMessage() + ")",
                            "Mend the patch, or waive the case");
        }
    }

    public Flights flights() {
        return flights;
    }

    public Change change() {
        return change;
    }

    /** In the order in which they were asked for. */
    public List<Pair> pairs() {
        return Collections.unmodifiableList(pairs);
    }

    public Map<Long, boolean[]> coverage() {
        return coverage;
    }
}
