package org.hiprig.hipparcos.internal.analysis.steps;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.hiprig.drivers.internal.frames.CountsToTransits;
import org.hiprig.drivers.internal.samples.CountsSample;
import org.hiprig.hipparcos.internal.cycle.FlightObserver;
import org.hiprig.hipparcos.internal.keys.DeviceSetup;
import org.hiprig.hipparcos.internal.photometry.Detection;
import org.hiprig.hipparcos.internal.photometry.TransitDetector;
import org.hiprig.input.internal.Place;
import org.hiprig.input.internal.Table;
import org.hiprig.input.internal.YamlText;
import org.hiprig.obsw.internal.hipparcos.dictionary.Cycle;
import org.hiprig.results.internal.Flights;
import org.hiprig.results.internal.recording.Recording;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.scenario.internal.ScenarioBuilder;
import org.hiprig.vehicle.internal.flight.RunObserver;

/** Runs the transit detector over the counts of a CSV file or of a run. */
public final class RawCounts {
    static final List<String> COLUMNS = List.of("t_s", "bt", "vt");

    private RawCounts() {}

    /** Returns the number of breaks in the time stamps, after each of which the detector started afresh. */
    public static long detect(
            Flights flights, Path source, TimeRange range, TransitDetector.Method method, Consumer<Detection> found) {
        TransitDetector detector = new TransitDetector(method, found);
        long breaks =
                RunData.isRun(source) ? fromRun(flights, source, range, detector) : fromTable(source, range, detector);
        detector.finish();
        return breaks;
    }

    /** The same for a CSV file. */
    static void detect(Path file, TimeRange range, Consumer<Detection> found) {
        TransitDetector detector = new TransitDetector(TransitDetector.Method.LIKELIHOOD, found);
        fromTable(file, range, detector);
        detector.finish();
    }

    private static long fromTable(Path file, TimeRange range, TransitDetector detector) {
        double[] lastS = {Double.NaN};
        long[] rowsAndBreaks = new long[2];
        Table.read(file, COLUMNS, row -> {
            double timeS = row.number("t_s");
            if (range.holds(timeS)) {
                detector.add(
                        timeS, (int) Math.round(row.number("bt", 0, 1e9)), (int) Math.round(row.number("vt", 0, 1e9)));
                rowsAndBreaks[1] += rowsAndBreaks[0]++ > 0 && !TransitDetector.follows(lastS[0], timeS) ? 1 : 0;
                lastS[0] = timeS;
            }
        });
        if (rowsAndBreaks[0] == 0 || rowsAndBreaks[1] > rowsAndBreaks[0] / 10) {
            throw Place.of(file)
                    .error(
                            rowsAndBreaks[0] == 0 ? "there are no samples" : "the samples are not 1/600 s apart",
                            "Give a row for each sample, with t_s in seconds to at least three decimals");
        }
        return rowsAndBreaks[1];
    }

    /** Counts that nobody read at the time are made now, by flying the run again; they would have been the same. */
    private static long fromRun(Flights flights, Path run, TimeRange range, TransitDetector detector) {
        AtomicLong blocks = new AtomicLong();
        RunObserver reader = new FlightObserver() {
            @Override
            public void counts(CountsSample counts) {
                if (range.holds(counts.startS())) {
                    blocks.incrementAndGet();
                    detector.add(CountsToTransits.block(counts));
                }
            }
        };
        Recording recording = new Recording(run);
        recording.play(reader);
        if (blocks.get() == 0) {
            long cycles = (long) Math.min((double) recording.cycles(), range.toS() / Cycle.SECONDS + 2);
            Scenario again = ScenarioBuilder.of(
                            YamlText.document(recording.scenarioYaml(), recording.file() + " (its scenario)"), "run")
                    .set("output={counts: true, checkpoints: []}")
                    .set("duration=" + cycles + " cycles")
                    .build();
            if (DeviceSetup.of(again).stream().anyMatch(DeviceSetup::isLive)) {
                throw Place.of(run)
                        .error(
                                "the run holds no raw counts, and its real devices cannot be flown again",
                                "Fly it with output.counts: true");
            }
            flights.fly(again, reader);
        }
        return 0;
    }
}
