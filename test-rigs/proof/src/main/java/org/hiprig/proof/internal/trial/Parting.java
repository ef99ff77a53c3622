package org.hiprig.proof.internal.trial;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.hiprig.bridge.internal.Pace;
import org.hiprig.hosts.internal.CodeCoverage;
import org.hiprig.hosts.internal.coverage.CoveredLine;
import org.hiprig.hosts.internal.coverage.Probes;
import org.hiprig.input.internal.Words;
import org.hiprig.loop.internal.Operator;
import org.hiprig.loop.internal.events.Clock;
import org.hiprig.loop.internal.events.CycleRecord;
import org.hiprig.loop.internal.events.RunObserver;
import org.hiprig.obsw.internal.FlightSoftware;
import org.hiprig.obsw.internal.dictionary.Housekeeping;
import org.hiprig.results.internal.ScoredRun;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.scenario.internal.SoftwareChoice;
import org.hiprig.scenario.internal.patch.Patch;
import org.jspecify.annotations.Nullable;

/** Says when the two runs of a pair first part, and which line or setting of the patch was acting. */
public final class Parting {
    private static final int LINES_NAMED = 6;

    private final Trials trials;
    private final Optional<Patch> patch;
    private final List<Setting> settings;

    /** A build has no patch and no settings. */
    public Parting(Trials trials, Optional<Patch> patch, List<Setting> settings) {
        this.trials = trials;
        this.patch = patch;
        this.settings = settings;
    }

    /** The first cycle that differs, with the probes that the code passed: ever, before its latest new one, in the cycle before, and in it. */
    private static final class Point {
        @Nullable
        CycleRecord record;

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

        long cycle() {
            return record == null ? Long.MAX_VALUE : record.cycle();
        }
    }

    /** A sentence. It flies the pair again as far as it needs. */
    public String explain(Pair pair) {
        Scenario baseline = (pair.baselineFailure().isEmpty()
                        ? pair.ofCase().scenario()
                        : pair.ofCase().scenario().withSoftware(SoftwareChoice.BUILT_IN))
                .withSeed(pair.seed());
        LongStream.Builder digests = LongStream.builder();
        fly(baseline, run -> record -> {
            digests.add(TrialWatch.behaviour(record));
            return record.cycle() + 1 >= pair.patched().cycles();
        });
        long[] expected = digests.build().toArray();
        Function<Change, Point> under =
                change -> part(change.appliedTo(pair.ofCase()).withSeed(pair.seed()), expected);
        Point point = under.apply(trials.change());
        CycleRecord patched = point.record;
        if (patched == null) {
            return "Its estimates and firings are those of the baseline throughout.";
        }
        List<CycleRecord> then = new ArrayList<>();
        fly(baseline, run -> record -> record.cycle() == point.cycle() && then.add(record));
        Housekeeping field = TrialWatch.BEHAVIOUR.stream()
                .filter(one -> Double.compare(patched.get(one), then.get(0).get(one)) != 0)
                .findFirst()
                .orElseThrow();
        String parting = "The runs first part in cycle " + point.cycle() + " (" + Clock.text(point.cycle())
                + "), where " + field.field().name() + " is " + Words.rounded(patched.get(field), 7) + " against "
                + Words.rounded(then.get(0).get(field), 7) + ".";
        if (patch.isEmpty()) {
            return parting;
        }
        List<String> acting = new ArrayList<>();
        settings.stream()
                .filter(setting -> {
                    CycleRecord other = under.apply(Change.ofPatch(setting.without())).record;
                    return other == null
                            || other.cycle() != point.cycle()
                            || TrialWatch.behaviour(other) != TrialWatch.behaviour(patched);
                })
                .forEach(setting -> acting.add(setting.name()));
        acting.addAll(actingLines(point));
        return parting + " Acting: "
                + (acting.isEmpty()
                        ? patch.get().code().classes().isEmpty()
                                ? "the patch's choice of filter and gyros"
                                : "code that runs in every cycle"
                        : String.join(", ", acting))
                + ".";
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
        return CodeCoverage.lines(patch.orElseThrow().code(), probes).stream()
                .filter(CoveredLine::ran)
                .map(CoveredLine::place)
                .toList();
    }

    private Point part(Scenario scenario, long[] expected) {
        Point point = new Point();
        fly(scenario, run -> {
            Optional<FlightSoftware.Coverage> code = TrialWatch.covered(run);
            return record -> {
                point.follow(code.map(FlightSoftware.Coverage::takeCoverage).orElse(Map.of()));
                point.record = TrialWatch.behaviour(record) == expected[(int) record.cycle()] ? null : record;
                return point.record != null || record.cycle() + 1 == expected.length;
            };
        });
        return point;
    }

    /** Flies until a cycle satisfies the test that is made for the run. */
    private void fly(Scenario scenario, Function<ScoredRun, Predicate<CycleRecord>> until) {
        Operator operator = Operator.atFixed(Pace.FAST);
        try (ScoredRun run = trials.flights().open(scenario, operator)) {
            Predicate<CycleRecord> done = until.apply(run);
            run.fly(List.of(RunObserver.ofCycles(record -> {
                if (done.test(record)) {
                    operator.stop();
                }
            })));
        }
    }
}
