package org.hiprig.hipparcos.internal.analysis.gyrolog;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hiprig.input.internal.Place;
import org.hiprig.input.internal.Words;

/** A log's rows from the oldest to the newest, in seconds and arcsec, with every break in its time stamps found and kept. */
public final class GyroLog {
    private static final int MAX_ROWS = 2_000_000;
    private static final double RTC_PER_S = 75;
    private static final double TURN_ARCSEC = 1_296_000;

    /** A step this many times the usual one is a gap. */
    private static final double GAP_STEPS = 1.5;

    /** What can be wrong at a row. */
    public enum Kind {
        GAP,
        BACKWARD,
        REPEATED,
        NO_READING,
        FILL_VALUE,
        WILD_VALUE,
        CUT_LINE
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
                        case FILL_VALUE -> "a fill value stands in place of a measurement, so the row is left out";
                        case WILD_VALUE -> "the reading is far from both its neighbours, so the row is left out";
                        case CUT_LINE -> "the last line was cut, so it is left out";
                    };
        }
    }

    final double[] timeS;
    final double[] reading;
    final double[] onTimeRtc;
    final double usualStepS;
    final boolean isRate;

    private final List<Break> breaks = new ArrayList<>();
    private final LogUnits.Found gyroUnit;
    private final LogUnits.Found onTimeUnit;
    private final String timeUnit;
    private final boolean newestFirst;

    public GyroLog(Path file, LogColumns columns) {
        LogRows rows = new LogRows(file, columns, MAX_ROWS);
        gyroUnit = LogUnits.of(columns.unit(), rows.gyroUnit, columns.z(), LogUnits.OF_GYRO)
                .orElseThrow(() -> Place.of(file)
                        .error(
                                rows.gyroUnit.isEmpty()
                                        ? "the unit of " + columns.z() + " is not given"
                                        : "the unit " + Words.quote(rows.gyroUnit) + " is not known",
                                "Give --unit, with one of: " + String.join(", ", LogUnits.OF_GYRO)));
        isRate = gyroUnit.unit().contains("/");
        int[] kept = rows.kept();
        newestFirst = 2
                        * IntStream.range(1, kept.length)
                                .filter(i -> rows.stamps[kept[i]] < rows.stamps[kept[i - 1]])
                                .count()
                > kept.length;
        int[] order = IntStream.range(0, kept.length)
                .map(i -> kept[newestFirst ? kept.length - 1 - i : i])
                .toArray();
        double[] steps = IntStream.range(1, order.length)
                .mapToDouble(i -> rows.stamps[order[i]] - rows.stamps[order[i - 1]])
                .filter(step -> step > 0)
                .sorted()
                .toArray();
        if (steps.length < 2) {
            throw Place.of(file)
                    .error(
                            "the log has fewer than three rows with rising times",
                            "Check that the time column is the right one");
        }
        if (2 * steps.length < order.length - 1) {
            throw Place.of(file)
                    .error(
                            "most rows repeat the time of the row before, so the stamps are too coarse",
                            "Give --rate-hz in place of --time");
        }
        LogUnits.Found ofTime = timeUnit(file, columns, rows, rows.stamps[order[0]], steps[steps.length / 2]);
        double tickS = columns.rateHz().map(hz -> 1 / hz).orElseGet(() -> LogUnits.seconds(ofTime.unit()));
        timeUnit = columns.rateHz()
                .map(hz -> "samples at " + Words.plain(hz) + " Hz")
                .orElse(rows.clock.areNumbers() ? ofTime.text() : rows.clock.words());
        timeS = Arrays.stream(order)
                .mapToDouble(row -> rows.stamps[row] * tickS)
                .toArray();
        reading = readings(
                file,
                columns,
                Arrays.stream(order)
                        .mapToDouble(row -> rows.readings[row] * LogUnits.arcsec(gyroUnit.unit()))
                        .toArray());
        onTimeUnit = LogUnits.of(Optional.empty(), rows.onTimeUnit, columns.onTimeColumn(), LogUnits.OF_ON_TIME)
                .or(() -> Optional.of(new LogUnits.Found("rtc", "by default", false))
                        .filter(usual -> rows.onTimeUnit.isEmpty()))
                .orElseThrow(() -> Place.of(file)
                        .error(
                                "the on-times' unit " + Words.quote(rows.onTimeUnit) + " is not known",
                                "Write one of these in the header: " + String.join(", ", LogUnits.OF_ON_TIME)));
        double rtc = onTimeUnit.unit().equals("rtc") ? 1 : RTC_PER_S * LogUnits.seconds(onTimeUnit.unit());
        onTimeRtc =
                Arrays.stream(order).mapToDouble(row -> rtc * rows.onTimes[row]).toArray();
        usualStepS = steps[steps.length / 2] * tickS;
        int[] lines = Arrays.stream(kept).map(row -> rows.lines[row]).toArray();
        rows.leftOut.forEach((line, kind) -> {
            int above = -Arrays.binarySearch(lines, line) - 1;
            breaks.add(new Break(newestFirst ? kept.length - above : above, line, kind, 0));
        });
        findBreaks(Arrays.stream(order).map(row -> rows.lines[row]).toArray());
    }

    /** Rates or increments. An accumulated angle becomes its increments, and may wrap at a turn. */
    private double[] readings(Path file, LogColumns columns, double[] given) {
        if (gyroUnit.unit().startsWith("total")) {
            return IntStream.range(0, given.length)
                    .map(row -> Math.max(1, row))
                    .mapToDouble(row -> Math.IEEEremainder(given[row] - given[row - 1], TURN_ARCSEC))
                    .toArray();
        }
        long rising = IntStream.range(1, given.length)
                .filter(row -> given[row] > given[row - 1])
                .count();
        long falling = IntStream.range(1, given.length)
                .filter(row -> given[row] < given[row - 1])
                .count();
        if (!isRate
                && columns.unit().isEmpty()
                && given.length > 20
                && 10 * Math.max(rising, falling) > 9L * given.length) {
            throw Place.of(file)
                    .error(
                            "the angles in " + Words.quote(columns.z()) + " keep growing, as if they were summed",
                            "Give --unit total-" + gyroUnit.unit() + " if they are, or --unit " + gyroUnit.unit()
                                    + " for increments");
        }
        return given;
    }

    private static LogUnits.Found timeUnit(Path file, LogColumns columns, LogRows rows, double first, double step) {
        LogUnits.Found seconds = new LogUnits.Found("s", "by default", false);
        if (rows.clock.areAmbiguous()) {
            throw Place.of(file)
                    .error(
                            "a time such as 12:34 may be minutes and seconds, or hours and minutes",
                            "Give --time-unit s for the first, or --time-unit min for the second");
        }
        if (!rows.clock.areNumbers() || columns.rateHz().isPresent()) {
            return seconds;
        }
        String column = columns.timeColumn().orElseThrow();
        Optional<LogUnits.Found> found = LogUnits.of(columns.timeUnit(), rows.timeUnit, column, LogUnits.OF_TIME);
        Optional<String> doubt = found.isEmpty() && !rows.timeUnit.isEmpty()
                ? Optional.of("their unit " + Words.quote(rows.timeUnit)
                        + " is not known. Give --time-unit, or --rate-hz for a counter")
                : found.isEmpty() && column.matches("(?i).*(count|index|sample|seq|frame).*|[ink]")
                        ? Optional.of("by their name they are a counter. Give --rate-hz")
                        : found.filter(unit -> unit.sure() || !unit.unit().equals("s"))
                                        .isPresent()
                                ? Optional.empty()
                                : LogUnits.doubtOfSeconds(first, step, found.isPresent());
        if (doubt.isPresent()) {
            throw Place.of(file)
                    .error(
                            "the times in " + Words.quote(column) + " need a unit, since " + doubt.get(),
                            "If they are seconds, give --time-unit s");
        }
        return found.orElse(seconds);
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

    /** The units that it took, in a sentence. */
    public String units() {
        return "Times are read as " + timeUnit + ", and the gyro as " + gyroUnit.text() + "."
                + (Arrays.stream(onTimeRtc).anyMatch(rtc -> rtc != 0)
                        ? " On-times are read as " + onTimeUnit.text() + "."
                        : "")
                + (newestFirst ? " The newest row stands first." : "");
    }

    public int rows() {
        return timeS.length;
    }

    public List<Break> breaks() {
        return breaks;
    }
}
