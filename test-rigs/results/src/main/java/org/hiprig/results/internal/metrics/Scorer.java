package org.hiprig.results.internal.metrics;

import org.hiprig.ground.internal.GroundEvent;
import org.hiprig.loop.internal.BenchHealth;
import org.hiprig.loop.internal.events.Condition;
import org.hiprig.loop.internal.events.CycleRecord;
import org.hiprig.loop.internal.events.RunEvent;
import org.hiprig.loop.internal.events.RunFeed;
import org.hiprig.loop.internal.events.RunObserver;
import org.hiprig.obsw.internal.FlightSoftware;
import org.hiprig.obsw.internal.SensorInputs;
import org.hiprig.obsw.internal.dictionary.Cycle;
import org.hiprig.obsw.internal.dictionary.FlightEvent;
import org.hiprig.obsw.internal.dictionary.Housekeeping;
import org.hiprig.obsw.internal.packets.Packets;
import org.hiprig.results.internal.shortfalls.ShortfallWatch;
import org.hiprig.scenario.internal.Metric;
import org.hiprig.scenario.internal.Metrics;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.sky.internal.ScanningLaw;

/** Works out a run's metrics as it goes. */
public final class Scorer implements RunObserver {
    private final KnowledgeScore knowledge = new KnowledgeScore();
    private final ApsisScore apsides = new ApsisScore();
    private final OccultationScore survival = new OccultationScore();
    private final LockScore lock = new LockScore();
    private final RelockScore relock = new RelockScore();
    private final PerigeeSpinScore perigeeSpin = new PerigeeSpinScore();
    private final Story story = new Story();

    private final SolarAspectScore solarAspect;
    private final ShortfallWatch asked;
    private final boolean recorded;
    private final long startNanos = System.nanoTime();
    private double pointingArcsec;
    private double scanRateError;
    private double firings;
    private double darkZFirings;
    private double totalRtc;
    private double plusZRtc;
    private double minusZRtc;
    private double occultations;
    private double refused;
    private double drops;
    private boolean occulted;

    private Scorer(Scenario scenario, boolean recorded) {
        solarAspect = new SolarAspectScore(scenario.law());
        asked = new ShortfallWatch(scenario);
        this.recorded = recorded;
    }

    public static Scorer ofFlight(Scenario scenario) {
        return new Scorer(scenario, false);
    }

    public static Scorer ofRecording(Scenario scenario) {
        return new Scorer(scenario, true);
    }

    /** How the run came out. */
    public RunResult result(Scenario scenario, RunFeed feed, boolean complete, BenchHealth health) {
        Metrics metrics = metrics();
        health.report(metrics);
        return new RunResult(
                scenario,
                feed.cycles(),
                complete,
                (double) (System.nanoTime() - startNanos) / 1e9,
                feed.outputsSha256(),
                metrics,
                health,
                apsides.onTimes(),
                story.text(metrics),
                asked.patches(),
                asked.shortfalls(metrics, !recorded),
                false);
    }

    /** Adds what the code of a patch did, if the software can tell. */
    public static void addPatchCode(FlightSoftware software, Metrics metrics) {
        if (software instanceof FlightSoftware.PatchLinking code && code.mostSteps() >= 0) {
            metrics.put(Metric.PATCH_STEPS_MAX, (double) code.mostSteps());
            metrics.put(Metric.PATCH_ALLOCATIONS, (double) code.allocations());
        }
    }

    @Override
    public void exchanged(SensorInputs inputs, Packets uplink, Packets telemetry) {
        asked.exchanged(inputs, uplink, telemetry);
    }

    @Override
    public void cycle(CycleRecord record) {
        asked.cycle(record);
        knowledge.add(record);
        apsides.add(record);
        solarAspect.add(record);
        survival.add(record.truth().mapper(), knowledge.isLocked());
        boolean blind = Condition.MAPPER_BLIND.holds(record);
        lock.add(record.covered(), record.truth().isUsable(), knowledge.isLocked());
        relock.add(apsides.atPerigee(), blind, knowledge.isLocked());
        perigeeSpin.add(apsides.atPerigee(), blind, record.truth().rate().z() / Cycle.ARCSEC);
        pointingArcsec = Math.max(pointingArcsec, record.trueAngles().largest());
        scanRateError = Math.max(scanRateError, Math.abs(record.truth().rate().z() / ScanningLaw.SCAN_RATE - 1));
        boolean occultedNow = Condition.OCCULTATION.holds(record);
        occultations += occultedNow && !occulted ? 1 : 0;
        occulted = occultedNow;
        double onZ = record.get(Housekeeping.ON_Z);
        double onAll =
                Math.abs(record.get(Housekeeping.ON_X)) + Math.abs(record.get(Housekeeping.ON_Y)) + Math.abs(onZ);
        firings += onAll > 0 ? 1 : 0;
        darkZFirings += occulted && onZ != 0 ? 1 : 0;
        totalRtc += onAll;
        plusZRtc += Math.max(0, onZ);
        minusZRtc += Math.max(0, -onZ);
    }

    @Override
    public void event(RunEvent event) {
        story.add(event);
        asked.event(event);
        if (event.is(GroundEvent.LOCK_CONFIRMED) || event.is(FlightEvent.PATCH_LOCK)) {
            lock.confirmation();
        } else if (event.is(GroundEvent.RATE_CORRECTION)) {
            perigeeSpin.correction();
        }
        drops += event.isCodeDrop() ? 1 : 0;
        refused += event.is(FlightEvent.COMMAND_REFUSED) ? 1 : 0;
    }

    private Metrics metrics() {
        Metrics metrics = new Metrics();
        knowledge.report(metrics);
        apsides.report(metrics);
        solarAspect.report(metrics);
        survival.report(metrics);
        perigeeSpin.report(metrics);
        if (knowledge.everEstimated()) {
            lock.report(metrics);
            relock.report(metrics);
        }
        metrics.put(Metric.POINTING_MAX_ARCMIN, pointingArcsec / 60);
        metrics.put(Metric.SCAN_RATE_ERROR_MAX_PERCENT, 100 * scanRateError);
        metrics.put(Metric.OCCULTATIONS, occultations);
        metrics.put(Metric.Z_FIRINGS_IN_OCCULTATION, darkZFirings);
        metrics.put(Metric.FIRINGS, firings);
        metrics.put(Metric.THRUSTER_TOTAL_RTC, totalRtc);
        metrics.put(Metric.THRUSTER_PLUS_Z_RTC, plusZRtc);
        metrics.put(Metric.THRUSTER_MINUS_Z_RTC, minusZRtc);
        metrics.put(Metric.COMMANDS_REFUSED, refused);
        metrics.put(Metric.PATCH_DROPS, drops);
        return metrics;
    }
}
