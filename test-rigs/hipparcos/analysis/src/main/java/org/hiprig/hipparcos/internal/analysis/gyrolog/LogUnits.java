package org.hiprig.hipparcos.internal.analysis.gyrolog;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hiprig.input.internal.Words;
import org.hiprig.sky.internal.Angles;

/** Finds the units of a log's columns, and says where each came from. */
public final class LogUnits {
    public static final List<String> OF_TIME = List.of("s", "ms", "us", "ns", "min", "h", "d");
    public static final List<String> OF_GYRO = List.of(
            "arcsec/s", "deg/s", "rad/s", "deg/h", "arcsec", "deg", "rad", "total-arcsec", "total-deg", "total-rad");
    static final List<String> OF_ON_TIME = List.of("rtc", "s", "ms", "us");

    private static final List<Double> SECONDS = List.of(1.0, 1e-3, 1e-6, 1e-9, 60.0, 3600.0, 86_400.0);

    /** Other spellings, in the order in which they are replaced. */
    private static final List<List<String>> SPELLINGS = List.of(
            List.of("[\\[\\]()]", ""),
            List.of("^(milli|micro|nano)s$", "$1sec"),
            List.of("[\u00b5\u03bc]|micro", "u"),
            List.of("milli", "m"),
            List.of("nano", "n"),
            List.of("degrees?|\u00b0", "deg"),
            List.of("radians?", "rad"),
            List.of("^dps$", "deg/s"),
            List.of("(?<!arc)sec(ond)?s?", "s"),
            List.of("arcsec(ond)?s?", "arcsec"),
            List.of("hours?|hr", "h"),
            List.of("minutes?", "min"),
            List.of("days?|m?jd", "d"),
            List.of("[ .*\u00b7]*([sh])(\\^?-1|\u207b\u00b9)$", "/$1"),
            List.of(" *(/| per |_) *", "/"));

    /**
     * A unit, and why it is believed.
     *
     * @param sure false where it is only the default, or the end of a column's name
     */
    record Found(String unit, String source, boolean sure) {
        String text() {
            return unit + " (" + source + ")";
        }
    }

    private LogUnits() {}

    static Optional<String> known(String written, List<String> units) {
        String unit = written.strip().toLowerCase(Locale.ROOT);
        for (List<String> spelling : SPELLINGS) {
            unit = unit.replaceAll(spelling.get(0), spelling.get(1));
        }
        return Optional.of(unit).filter(units::contains);
    }

    /** What the user gave holds over what the file says, and that over the end of the column's name. */
    static Optional<Found> of(Optional<String> given, String inFile, String column, List<String> units) {
        Optional<String> stated = known(inFile, units);
        if (given.isPresent()) {
            return Optional.of(new Found(
                    given.get(),
                    stated.isEmpty() || stated.equals(given)
                            ? "as given"
                            : "as given, THOUGH THE FILE SAYS " + stated.get(),
                    true));
        }
        if (!inFile.isEmpty()) {
            return stated.map(unit -> new Found(unit, "from the header", true));
        }
        return IntStream.range(0, column.length())
                .filter(at -> at == 0
                        ? column.length() > 3
                        : column.substring(0, at).matches("(?i).*[_/ .]|time(stamp)?|elapsed"))
                .mapToObj(at -> known(column.substring(at), units))
                .flatMap(Optional::stream)
                .findFirst()
                .map(unit -> new Found(unit, "from the column's name", false));
    }

    static double seconds(String unit) {
        return SECONDS.get(OF_TIME.indexOf(unit));
    }

    /** What one unit is in arcsec or arcsec/s. */
    static double arcsec(String unit) {
        return unit.contains("arcsec") || unit.equals("deg/h") ? 1 : unit.contains("deg") ? 3600 : 1 / Angles.ARCSEC;
    }

    /**
     * Why stamps of this size and step are hardly seconds, with the likelier unit; empty if they may well be.
     *
     * @param named whether the column's name says seconds, which excuses a long step
     */
    static Optional<String> doubtOfSeconds(double first, double step, boolean named) {
        double size = Math.abs(first);
        if (size > 5e9) {
            return Optional.of("as seconds they lie past the year 2100. Give --time-unit "
                    + (size > 5e16 ? "ns" : size > 5e13 ? "us" : "ms"));
        }
        double stepAsDaysS = step * 86_400;
        boolean roundAsDays = stepAsDaysS < 601 && Math.abs(Math.IEEEremainder(stepAsDaysS, 10)) < 1;
        boolean dayNumbers =
                (size > 25_569 && size < 88_069 && roundAsDays) || (size > 2_436_204 && size < 2_488_070 && step < 0.9);
        if (step < 1.9e-4 || dayNumbers) {
            return Optional.of("they look like day numbers, as of a spreadsheet or a Julian date. Give --time-unit d");
        }
        return step >= 100 && !named
                ? Optional.of(
                        "as seconds they are " + Words.rounded(step, 3) + " s apart. Give --time-unit ms, us or ns")
                : Optional.empty();
    }
}
