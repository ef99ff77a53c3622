package org.hiprig.hipparcos.internal.analysis.gyrolog;

import java.time.Instant;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hiprig.input.internal.Dates;
import org.hiprig.input.internal.Table;

/** Reads a log's time stamps: numbers, dates, or times of day. */
final class LogStamps {
    private static final Pattern DATE =
            Pattern.compile("\\d[-/:T]\\d|\\d{4}.*\\p{Alpha}{3}|\\p{Alpha}{3}.*\\d{4}|\\d\\.\\d+\\.\\d{2}");
    private static final Pattern CLOCK =
            Pattern.compile("(?i)(\\d{1,3}):([0-5]\\d)(?::([0-5]\\d|60))?([.,]\\d+)?\\h*([AP]M)?Z?");
    private static final Pattern LEAP = Pattern.compile("\\d\\d[:.]\\d\\d[:.]60(?!\\d)");
    private static final double DAY_S = 86_400;

    /** The midnights that followed a leap second, and the rows that lie in one. */
    private final Set<Double> leaps = new TreeSet<>();

    private final Set<Integer> inLeap = new HashSet<>();
    private boolean numbers;
    private boolean clock;
    private boolean ambiguous;
    private final String givenUnit;
    private double lastClockS = Double.NaN;

    /** The unit, which may be empty, is that of the last part of a time such as 12:34. */
    LogStamps(String givenUnit) {
        this.givenUnit = givenUnit;
    }

    /** Whether the times could be hours and minutes as well as minutes and seconds. */
    boolean areAmbiguous() {
        return ambiguous;
    }

    /** A number as it stands, and anything else in seconds. {@code index} counts the rows that are kept. */
    double read(Table.Row row, String column, int index) {
        String text = row.text(column);
        if (!DATE.matcher(text).find()) {
            numbers = true;
            return row.number(column);
        }
        Matcher time = CLOCK.matcher(text);
        double seconds;
        if (time.matches()) {
            seconds = ofClock(time);
        } else {
            Instant instant = Dates.instant(text, column, row.place());
            seconds = (double) instant.getEpochSecond() + instant.getNano() / 1e9;
        }
        if (LEAP.matcher(text).find()) {
            leaps.add(Math.floor(seconds));
            inLeap.add(index);
        }
        return seconds;
    }

    /** Two parts with a fraction are minutes and seconds, as a spreadsheet shows them. It goes on through midnight either way. */
    private double ofClock(Matcher time) {
        clock = true;
        boolean twoParts = time.group(3) == null && time.group(5) == null;
        ambiguous |= twoParts && time.group(4) == null && givenUnit.isEmpty();
        boolean withinHour = twoParts && (time.group(4) != null || givenUnit.equals("s"));
        int first = Integer.parseInt(time.group(1));
        int hours = time.group(5) == null ? first : first % 12 + (time.group(5).equalsIgnoreCase("PM") ? 12 : 0);
        double minutes = 60.0 * hours + Integer.parseInt(time.group(2));
        double seconds =
                (withinHour ? minutes : 60 * minutes + Integer.parseInt(Objects.requireNonNullElse(time.group(3), "0")))
                        + Double.parseDouble("0"
                                + Objects.requireNonNullElse(time.group(4), "").replace(',', '.'));
        double turnS = withinHour ? 3600 : DAY_S;
        lastClockS = Double.isNaN(lastClockS) ? seconds : seconds + turnS * Math.rint((lastClockS - seconds) / turnS);
        return lastClockS;
    }

    boolean areNumbers() {
        return numbers;
    }

    String words() {
        return clock ? "times of day" : "dates";
    }

    /** Makes room for the leap seconds that the log shows. */
    void countLeaps(double[] timeS) {
        for (int row = 0; row < timeS.length && !leaps.isEmpty(); row++) {
            double stampS = timeS[row];
            timeS[row] += (double)
                    (leaps.stream().filter(midnight -> stampS >= midnight).count() - (inLeap.contains(row) ? 1 : 0));
        }
    }
}
