package org.hiprig.hipparcos.internal.analysis.gyrolog;

import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hiprig.input.internal.InputException;
import org.hiprig.input.internal.Place;
import org.hiprig.input.internal.Table;
import org.hiprig.input.internal.Words;

/** The rows of a log as the file has them, with those that must be left out and any units that the file states. */
final class LogRows {
    private static final Pattern NO_VALUE = Pattern.compile("(?i)|[-+]?(nan|inf)|#?n/?a|null|none|-+");

    final LogStamps clock;
    final double[] stamps;
    final double[] readings;
    final double[] onTimes;
    final int[] lines;

    /** Why each row was left out, by its line in the file. */
    final Map<Integer, GyroLog.Kind> leftOut = new TreeMap<>();

    String timeUnit = "";
    String gyroUnit = "";
    String onTimeUnit = "";

    private final LogColumns columns;
    private final DoubleStream.Builder[] values = {
        DoubleStream.builder(), DoubleStream.builder(), DoubleStream.builder()
    };
    private final IntStream.Builder lineNumbers = IntStream.builder();
    private int seen;
    private int count;
    private int lastLength;
    private boolean endsShort;

    LogRows(Path file, LogColumns columns, int mostRows) {
        this.columns = columns;
        clock = new LogStamps(columns.timeUnit().orElse(""));
        Table.readLog(file, columns.required(), mostRows, this::take);
        if (count == 0 && leftOut.containsValue(GyroLog.Kind.NO_READING)) {
            throw Place.of(file)
                    .error("no row has a reading in " + Words.quote(columns.z()), "Name the gyro's column with --gyro");
        }
        stamps = values[0].build().toArray();
        readings = values[1].build().toArray();
        onTimes = values[2].build().toArray();
        lines = lineNumbers.build().toArray();
        clock.countLeaps(stamps);
        FalseValues ofGyro = new FalseValues(readings);
        IntStream.range(0, count)
                .filter(ofGyro::isWild)
                .forEach(row -> leftOut.put(lines[row], GyroLog.Kind.WILD_VALUE));
        Stream.of(new FalseValues(stamps), ofGyro, new FalseValues(onTimes))
                .flatMapToInt(column -> column.fills().stream())
                .forEach(row -> leftOut.put(lines[row], GyroLog.Kind.FILL_VALUE));
        ofGyro.dropouts().stream().forEach(row -> leftOut.put(lines[row], GyroLog.Kind.FILL_VALUE));
        if (endsShort && ofGyro.endsOutOfLine()) {
            leftOut.put(lines[count - 1], GyroLog.Kind.CUT_LINE);
        }
    }

    private void take(Table.Row row) {
        String time = columns.timeColumn().orElse("");
        String reading = row.text(columns.z());
        if (seen++ == 0) {
            timeUnit = row.unit(time);
            gyroUnit = row.unit(columns.z());
            onTimeUnit = row.unit(columns.onTimeColumn());
            if (isOfUnits(reading, row.text(time))) {
                timeUnit = row.text(time).replaceAll("^-+$", "");
                gyroUnit = reading.matches("-*") ? gyroUnit : reading;
                onTimeUnit = row.text(columns.onTimeColumn()).replaceAll("^-+$", "");
                return;
            }
        }
        if (row.isCut()) {
            leftOut.put(row.place().line(), GyroLog.Kind.CUT_LINE);
        } else if (NO_VALUE.matcher(reading).matches()) {
            leftOut.put(row.place().line(), GyroLog.Kind.NO_READING);
        } else {
            add(row, time);
            endsShort = row.isUnfinished() && reading.length() < lastLength;
            lastLength = reading.length();
        }
    }

    /** A row of units has words where the others have numbers. */
    private static boolean isOfUnits(String reading, String time) {
        return LogUnits.known(reading, LogUnits.OF_GYRO).isPresent()
                || (LogUnits.known(time, LogUnits.OF_TIME).isPresent() && !reading.matches("[-+]?[.,\\d].*"));
    }

    private void add(Table.Row row, String time) {
        try {
            double stamp = time.isEmpty() ? seen : clock.read(row, time, count);
            double reading = row.number(columns.z());
            double onTime = row.text(columns.onTimeColumn()).isEmpty() ? 0 : row.number(columns.onTimeColumn());
            values[0].add(stamp);
            values[1].add(reading);
            values[2].add(onTime);
        } catch (InputException unreadable) {
            if (!row.isUnfinished()) {
                throw unreadable;
            }
            leftOut.put(row.place().line(), GyroLog.Kind.CUT_LINE);
            return;
        }
        lineNumbers.add(row.place().line());
        count++;
    }

    /** The rows that are not left out, in the order of the file. */
    int[] kept() {
        return IntStream.range(0, count)
                .filter(row -> !leftOut.containsKey(lines[row]))
                .toArray();
    }
}
