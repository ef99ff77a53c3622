package org.hiprig.proof.internal.trial;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.hiprig.bridge.internal.Pace;
import org.hiprig.loop.internal.Operator;
import org.hiprig.loop.internal.events.CycleRecord;
import org.hiprig.loop.internal.events.RunEvent;
import org.hiprig.loop.internal.events.RunObserver;
import org.hiprig.obsw.internal.FlightSoftware;
import org.hiprig.obsw.internal.dictionary.Cycle;
import org.hiprig.obsw.internal.dictionary.FlightEvent;
import org.hiprig.obsw.internal.dictionary.Housekeeping;
import org.hiprig.proof.internal.suite.Measure;
import org.hiprig.results.internal.Flights;
import org.hiprig.results.internal.ScoredRun;
import org.hiprig.results.internal.metrics.RunResult;
import org.hiprig.scenario.internal.Metric;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.sky.internal.Vec3;

/** Follows one flight or replay, and makes a {@link Trial} of it. */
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

    /** Time to come back into the band, after a recovery or the dark. */
    private static final long SETTLING_CYCLES = Cycle.atOrAfter(900);

    private final Measurement whole = new Measurement();
    private final List<double[]> days = new ArrayList<>();
    private final Consumer<double[]> eachDay;
    private Measurement today = new Measurement();
    private long cycles;
    private long lockedFor = SETTLING_CYCLES;
    private long observedFor = SETTLING_CYCLES;
    private long behaviour;
    private String failure = "";
    private int activations;

    public TrialWatch() {
        this(day -> {});
    }

    private TrialWatch(Consumer<double[]> eachDay) {
        this.eachDay = eachDay;
    }

    /** Flies a scenario, but no further than a day on which a measure passes its limit. */
    static Trial fly(Flights flights, Scenario scenario, Map<Measure, Double> limits) {
        Operator operator = Operator.atFixed(Pace.FAST);
        TrialWatch watch = new TrialWatch(day -> limits.forEach((measure, limit) -> {
            if (day[measure.ordinal()] > limit) {
                operator.stop();
            }
        }));
        try (ScoredRun run = flights.open(scenario, operator)) {
            Optional<FlightSoftware.PatchLinking> code = covered(run);
            RunResult result = run.fly(List.of(watch));
            return watch.trial(
                    result.checks().stream().allMatch(result::holds),
                    result.outputsSha256(),
                    Math.round(result.metrics().get(Metric.PATCH_STEPS_MAX)),
                    Math.round(result.metrics().get(Metric.PATCH_ALLOCATIONS)),
                    code.map(FlightSoftware.PatchLinking::takeCoverage).orElse(Map.of()));
        }
    }

    static Optional<FlightSoftware.PatchLinking> covered(ScoredRun run) {
        if (run.loop().software() instanceof FlightSoftware.PatchLinking code) {
            code.measureCoverage();
            return Optional.of(code);
        }
        return Optional.empty();
    }

    static long behaviour(CycleRecord record) {
        long digest = 0;
        for (int field = 0; field < BEHAVIOUR.size(); field++) {
            digest = mixed(digest, Double.doubleToLongBits(record.get(BEHAVIOUR.get(field))));
        }
        return digest;
    }

    private static long mixed(long digest, long value) {
        return Long.rotateLeft(digest ^ value, 29) * 0x9E3779B97F4A7C15L;
    }

    @Override
    public void cycle(CycleRecord record) {
        lockedFor = record.isLocked() ? lockedFor + 1 : 0;
        observedFor = record.truth().isUsable() && record.get(Housekeeping.Z_INHIBITED) == 0 ? observedFor + 1 : 0;
        Vec3 angles = record.trueAngles();
        double settled = lockedFor < SETTLING_CYCLES
                ? 0
                : observedFor < SETTLING_CYCLES
                        ? Math.max(Math.abs(angles.x()), Math.abs(angles.y()))
                        : angles.largest();
        whole.add(record, settled);
        today.add(record, settled);
        behaviour = mixed(behaviour, behaviour(record));
        if (++cycles % DAY_CYCLES == 0) {
            days.add(today.all(true));
            today = new Measurement();
            eachDay.accept(days.get(days.size() - 1));
        }
    }

    @Override
    public void event(RunEvent event) {
        activations += event.is(FlightEvent.PATCH_ACTIVE) ? 1 : 0;
        if ((event.isPatchFailure() || event.isSoftwareFault()) && failure.isEmpty()) {
            failure = "in cycle " + event.cycle() + ": " + event.detail();
        }
    }

    /** Of a replay, or of a run that is only watched. */
    public Trial trial() {
        return trial(true, "", 0, 0, Map.of());
    }

    private Trial trial(
            boolean checksHold, String outputsSha256, long steps, long allocations, Map<Long, boolean[]> coverage) {
        List<double[]> begun = new ArrayList<>(days);
        if (cycles % DAY_CYCLES != 0) {
            begun.add(today.all(true));
        }
        return new Trial(
                whole.all(checksHold),
                begun,
                cycles,
                behaviour,
                outputsSha256,
                failure,
                activations,
                steps,
                allocations,
                coverage);
    }
}
