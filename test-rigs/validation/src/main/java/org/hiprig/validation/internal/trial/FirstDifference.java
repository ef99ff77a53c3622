package org.hiprig.validation.internal.trial;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.hiprig.bridge.internal.Pace;
import org.hiprig.input.internal.Words;
import org.hiprig.loop.internal.Operator;
import org.hiprig.obsw.internal.contract.FlightSoftware;
import org.hiprig.results.internal.ScoredRun;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.scenario.internal.SoftwareChoice;
import org.hiprig.vehicle.internal.flight.CycleData;
import org.hiprig.vehicle.internal.flight.RunObserver;
import org.hiprig.vehicle.internal.software.CoveredLine;
import org.hiprig.vehicle.internal.software.Probes;

/** Says when the two runs of a pair first part, and which line or setting of the patch was acting. */
public final class FirstDifference {
    private static final int LINES_NAMED = 6;

    private final Trials trials;
    private final Optional<PatchParts> patch;

    /** A build has no patch. */
    public FirstDifference(Trials trials, Optional<PatchParts> patch) {
        this.trials = trials;
        this.patch = patch;
    }

    /** The first cycle that differs, with the probes that the code passed: ever, before its latest new one, in the cycle before, and in it. */
    private static final class Point {
        long cycle = Long.MAX_VALUE;
        double[] channels = {};
        long digest;

        final Map<Long, boolean[]> ever = new HashMap<>();
        Map<Long, boolean[]> beforeLatestNew = Map.of();
        Map<Long, boolean[]> before = Map.of();
        Map<Long, boolean[]> now = Map.of();

        void follow(Map<Long, boolean[]> probes) {
            before = now;
            now = probes;
            if (Probes.addsTo(ever, probes)) {
                beforeLatestNew = new HashMap<>();
                Probes.merge(beforeLatestNew, ever);
                Probes.merge(ever, probes);
            }
        }
    }

    /** A sentence. It flies the pair again as far as it needs. */
    public String explain(TrialPair pair) {
        Scenario baseline = (pair.baselineFailure().isEmpty()
                        ? pair.ofCase().scenario()
                        : pair.ofCase().scenario().withSoftware(SoftwareChoice.BUILT_IN))
                .withSeed(pair.seed());
        Behaviour behaviour = new Behaviour(baseline);
        LongStream.Builder digests = LongStream.builder();
        fly(baseline, run -> cycle -> {
            digests.add(behaviour.digest(cycle));
            return cycle.cycle() + 1 >= pair.patched().cycles();
        });
        long[] expected = digests.build().toArray();
        Function<Change, Point> under =
                change -> part(change.appliedTo(pair.ofCase()).withSeed(pair.seed()), behaviour, expected);
        Point point = under.apply(trials.change());
        if (point.cycle == Long.MAX_VALUE) {
            return "Its estimates and firings are those of the baseline throughout.";
        }
        List<double[]> then = new ArrayList<>();
        fly(
                baseline,
                run -> cycle -> cycle.cycle() == point.cycle
                        && then.add(cycle.channels().clone()));
        int channel = IntStream.of(behaviour.channels())
                .filter(index -> Double.compare(point.channels[index], then.get(0)[index]) != 0)
                .findFirst()
                .orElseThrow();
        String parting = "The runs first part in cycle " + point.cycle + " ("
                + baseline.period().clock(point.cycle) + "), where "
                + baseline.dictionary().channels().get(channel).name() + " is "
                + Words.rounded(point.channels[channel], 7) + " against " + Words.rounded(then.get(0)[channel], 7)
                + ".";
        if (patch.isEmpty()) {
            return parting;
        }
        List<String> acting = new ArrayList<>();
        patch.get().settings().stream()
                .filter(setting -> {
                    Point other = under.apply(Change.ofPatch(setting.without()));
                    return other.cycle != point.cycle || other.digest != point.digest;
                })
                .forEach(setting -> acting.add(setting.name()));
        acting.addAll(actingLines(point));
        return parting + " Acting: " + (acting.isEmpty() ? patch.get().remainder() : String.join(", ", acting)) + ".";
    }

    /** Of the lines that ran in that cycle, those that were the latest to run for the first time or, failing those, that had not run in the cycle before. */
    private List<String> actingLines(Point point) {
        List<String> now = ran(point.now);
        return Stream.of(point.beforeLatestNew, point.before)
                .filter(earlier -> Probes.count(earlier) > 0)
                .map(this::ran)
                .map(earlier -> now.stream()
                        .filter(line -> !earlier.contains(line))
                        .limit(LINES_NAMED)
                        .toList())
                .filter(lines -> !lines.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    private List<String> ran(Map<Long, boolean[]> probes) {
        return patch.orElseThrow().lines().apply(probes).stream()
                .filter(CoveredLine::ran)
                .map(CoveredLine::place)
                .toList();
    }

    private Point part(Scenario scenario, Behaviour behaviour, long[] expected) {
        Point point = new Point();
        fly(scenario, run -> {
            Optional<FlightSoftware.Coverage> code = TrialWatch.covered(run);
            return cycle -> {
                point.follow(code.map(FlightSoftware.Coverage::takeCoverage).orElse(Map.of()));
                point.digest = behaviour.digest(cycle);
                if (point.digest == expected[(int) cycle.cycle()]) {
                    return cycle.cycle() + 1 == expected.length;
                }
                point.cycle = cycle.cycle();
                point.channels = cycle.channels().clone();
                return true;
            };
        });
        return point;
    }

    /** Flies until a cycle satisfies the test that is made for the run. */
    private void fly(Scenario scenario, Function<ScoredRun, Predicate<CycleData>> until) {
        Operator operator = Operator.atFixed(Pace.FAST);
        try (ScoredRun run = trials.flights().open(scenario, operator)) {
            Predicate<CycleData> done = until.apply(run);
            run.fly(List.of(RunObserver.ofCycles(cycle -> {
                if (done.test(cycle)) {
                    operator.stop();
                }
            })));
        }
    }
}
