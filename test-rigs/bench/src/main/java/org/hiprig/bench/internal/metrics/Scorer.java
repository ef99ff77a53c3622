package org.hiprig.bench.internal.metrics;

import java.util.List;
import org.hiprig.bench.internal.run.Condition;
import org.hiprig.bench.internal.run.CycleRecord;
import org.hiprig.bench.internal.run.RunEvent;
import org.hiprig.bench.internal.run.RunObserver;
import org.hiprig.obsw.internal.dictionary.Field;
import org.hiprig.obsw.internal.dictionary.FlightEvent;
import org.hiprig.obsw.internal.dictionary.Housekeeping;
import org.hiprig.sky.internal.ScanningLaw;

/** Works out a run's metrics as it goes. */
public final class Scorer implements RunObserver {
    private final KnowledgeScore knowledge = new KnowledgeScore();
    private final ApsisScore apsides = new ApsisScore();
    private final OccultationScore survival = new OccultationScore();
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

    public List<ApsisOnTime> apsisOnTimes() {
        return apsides.onTimes();
    }

    @Override
    public void cycle(CycleRecord record) {
        knowledge.add(record);
        apsides.add(record);
        survival.add(record.truth().mapper(), knowledge.isLocked());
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
        drops += event.isPatchFailure() && event.source().equals("flight") ? 1 : 0;
        refused += event.name().equals(Field.label(FlightEvent.COMMAND_REFUSED)) ? 1 : 0;
    }

    public Metrics metrics() {
        Metrics metrics = new Metrics();
        knowledge.report(metrics);
        apsides.report(metrics);
        survival.report(metrics);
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
