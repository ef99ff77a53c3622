package org.hiprig.results.internal.recording;

import java.io.Writer;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Predicate;
import org.hiprig.input.internal.Place;
import org.hiprig.loop.internal.events.CycleRecord;
import org.hiprig.loop.internal.events.RunObserver;
import org.hiprig.obsw.internal.dictionary.Cycle;
import org.hiprig.obsw.internal.dictionary.Housekeeping;
import org.hiprig.scenario.internal.RunKeys;
import org.hiprig.scenario.internal.Scenario;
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
        Predicate<CycleRecord> wanted = record ->
                record.cycle() % everyCycles == 0 && !(estimated && Double.isNaN(record.get(Housekeeping.EST_PSI)));
        AtomicLong last = new AtomicLong(-1);
        recording.play(RunObserver.ofCycles(record -> last.set(wanted.test(record) ? record.cycle() : last.get())));
        if (last.get() < 0) {
            throw Place.of(recording.file()).error("no filter was in control in this run", "Export the true attitude");
        }
        ScanningLaw law = scenario.law();
        AtomicLong written = new AtomicLong();
        try (AemWriter aem =
                new AemWriter(out, scenario.name(), scenario.get(RunKeys.EPOCH), Cycle.startS(last.get()))) {
            recording.play(RunObserver.ofCycles(record -> {
                if (wanted.test(record)) {
                    aem.add(
                            record.timeS(),
                            estimated ? believed(law, record) : record.truth().attitude());
                    written.incrementAndGet();
                }
            }));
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
