package org.hiprig.results.internal.recording;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import org.hiprig.input.internal.Place;
import org.hiprig.scenario.internal.RunKeys;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.sky.internal.AemWriter;
import org.hiprig.sky.internal.Quat;
import org.hiprig.vehicle.internal.flight.CycleData;
import org.hiprig.vehicle.internal.flight.RunObserver;

/** Writes a recorded run's attitude as a CCSDS attitude ephemeris message. */
public final class AttitudeExport {
    private AttitudeExport() {}

    /** Every so many cycles: the true attitude, or that which the filter in control believed. Returns how many. With none, the file is not touched. */
    public static long write(Recording recording, Path file, long everyCycles, boolean estimated) throws IOException {
        Scenario scenario = recording.recorded();
        AtomicLong last = new AtomicLong(-1);
        forEachAttitude(recording, everyCycles, estimated, (cycle, attitude) -> last.set(cycle));
        if (last.get() < 0) {
            throw estimated
                    ? Place.of(recording.file())
                            .error("no filter was in control in this run", "Export the true attitude")
                    : Place.of(recording.file()).error("its vehicle records no attitude", "Use its telemetry.csv");
        }
        AtomicLong written = new AtomicLong();
        try (Writer out = Files.newBufferedWriter(file);
                AemWriter aem = new AemWriter(
                        out,
                        scenario.name(),
                        estimated
                                ? "This is the attitude that the flight software estimated. Times with no estimate are left out."
                                : "This is the true attitude of the simulation.",
                        scenario.get(RunKeys.EPOCH),
                        scenario.period().startS(last.get()))) {
            forEachAttitude(recording, everyCycles, estimated, (cycle, attitude) -> {
                aem.add(scenario.period().startS(cycle), attitude);
                written.incrementAndGet();
            });
        }
        return written.get();
    }

    private static void forEachAttitude(
            Recording recording, long everyCycles, boolean estimated, BiConsumer<Long, Quat> each) {
        RunObserver nobody = new RunObserver() {};
        try (Recording.Cursor cursor = recording.open()) {
            for (CycleData data = cursor.next(nobody); data != null; data = cursor.next(nobody)) {
                long cycle = data.cycle();
                if (cycle % everyCycles == 0) {
                    cursor.playback.attitude(data, estimated).ifPresent(attitude -> each.accept(cycle, attitude));
                }
            }
        }
    }
}
