package org.hiprig.validation.internal.trial;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hiprig.bridge.internal.Pace;
import org.hiprig.loop.internal.Operator;
import org.hiprig.obsw.internal.contract.FlightSoftware;
import org.hiprig.results.internal.Flights;
import org.hiprig.results.internal.ScoredRun;
import org.hiprig.results.internal.score.RunResult;
import org.hiprig.scenario.internal.BenchMetric;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.vehicle.internal.Vehicle;
import org.hiprig.vehicle.internal.flight.CycleData;
import org.hiprig.vehicle.internal.flight.RunEvent;
import org.hiprig.vehicle.internal.flight.RunObserver;
import org.hiprig.vehicle.internal.judging.Judging;
import org.hiprig.vehicle.internal.judging.Measure;
import org.hiprig.vehicle.internal.judging.TelemetryNotes;

/** Follows one flight or replay, and takes its measures. */
public final class TrialWatch implements RunObserver {
    private final List<Measure> measures;
    private final Judging.Meter meter;
    private final long dayCycles;
    private final Behaviour behaviour;
    private final Judging.Stretch whole;
    private final List<Judging.Stretch> days = new ArrayList<>();
    private long cycles;
    private long digest;
    private String failure = "";

    public TrialWatch(Scenario scenario) {
        Judging judging = Vehicle.of(scenario).judging();
        measures = judging.measures();
        meter = judging.meter();
        whole = meter.begin();
        dayCycles = scenario.period().atOrAfter(86_400);
        behaviour = new Behaviour(scenario);
    }

    public static Trial fly(Flights flights, Scenario scenario) {
        TrialWatch watch = new TrialWatch(scenario);
        Optional<Judging.Audit> audit = Vehicle.of(scenario).judging().audit(scenario);
        try (ScoredRun run = flights.open(scenario, Operator.atFixed(Pace.FAST))) {
            Optional<FlightSoftware.Coverage> code = covered(run);
            RunResult result = run.fly(
                    Stream.<RunObserver>concat(Stream.of(watch), audit.stream()).toList());
            return new Trial(
                    watch.values(watch.whole, result.checks().isEmpty() ? Double.NaN : result.checksHold() ? 0 : 100),
                    watch.days.stream()
                            .map(day -> watch.values(day, Double.NaN))
                            .toList(),
                    watch.cycles,
                    result.complete(),
                    watch.digest,
                    result.outputsSha256(),
                    watch.failure,
                    new Trial.CodeUse(
                            Math.round(result.metrics().get(BenchMetric.PATCH_STEPS_MAX)),
                            Math.round(result.metrics().get(BenchMetric.PATCH_ALLOCATIONS)),
                            code.map(FlightSoftware.Coverage::takeCoverage).orElse(Map.of())),
                    audit.map(Judging.Audit::notes).orElse(TelemetryNotes.NONE));
        }
    }

    private Map<String, Double> values(Judging.Stretch stretch, double brokenChecksPercent) {
        return measures.stream()
                .collect(Collectors.toMap(
                        Measure::key,
                        measure ->
                                measure.equals(Measure.CHECKS_PERCENT) ? brokenChecksPercent : stretch.get(measure)));
    }

    static Optional<FlightSoftware.Coverage> covered(ScoredRun run) {
        if (run.loop().software() instanceof FlightSoftware.Coverage code) {
            code.measureCoverage();
            return Optional.of(code);
        }
        return Optional.empty();
    }

    @Override
    public void cycle(CycleData cycle) {
        if (cycles++ % dayCycles == 0) {
            days.add(meter.begin());
        }
        meter.cycle(cycle);
        whole.add(cycle);
        days.get(days.size() - 1).add(cycle);
        digest = TelemetryNotes.mixed(digest, behaviour.digest(cycle));
    }

    @Override
    public void event(RunEvent event) {
        meter.event(event);
        if (event.isSoftwareFault() && failure.isEmpty()) {
            failure = "in cycle " + event.cycle() + ": " + event.detail();
        }
    }

    /** A measure of all that it has followed; NaN if there was nothing to measure. */
    public double get(Measure measure) {
        return whole.get(measure);
    }
}
