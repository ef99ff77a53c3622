package org.hiprig.input.internal;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.Month;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a date, with or without a time, in the usual spellings. A time with no zone is UTC. */
public final class Dates {
    /** The year of the first satellite. An earlier date is usually a mistake. */
    public static final int FIRST_YEAR = 1957;

    private static final Pattern WITH_TIME = Pattern.compile(
            "(.{6,30}?)(?:(?:T|,? +)(\\d{1,2})(?::|(?=\\d{4}))(\\d\\d)(?::?(\\d\\d)(?:[.,](\\d{1,9})\\d*)?)? *([AP]M)?)? *(?:Z|UTC|GMT|UT)? *(?:(?<=:\\d\\d|T\\d{6}| |[.,]\\d{1,12}|UTC|GMT|[AP]M|^\\d{4}.\\d\\d.\\d\\d)([-+]\\d\\d(?::?\\d\\d)?))?");
    private static final Pattern YEAR_FIRST =
            Pattern.compile("(\\d{4})(?:[-/.](\\d{1,2})[-/.](\\d{1,2})|(\\d\\d)(\\d\\d)|-(\\d{3}))");
    private static final Pattern YEAR_LAST = Pattern.compile("(\\d{1,2})([-/.])(\\d{1,2})\\2(\\d{4})");
    private static final Pattern MONTH_NAMED = Pattern.compile(
            "(?:[A-Z]{3,9},? +(?=\\d+\\W+[A-Z]|[A-Z]))?(?:(\\d{1,4})(?:ST|ND|RD|TH|\\.)?[- /]+([A-Z]{3,9})\\.?|([A-Z]{3,9})\\.? +(\\d{1,2})(?:ST|ND|RD|TH)?),?[- /]+(\\d{1,4})");

    /** Such as 1992.203.13.04.05 and 1992:203:13:04:05. */
    private static final Pattern DAY_OF_YEAR =
            Pattern.compile("^(\\d{4})[-/.: ](\\d{3})[-/.:T ](\\d\\d)[.:](\\d\\d)[.:](\\d\\d)");

    private Dates() {}

    /** {@code what} names the value in an error. A leap second is given as the second that follows it. */
    public static Instant instant(String text, String what, Place place) {
        return instant(text, what, place, FIRST_YEAR);
    }

    /** The same for a date from the start of another year on. */
    public static Instant instant(String text, String what, Place place, int firstYear) {
        String plain = DAY_OF_YEAR
                .matcher(text.replace('\u00A0', ' ')
                        .replace('\u202F', ' ')
                        .strip()
                        .toUpperCase(Locale.ROOT))
                .replaceFirst("$1-$2T$3:$4:$5");
        Matcher parts = WITH_TIME.matcher(plain);
        String cause = what + " is " + Words.quote(text);
        try {
            Optional<LocalDate> date =
                    text.length() < 80 && parts.matches() ? date(parts.group(1), cause, place) : Optional.empty();
            if (date.isEmpty() || date.get().getYear() < firstYear || date.get().getYear() > 2100) {
                throw place.error(cause, remedy(firstYear));
            }
            Instant instant = date.get()
                    .atTime(time(parts))
                    .toInstant(ZoneOffset.of(Objects.requireNonNullElse(parts.group(7), "Z")));
            boolean leap = whole(parts, 4) == 60;
            if (leap && Math.floorMod(instant.getEpochSecond(), 86_400) != 86_399) {
                throw place.error(cause, "A minute has 61 seconds only at the end of a day in UTC");
            }
            return instant.plusSeconds(leap ? 1 : 0);
        } catch (DateTimeException e) {
            throw place.error(cause, remedy(firstYear));
        }
    }

    private static String remedy(int firstYear) {
        return "Give a date from " + firstYear + " to 2100, as in 1992-07-11T00:00:00Z";
    }

    private static Optional<LocalDate> date(String text, String cause, Place place) {
        Matcher first = YEAR_FIRST.matcher(text);
        if (first.matches()) {
            int month = first.group(2) == null ? 4 : 2;
            return Optional.of(
                    first.group(6) != null
                            ? LocalDate.ofYearDay(whole(first, 1), whole(first, 6))
                            : LocalDate.of(whole(first, 1), whole(first, month), whole(first, month + 1)));
        }
        Matcher last = YEAR_LAST.matcher(text);
        return last.matches() ? Optional.of(yearLast(last, cause, place)) : withMonthName(MONTH_NAMED.matcher(text));
    }

    /** With dots the day comes first wherever that form is used; with other marks it depends on the country. */
    private static LocalDate yearLast(Matcher parts, String cause, Place place) {
        int one = whole(parts, 1);
        int two = whole(parts, 3);
        boolean dayFirst = parts.group(2).equals(".") || one > 12;
        if (!dayFirst && two <= 12 && one != two) {
            throw place.error(
                    cause + ", in which day and month could be either way round",
                    "Write the year first, or the month by its name");
        }
        return LocalDate.of(whole(parts, 4), dayFirst ? two : one, dayFirst ? one : two);
    }

    private static Optional<LocalDate> withMonthName(Matcher parts) {
        if (!parts.matches()) {
            return Optional.empty();
        }
        String name = Objects.requireNonNullElse(parts.group(2), parts.group(3));
        int before = whole(parts, parts.group(1) == null ? 4 : 1);
        int after = whole(parts, 5);
        return Arrays.stream(Month.values())
                .filter(month -> month.name().startsWith(name))
                .findFirst()
                .map(month -> LocalDate.of(Math.max(before, after), month, Math.min(before, after)));
    }

    private static LocalTime time(Matcher parts) {
        String half = parts.group(6);
        int hour = whole(parts, 2);
        if (half != null && hour > 12) {
            throw new DateTimeException("no such hour");
        }
        return LocalTime.of(
                half == null ? hour : hour % 12 + (half.equals("PM") ? 12 : 0),
                whole(parts, 3),
                whole(parts, 4) == 60 ? 59 : whole(parts, 4),
                Integer.parseInt((Objects.requireNonNullElse(parts.group(5), "") + "000000000").substring(0, 9)));
    }

    private static int whole(Matcher parts, int group) {
        return parts.group(group) == null ? 0 : Integer.parseInt(parts.group(group));
    }
}
