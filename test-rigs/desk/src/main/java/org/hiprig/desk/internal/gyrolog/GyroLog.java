package org.hiprig.desk.internal.gyrolog;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hiprig.input.internal.Dates;
import org.hiprig.input.internal.Place;
import org.hiprig.input.internal.Table;
import org.hiprig.input.internal.Words;

/** A log's rows in the order of the file, with every break in its time stamps found and kept. */
public final class GyroLog {
    private static final int MAX_ROWS = 2_000_000;
    /** A step this many times the usual one is a gap. */
    private static final double GAP_STEPS = 1.5;

    private static final Pattern DATE =
            Pattern.compile("\\d[-/:T]\\d|\\d{4}.*\\p{Alpha}{3}|\\p{Alpha}{3}.*\\d{4}|\\d\\.\\d+\\.\\d{4}");

    /** What can be wrong between two rows. */
    public enum Kind {
        GAP,
        BACKWARD,
        REPEATED,
        NO_READING
    }

    /** Something wrong at a line of the file; {@code row} counts the usable rows. */
    public record Break(int row, int line, Kind kind, double stepS) {
        /** In words. */
        public String text() {
            return "line " + line + ": "
                    + switch (kind) {
                        case GAP -> "a gap of " + Words.rounded(stepS, 6) + " s";
                        case BACKWARD -> "the time goes back by " + Words.rounded(-stepS, 6) + " s";
                        case REPEATED -> "the time stamp is repeated";
                        case NO_READING -> "no gyro reading";
                    };
        }
    }

    final double[] timeS;
    final double[] reading;
    final double[] onTimeRtc;
    final double usualStepS;
    private final List<Break> breaks = new ArrayList<>();

    public GyroLog(Path file, LogColumns columns, boolean needsOnTimes) {
        DoubleStream.Builder times = DoubleStream.builder();
        DoubleStream.Builder readings = DoubleStream.builder();
        DoubleStream.Builder onTimes = DoubleStream.builder();
        IntStream.Builder lines = IntStream.builder();
        AtomicInteger rows = new AtomicInteger();
        Table.read(
                file,
                needsOnTimes
                        ? List.of(columns.time(), columns.z(), columns.onZ())
                        : List.of(columns.time(), columns.z()),
                MAX_ROWS,
                row -> {
                    if (row.text(columns.z()).matches("(?i)|nan|n/?a")) {
                        breaks.add(new Break(rows.get(), row.place().line(), Kind.NO_READING, 0));
                        return;
                    }
                    times.add(time(row, columns));
                    readings.add(row.number(columns.z()) * columns.arcsec());
                    onTimes.add(row.text(columns.onZ()).isEmpty() ? 0 : row.number(columns.onZ()));
                    lines.add(row.place().line());
                    rows.incrementAndGet();
                });
        timeS = times.build().toArray();
        reading = readings.build().toArray();
        onTimeRtc = onTimes.build().toArray();
        double[] steps = IntStream.range(1, timeS.length)
                .mapToDouble(row -> timeS[row] - timeS[row - 1])
                .filter(step -> step > 0)
                .sorted()
                .toArray();
        if (steps.length < 2) {
            throw Place.of(file)
                    .error(
                            "the log has fewer than three rows with rising times",
                            "Check that the time column is the right one");
        }
        usualStepS = steps[steps.length / 2];
        findBreaks(lines.build().toArray());
    }

    private static double time(Table.Row row, LogColumns columns) {
        String text = row.text(columns.time());
        if (DATE.matcher(text).find()) {
            Instant instant = Dates.instant(text, columns.time(), row.place());
            return (double) instant.getEpochSecond() + instant.getNano() / 1e9;
        }
        return row.number(columns.time()) * columns.secondsPerTick();
    }

    private void findBreaks(int[] lines) {
        for (int row = 1; row < timeS.length; row++) {
            if (!follows(row)) {
                double stepS = timeS[row] - timeS[row - 1];
                breaks.add(new Break(
                        row, lines[row], stepS > 0 ? Kind.GAP : stepS < 0 ? Kind.BACKWARD : Kind.REPEATED, stepS));
            }
        }
        breaks.sort(Comparator.comparingInt(Break::line));
    }

    /** Whether a row comes after the one before it without a break. */
    boolean follows(int row) {
        return row > 0 && timeS[row] > timeS[row - 1] && timeS[row] - timeS[row - 1] <= GAP_STEPS * usualStepS;
    }

    /**
     * As days the times lie between 1970 and 2100 in a spreadsheet, and their step is an odd one in seconds: over 5 kHz,
     * or a rate such as 1,440 Hz, which as days is a round step of up to ten minutes.
     */
    public boolean seemsTimedInDays() {
        double stepAsDaysS = usualStepS * 86_400;
        boolean round = stepAsDaysS < 601 && Math.abs(Math.IEEEremainder(stepAsDaysS, 10)) < 1;
        return timeS[0] > 25_569 && timeS[0] < 73_051 && (stepAsDaysS < 16.4 || round);
    }

    public int rows() {
        return timeS.length;
    }

    public List<Break> breaks() {
        return breaks;
    }
}
