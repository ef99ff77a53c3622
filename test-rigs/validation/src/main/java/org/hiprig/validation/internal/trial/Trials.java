package org.hiprig.validation.internal.trial;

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
import org.hiprig.campaign.internal.Fleet;
import org.hiprig.input.internal.InputException;
import org.hiprig.input.internal.Place;
import org.hiprig.results.internal.Flights;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.scenario.internal.SoftwareChoice;
import org.hiprig.validation.internal.suite.Case;
import org.hiprig.vehicle.internal.software.Probes;

/** Flies cases with and without one change, on a fleet, and keeps every pair and all that the code has covered. */
public final class Trials {
    /** A case on a seed. */
    public record Wanted(Case ofCase, long seed) {}

    private record Flight(Scenario scenario, long seed) {}

    private record Flown(int number, Trial trial) implements Serializable {}

    private record Fly(Flights flights, int[] scenarios, long[] seeds) implements Fleet.Job<Flown> {
        @Override
        public Flown fly(List<Scenario> all, int number) {
            return new Flown(
                    number, TrialWatch.fly(flights, all.get(scenarios[number]).withSeed(seeds[number])));
        }
    }

    private final Flights flights;
    private final Fleet fleet;
    private final BaselineCache cache;
    private final Change change;
    private final LongConsumer progress;
    private long flownSoFar;
    private final Map<Change, IdentityHashMap<Scenario, Scenario>> changed = new HashMap<>();
    private final Map<Long, boolean[]> coverage = new HashMap<>();
    private final TelemetryComparison telemetry = new TelemetryComparison();
    private final List<TrialPair> pairs = new ArrayList<>();

    /** {@code progress} is told the count after each flight, on any thread. */
    public Trials(Flights flights, Fleet fleet, BaselineCache cache, Change change, LongConsumer progress) {
        this.flights = flights;
        this.fleet = fleet;
        this.cache = cache;
        this.change = change;
        this.progress = progress;
    }

    public List<TrialPair> fly(List<Wanted> wanted) {
        List<Optional<Trial>> cached = wanted.stream()
                .map(flight -> cache.find(flight.ofCase.scenario(), flight.seed))
                .toList();
        List<Flight> toFly = new ArrayList<>();
        for (int i = 0; i < wanted.size(); i++) {
            Wanted trial = wanted.get(i);
            toFly.add(new Flight(under(change, trial.ofCase), trial.seed));
            if (cached.get(i).isEmpty()) {
                toFly.add(new Flight(trial.ofCase.scenario(), trial.seed));
            }
        }
        Iterator<Trial> flown = run(flights, fleet, toFly).iterator();
        List<TrialPair> made = new ArrayList<>();
        for (int i = 0; i < wanted.size(); i++) {
            Wanted trial = wanted.get(i);
            Trial withPatch = flown.next();
            Trial baseline = cached.get(i).orElseGet(flown::next);
            if (cached.get(i).isEmpty()) {
                cache.keep(trial.ofCase.scenario(), trial.seed, baseline);
            }
            Probes.merge(coverage, withPatch.code().coverage());
            made.add(new TrialPair(trial.ofCase, trial.seed, baseline, withPatch, change, ""));
        }
        List<TrialPair> whole = withStandIns(made);
        pairs.addAll(whole);
        whole.forEach(telemetry::add);
        return whole;
    }

    /** An old build that fails leaves the rest of its flight with nothing to compare, so the built-in software flies in its place. */
    private List<TrialPair> withStandIns(List<TrialPair> made) {
        Iterator<Trial> standIns = again(
                        made.stream()
                                .filter(pair -> !pair.baseline().complete())
                                .toList(),
                        Change.ofBuild(SoftwareChoice.BUILT_IN))
                .iterator();
        return made.stream()
                .map(pair -> pair.baseline().complete()
                        ? pair
                        : new TrialPair(
                                pair.ofCase(),
                                pair.seed(),
                                standIns.next(),
                                pair.patched(),
                                change,
                                pair.baseline().failure()))
                .toList();
    }

    /** Flies the cases and seeds of some pairs again, under any change. They add nothing to the record. */
    public List<Trial> again(List<TrialPair> some, Change other) {
        return again(some, other, flights, fleet);
    }

    /** The same with other software at hand, and on another fleet. */
    public List<Trial> again(List<TrialPair> some, Change other, Flights with, Fleet on) {
        return run(
                with,
                on,
                some.stream()
                        .map(pair -> new Flight(under(other, pair.ofCase()), pair.seed()))
                        .toList());
    }

    private List<Trial> run(Flights with, Fleet on, List<Flight> toFly) {
        if (toFly.isEmpty()) {
            return List.of();
        }
        List<Scenario> scenarios =
                toFly.stream().map(Flight::scenario).distinct().toList();
        Trial[] trials = new Trial[toFly.size()];
        on.fly(
                scenarios,
                new Fly(
                        with,
                        toFly.stream()
                                .map(Flight::scenario)
                                .mapToInt(scenarios::indexOf)
                                .toArray(),
                        toFly.stream().mapToLong(Flight::seed).toArray()),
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

    private Scenario under(Change any, Case ofCase) {
        try {
            return changed.computeIfAbsent(any, first -> new IdentityHashMap<>())
                    .computeIfAbsent(ofCase.underPatch(), first -> any.appliedTo(ofCase));
        } catch (InputException e) {
            throw Place.of(ofCase.name())
                    .error(
                            "the " + any.noun() + " cannot fly this case (" + e.getMessage() + ")",
                            "Mend it, or waive the case");
        }
    }

    /** What is wrong with a pair that has been flown, whatever its measures say. */
    public Optional<String> fault(TrialPair pair) {
        return pair.breakdown().or(() -> telemetry.newUntruths(pair));
    }

    public TelemetryComparison telemetry() {
        return telemetry;
    }

    public Flights flights() {
        return flights;
    }

    public Change change() {
        return change;
    }

    /** In the order in which they were asked for. */
    public List<TrialPair> pairs() {
        return Collections.unmodifiableList(pairs);
    }

    /** The first seed of each of these cases. */
    public List<TrialPair> firstPairsOf(List<Case> cases) {
        return cases.stream()
                .flatMap(ofCase -> pairs.stream()
                        .filter(pair -> pair.ofCase().equals(ofCase))
                        .limit(1))
                .toList();
    }

    public Map<Long, boolean[]> coverage() {
        return coverage;
    }
}
