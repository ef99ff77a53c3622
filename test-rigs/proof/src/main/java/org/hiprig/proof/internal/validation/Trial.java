package org.hiprig.proof.internal.validation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.hiprig.loop.internal.events.CycleRecord;
import org.hiprig.loop.internal.events.RunEvent;
import org.hiprig.loop.internal.events.RunObserver;
import org.hiprig.obsw.internal.dictionary.Cycle;
import org.hiprig.results.internal.Flights;
import org.hiprig.results.internal.metrics.RunResult;
import org.hiprig.scenario.internal.Metric;
import org.hiprig.scenario.internal.Metrics;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.sky.internal.Vec3;

/** Follows one flight or replay, and takes its measures. */
final class Trial implements RunObserver, java.io.Serializable {
    private static final long serialVersionUID = 1;
    private final double[] squares = new double[3];
    private final List<String> failures = new ArrayList<>();
    private long usable;
    private long locked;
    private long lostFor;
    private long longestLost;
    private double spin;
    private Metrics metrics = new Metrics();
    private String outputsSha256 = "";
    private boolean passed = true;

    static Trial fly(Flights flights, Scenario scenario) {
        Trial trial = new Trial();
        RunResult result = flights.fly(scenario, trial);
        trial.metrics = result.metrics();
        trial.outputsSha256 = result.outputsSha256();
        trial.passed = result.passed();
        return trial;
    }

    @Override
    public void cycle(CycleRecord record) {
        spin = Math.max(spin, Math.abs(record.rateArcsecS().z() - Cycle.SCAN_RATE / Cycle.ARCSEC));
        if (!record.truth().isUsable()) {
            return;
        }
        usable++;
        Vec3 error = record.knowledgeError();
        if (error.largest() < CycleRecord.LOCK_ARCSEC) {
            locked++;
            lostFor = 0;
            Arrays.setAll(squares, axis -> squares[axis] + error.get(axis) * error.get(axis));
        } else {
            longestLost = Math.max(longestLost, ++lostFor);
        }
    }

    @Override
    public void event(RunEvent event) {
        if (event.isPatchFailure()) {
            failures.add("in cycle " + event.cycle() + ": " + event.detail());
        }
    }

    /** Gas is in rtc here. */
    double get(Measure measure) {
        return switch (measure) {
            case ACCURACY_ARCSEC ->
                locked == 0
                        ? CycleRecord.LOCK_ARCSEC
                        : Math.sqrt(Vec3.of(squares).largest() / (double) locked);
            case LOCK_PERCENT -> 100.0 * (double) (usable - locked) / (double) Math.max(1, usable);
            case RECOVERY_S -> Cycle.startS(longestLost);
            case GAS_PERCENT -> metrics.get(Metric.THRUSTER_TOTAL_RTC);
            case SPIN_ARCSEC_S -> spin;
            case CHECKS_PERCENT -> passed ? 0 : 100;
        };
    }

    /** When and why the patch's code was first dropped. */
    Optional<String> failure() {
        return failures.stream().findFirst();
    }

    /** Zero where it does not apply. */
    long count(Metric metric) {
        return Math.round(metrics.get(metric));
    }

    String outputsSha256() {
        return outputsSha256;
    }
}
