package org.hiprig.hipparcos.internal.metrics;

import java.util.Optional;
import org.hiprig.hipparcos.internal.cycle.Condition;
import org.hiprig.hipparcos.internal.cycle.CycleRecord;
import org.hiprig.hipparcos.internal.cycle.Events;
import org.hiprig.hipparcos.internal.cycle.FlightObserver;
import org.hiprig.hipparcos.internal.ground.GroundEvent;
import org.hiprig.hipparcos.internal.keys.HipparcosMetric;
import org.hiprig.hipparcos.internal.keys.SkySetup;
import org.hiprig.hipparcos.internal.keys.SunEarthKeys;
import org.hiprig.hipparcos.internal.scan.ScanningLaw;
import org.hiprig.hipparcos.internal.shortfalls.ShortfallWatch;
import org.hiprig.hipparcos.internal.spin.SpinSurvey;
import org.hiprig.obsw.internal.contract.Packets;
import org.hiprig.obsw.internal.hipparcos.SensorInputs;
import org.hiprig.obsw.internal.hipparcos.dictionary.Cycle;
import org.hiprig.obsw.internal.hipparcos.dictionary.FlightEvent;
import org.hiprig.obsw.internal.hipparcos.dictionary.Housekeeping;
import org.hiprig.scenario.internal.BenchMetric;
import org.hiprig.scenario.internal.Metrics;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.vehicle.internal.flight.RunEvent;
import org.hiprig.vehicle.internal.report.Account;
import org.hiprig.vehicle.internal.report.Scoring;

/** Works out a run's metrics as it goes. */
public final class HipparcosScoring implements FlightObserver, Scoring {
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
    private final Scenario scenario;
    private final Optional<SpinSurvey> spinSurvey;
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

    public HipparcosScoring(Scenario scenario, boolean recorded) {
        this.scenario = scenario;
        spinSurvey = scenario.get(SunEarthKeys.FITTED) && !recorded
                ? Optional.of(new SpinSurvey(scenario))
                : Optional.empty();
        solarAspect = new SolarAspectScore(SkySetup.law(scenario));
        asked = new ShortfallWatch(scenario);
        this.recorded = recorded;
    }

    @Override
    public void exchanged(SensorInputs inputs, Packets uplink, Packets telemetry) {
        asked.exchanged(inputs, uplink, telemetry);
    }

    @Override
    public void cycle(CycleRecord record) {
        asked.cycle(record);
        if (spinSurvey.isPresent()) {
            spinSurvey.get().cycle(record);
        }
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
        if (Events.is(event, GroundEvent.LOCK_CONFIRMED) || Events.is(event, FlightEvent.PATCH_LOCK)) {
            lock.confirmation();
        } else if (Events.is(event, GroundEvent.RATE_CORRECTION)) {
            perigeeSpin.correction();
        }
        drops += Events.isCodeDrop(event) ? 1 : 0;
        refused += Events.is(event, FlightEvent.COMMAND_REFUSED) ? 1 : 0;
    }

    @Override
    public Account finish(Metrics metrics) {
        knowledge.report(metrics);
        apsides.report(metrics);
        solarAspect.report(metrics);
        survival.report(metrics);
        perigeeSpin.report(metrics);
        if (knowledge.everEstimated()) {
            lock.report(metrics);
            relock.report(metrics);
        }
        metrics.put(HipparcosMetric.POINTING_MAX_ARCMIN, pointingArcsec / 60);
        metrics.put(HipparcosMetric.SCAN_RATE_ERROR_MAX_PERCENT, 100 * scanRateError);
        metrics.put(HipparcosMetric.OCCULTATIONS, occultations);
        metrics.put(HipparcosMetric.Z_FIRINGS_IN_OCCULTATION, darkZFirings);
        metrics.put(HipparcosMetric.FIRINGS, firings);
        metrics.put(HipparcosMetric.THRUSTER_TOTAL_RTC, totalRtc);
        metrics.put(HipparcosMetric.THRUSTER_PLUS_Z_RTC, plusZRtc);
        metrics.put(HipparcosMetric.THRUSTER_MINUS_Z_RTC, minusZRtc);
        metrics.put(HipparcosMetric.COMMANDS_REFUSED, refused);
        metrics.put(BenchMetric.PATCH_DROPS, drops);
        spinSurvey.ifPresent(survey -> survey.score(metrics));
        return new HipparcosAccount(
                scenario,
                story.text(metrics),
                asked.shortfalls(metrics, !recorded),
                asked.patches(),
                apsides.onTimes(),
                spinSurvey);
    }
}
