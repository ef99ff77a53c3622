package org.hiprig.hipparcos.internal.analysis.steps;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.hiprig.drivers.internal.frames.CountsToTransits;
import org.hiprig.drivers.internal.samples.CountsSample;
import org.hiprig.hipparcos.internal.cycle.CycleRecord;
import org.hiprig.hipparcos.internal.cycle.FlightObserver;
import org.hiprig.hipparcos.internal.ground.attitude.GyroFrame;
import org.hiprig.hipparcos.internal.photometry.Detection;
import org.hiprig.hipparcos.internal.photometry.TransitDetector;
import org.hiprig.input.internal.Place;
import org.hiprig.input.internal.Table;
import org.hiprig.obsw.internal.hipparcos.dictionary.Cycle;
import org.hiprig.obsw.internal.hipparcos.dictionary.Filter;
import org.hiprig.obsw.internal.hipparcos.dictionary.Housekeeping;
import org.hiprig.obsw.internal.hipparcos.dictionary.TelemetryType;
import org.hiprig.results.internal.recording.Recording;
import org.hiprig.sky.internal.Vec3;
import org.jspecify.annotations.Nullable;

/**
 * An unbroken stretch of telemetry, as the attitude determination takes it.
 *
 * @param drift the gyros' drift as the telemetry gave it, or zero
 */
public record RunData(List<GyroFrame> frames, List<Detection> transits, Vec3 drift) {
    private static final double USUAL_S = 600;
    private static final int MOST_TRANSITS = 1_000_000;

    /** Six hours. */
    private static final int MAX_FRAMES = 20_250;

    public static boolean isRun(Path source) {
        return Files.isDirectory(source) || String.valueOf(source.getFileName()).endsWith(".bin");
    }

    /** With no range given: the longest stretch for which the ground had raw counts, or else the first ten minutes. */
    public static RunData ofRun(Recording recording, TimeRange asked, boolean zGyro) {
        TimeRange range = asked.equals(TimeRange.ALL) ? longestCounts(recording) : asked;
        List<GyroFrame> frames = new ArrayList<>();
        List<Detection> timed = new ArrayList<>();
        List<Detection> detected = new ArrayList<>();
        List<Vec3> drift = new ArrayList<>();
        TransitDetector detector = new TransitDetector(TransitDetector.Method.LIKELIHOOD, detected::add);
        recording.play(new FlightObserver() {
            @Override
            public void counts(CountsSample counts) {
                if (range.holds(counts.startS())) {
                    detector.add(CountsToTransits.block(counts));
                }
            }

            @Override
            public void cycle(CycleRecord record) {
                if (range.holds(record.timeS()) && frames.size() < MAX_FRAMES) {
                    boolean threeGyro = record.get(Housekeeping.ESTIMATOR) == Filter.THREE_GYRO.ordinal();
                    frames.add(GyroFrame.of(record.housekeeping(), zGyro && threeGyro));
                    if (drift.isEmpty() && !Double.isNaN(record.get(Housekeeping.EST_DX))) {
                        drift.add(new Vec3(
                                record.get(Housekeeping.EST_DX),
                                record.get(Housekeeping.EST_DY),
                                threeGyro ? record.get(Housekeeping.EST_DZ) : 0));
                    }
                    record.packets().stream()
                            .filter(packet -> packet.type() == TelemetryType.TRANSIT)
                            .forEach(packet -> timed.add(new Detection(
                                    packet.get("time_s"),
                                    Double.NaN,
                                    Double.NaN,
                                    packet.get("vt_mag"),
                                    packet.get("bt_mag"),
                                    0)));
                }
            }
        });
        return checked(
                recording.file(),
                frames,
                detected.isEmpty() ? timed : detected,
                drift.isEmpty() ? Vec3.ZERO : drift.get(0));
    }

    private static TimeRange longestCounts(Recording recording) {
        List<TimeRange> stretches = new ArrayList<>();
        recording.play(new FlightObserver() {
            @Override
            public void counts(CountsSample counts) {
                boolean follows = !stretches.isEmpty()
                        && counts.startS() - stretches.get(stretches.size() - 1).toS() < 2;
                stretches.add(new TimeRange(
                        follows ? stretches.remove(stretches.size() - 1).fromS() : counts.startS(), counts.startS()));
            }
        });
        return stretches.stream()
                .max(Comparator.comparingDouble(timeRange -> timeRange.toS() - timeRange.fromS()))
                .orElse(new TimeRange(0, USUAL_S));
    }

    /** From a file of counts or of transits and, if there is one, a file of gyro increments with a row for each cycle. */
    public static RunData ofFiles(
            Path file, @Nullable Path telemetry, TimeRange range, boolean zGyro, double rateArcsecS) {
        List<Detection> transits = new ArrayList<>();
        if (Table.hasColumns(file, RawCounts.COLUMNS)) {
            RawCounts.detect(file, range, transits::add);
        } else {
            String time = Table.hasColumns(file, List.of("time_s", "vt_mag")) ? "time_s" : "t_s";
            Table.read(file, List.of(time, "vt_mag", "bt_mag"), MOST_TRANSITS, row -> {
                double rate = row.text("rate_arcsec_s").isEmpty() ? rateArcsecS : row.number("rate_arcsec_s", 1, 1e4);
                double sigma = Double.isNaN(rate)
                        ? rate
                        : row.text("sigma_arcsec_s").isEmpty() ? 1 : row.number("sigma_arcsec_s", 1e-9, 1e4);
                if (range.holds(row.number(time, -1e3, 4e9))) {
                    transits.add(new Detection(
                            row.number(time),
                            rate,
                            sigma,
                            row.number("vt_mag", -5, 30),
                            row.number("bt_mag", -5, 30),
                            0));
                }
            });
        }
        transits.sort(Comparator.comparingDouble(Detection::timeS));
        return checked(
                file,
                telemetry == null ? blankFrames(transits) : frames(telemetry, transits, zGyro),
                transits,
                Vec3.ZERO);
    }

    private static List<GyroFrame> blankFrames(List<Detection> transits) {
        double[] none = DoubleStream.generate(() -> Double.NaN).limit(5).toArray();
        return transits.isEmpty()
                ? List.of()
                : LongStream.rangeClosed(
                                Cycle.atOrAfter(transits.get(0).timeS()) - 2,
                                Cycle.atOrAfter(transits.get(transits.size() - 1)
                                                .timeS())
                                        + 1)
                        .limit(MAX_FRAMES)
                        .mapToObj(cycle -> new GyroFrame(cycle, none, Vec3.ZERO))
                        .toList();
    }

    private static List<GyroFrame> frames(Path telemetry, List<Detection> transits, boolean zGyro) {
        TimeRange range = transits.isEmpty()
                ? new TimeRange(0, -1)
                : new TimeRange(
                        transits.get(0).timeS() - 2,
                        transits.get(transits.size() - 1).timeS() + 2);
        List<GyroFrame> frames = new ArrayList<>();
        Table.read(telemetry, List.of("t_s", "gyro_1_arcsec", "gyro_2_arcsec"), row -> {
            long cycle = Math.round(row.number("t_s") / Cycle.SECONDS);
            if (range.holds(row.number("t_s")) && frames.size() < MAX_FRAMES) {
                if (!frames.isEmpty() && frames.get(frames.size() - 1).cycle() != cycle - 1) {
                    throw row.place()
                            .error(
                                    "this row is not one cycle after the one before",
                                    "Give a row for every 16/15 s, and choose an unbroken stretch with --from and --to");
                }
                double[] increments = IntStream.rangeClosed(1, 5)
                        .mapToDouble(
                                gyro -> isUsed(row, gyro, zGyro) ? row.number("gyro_" + gyro + "_arcsec") : Double.NaN)
                        .toArray();
                frames.add(new GyroFrame(
                        cycle,
                        increments,
                        Vec3.of(Stream.of("x", "y", "z")
                                .map(axis -> "on_" + axis + "_rtc")
                                .mapToDouble(column -> row.text(column).isEmpty() ? 0 : row.number(column))
                                .toArray())));
            }
        });
        return frames;
    }

    private static boolean isUsed(Table.Row row, int gyro, boolean zGyro) {
        String selected = row.text("gyros_selected");
        return (gyro < 4 || zGyro)
                && !row.text("gyro_" + gyro + "_arcsec").isEmpty()
                && (selected.isEmpty() || selected.contains("" + gyro));
    }

    private static RunData checked(Path source, List<GyroFrame> frames, List<Detection> transits, Vec3 drift) {
        if (transits.isEmpty() || frames.size() < 2) {
            throw Place.of(source)
                    .error(
                            "there are no transits with telemetry in that stretch",
                            "Choose another with --from and --to");
        }
        return new RunData(
                frames,
                transits.stream()
                        .sorted(Comparator.comparingDouble(Detection::timeS))
                        .toList(),
                drift);
    }
}
