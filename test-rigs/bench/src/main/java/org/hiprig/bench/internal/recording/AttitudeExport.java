package org.hiprig.bench.internal.recording;

import java.io.Writer;
import java.util.concurrent.atomic.AtomicLong;
import org.hiprig.bench.internal.run.CycleRecord;
import org.hiprig.bench.internal.run.RunObserver;
import org.hiprig.bench.internal.scenario.Keys;
import org.hiprig.bench.internal.scenario.Scenario;
import org.hiprig.input.internal.Place;
import org.hiprig.obsw.internal.dictionary.Cycle;
import org.hiprig.obsw.internal.dictionary.Filter;
import org.hiprig.obsw.internal.dictionary.Housekeeping;
import org.hiprig.sky.internal.AemWriter;
import org.hiprig.sky.internal.Angles;
import org.hiprig.sky.internal.Quat;
import org.hiprig.sky.internal.ScanningLaw;
import org.hiprig.sky.internal.Vec3;

/** Writes a recorded run's attitude as a CCSDS attitude ephemeris message. */
public final class AttitudeExport {
    private AttitudeExport() {}

    /** Every so many cycles: the true attitude, or that which the filter in control believed. Returns how many. */
    public static long write(Recording recording, Writer out, long everyCycles, boolean estimated) {
        Scenario scenario = recording.scenario().build();
        if (estimated && scenario.get(Keys.ESTIMATOR) == Filter.NONE) {
            throw Place.of(recording.file())
                    .error("the run began with no filter in control", "Export the true attitude");
        }
        ScanningLaw law = scenario.law();
        AtomicLong written = new AtomicLong();
        try (AemWriter aem = new AemWriter(
                out,
                scenario.name(),
                scenario.get(Keys.EPOCH),
                Cycle.startS((recording.cycles() - 1) / everyCycles * everyCycles))) {
            recording.play(new RunObserver() {
                @Override
                public void cycle(CycleRecord record) {
                    if (record.cycle() % everyCycles == 0
                            && !(estimated && Double.isNaN(record.get(Housekeeping.EST_PSI)))) {
                        aem.add(
                                record.timeS(),
                                estimated
                                        ? believed(law, record)
                                        : record.truth().attitude());
                        written.incrementAndGet();
                    }
                }
            });
        }
        return written.get();
    }

    private static Quat believed(ScanningLaw law, CycleRecord record) {
        Vec3 angles = new Vec3(
                record.get(Housekeeping.EST_PHI), record.get(Housekeeping.EST_THETA), record.get(Housekeeping.EST_PSI));
        return law.attitude(record.timeS(), record.get(Housekeeping.OMEGA0) * Angles.DEGREE)
                .times(Quat.ofErrorAngles(angles.times(Angles.ARCSEC)));
    }
}
