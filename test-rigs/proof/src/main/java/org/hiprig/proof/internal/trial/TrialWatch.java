package org.hiprig.proof.internal.trial;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hiprig.bridge.internal.Pace;
import org.hiprig.loop.internal.Operator;
import org.hiprig.loop.internal.events.BenchEvent;
import org.hiprig.loop.internal.events.CycleRecord;
import org.hiprig.loop.internal.events.RunEvent;
import org.hiprig.loop.internal.events.RunObserver;
import org.hiprig.obsw.internal.FlightSoftware;
import org.hiprig.obsw.internal.dictionary.FlightEvent;
import org.hiprig.obsw.internal.dictionary.Housekeeping;
import org.hiprig.proof.internal.suite.Measure;
import org.hiprig.results.internal.Flights;
import org.hiprig.results.internal.ScoredRun;
import org.hiprig.results.internal.metrics.RunResult;
import org.hiprig.scenario.internal.Metric;
import org.hiprig.scenario.internal.Scenario;

/** Follows one flight or replay, and takes its measures. */
public final class TrialWatch implements RunObserver {
    public static final long DAY_CYCLES = 81_000;

    /** What a patch can bear on. */
    static final List<Housekeeping> BEHAVIOUR = List.of(
            Housekeeping.ON_X,
            Housekeeping.ON_Y,
            Housekeeping.ON_Z,
            Housekeeping.EST_PHI,
            Housekeeping.EST_THETA,
            Housekeeping.EST_PSI,
            Housekeeping.MONITOR_PHI,
            Housekeeping.MONITOR_THETA,
            Housekeeping.MONITOR_PSI);

    /** The software names the layer of a drop only where there are several, and a lone one is the first. */
    private static final String ONLY_LAYER =
            FlightEvent.PATCH_LAYER_FAILED.text().replace("{}", "1");

    private final SettledTime settled = new SettledTime();
    private final Measurement whole = new Measurement();
    private final List<Measurement> days = new ArrayList<>();
    private final Map<String, String> drops = new LinkedHashMap<>();
    /** What the code that is about to be dropped threw, in the order of the drops. */
    private final Deque<String> causes = new ArrayDeque<>();

    private long cycles;
    private long behaviour;
    private String failure = "";
    /** The slot of the last drop, until the next event has told whose code it was. */
    private String droppedSlot = "";

    private int activations;

    static Trial fly(Flights flights, Scenario scenario) {
        TrialWatch watch = new TrialWatch();
        TelemetryWatch telemetry = new TelemetryWatch();
        try (ScoredRun run = flights.open(scenario, Operator.atFixed(Pace.FAST))) {
            Optional<FlightSoftware.Coverage> code = covered(run);
            RunResult result = run.fly(List.of(watch, telemetry));
            return new Trial(
                    watch.whole.all(result.checks().isEmpty() ? Double.NaN : result.checksHold() ? 0 : 100),
                    watch.days.stream().map(day -> day.all(Double.NaN)).toList(),
                    watch.cycles,
                    result.complete(),
                    watch.behaviour,
                    result.outputsSha256(),
                    watch.failure,
                    new Trial.CodeUse(
                            watch.activations,
                            watch.drops,
                            Math.round(result.metrics().get(Metric.PATCH_STEPS_MAX)),
                            Math.round(result.metrics().get(Metric.PATCH_ALLOCATIONS)),
                            code.map(FlightSoftware.Coverage::takeCoverage).orElse(Map.of())),
                    telemetry.notes());
        }
    }

    static Optional<FlightSoftware.Coverage> covered(ScoredRun run) {
        if (run.loop().software() instanceof FlightSoftware.Coverage code) {
            code.measureCoverage();
            return Optional.of(code);
        }
        return Optional.empty();
    }

    static long behaviour(CycleRecord record) {
        long digest = 0;
        for (int field = 0; field < BEHAVIOUR.size(); field++) {
            digest = TelemetryDigests.mixed(digest, Double.doubleToLongBits(record.get(BEHAVIOUR.get(field))));
        }
        return digest;
    }

    @Override
    public void cycle(CycleRecord record) {
        if (cycles++ % DAY_CYCLES == 0) {
            days.add(new Measurement());
        }
        boolean isSettled = settled.counts(record.truth());
        whole.add(record, isSettled);
        days.get(days.size() - 1).add(record, isSettled);
        behaviour = TelemetryDigests.mixed(behaviour, behaviour(record));
    }

    @Override
    public void event(RunEvent event) {
        settled.event(event);
        activations += event.is(FlightEvent.PATCH_ACTIVE) ? 1 : 0;
        if (event.is(BenchEvent.PATCH_CODE_FAILED)) {
            causes.add(event.detail());
        } else if (event.isCodeDrop()) {
            droppedSlot = event.detail();
            String cause =
                    event.is(FlightEvent.PATCH_CODE_THREW) && !causes.isEmpty() ? causes.remove() : event.detail();
            drops.put(ONLY_LAYER + droppedSlot, "in cycle " + event.cycle() + ": " + cause);
        } else if (event.is(FlightEvent.PATCH_LAYER_FAILED)) {
            Optional.ofNullable(drops.remove(ONLY_LAYER + droppedSlot))
                    .ifPresent(drop -> drops.put(event.detail() + droppedSlot, drop));
        } else if (event.isSoftwareFault() && failure.isEmpty()) {
            failure = "in cycle " + event.cycle() + ": " + event.detail();
        }
    }

    /** A measure of all that it has followed; NaN if there was nothing to measure. */
    public double get(Measure measure) {
        return whole.all(Double.NaN)[measure.ordinal()];
    }

    /** By layer and slot, when and why the code of a patch was dropped. */
    public Map<String, String> drops() {
        return drops;
    }
}
