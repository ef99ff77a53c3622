package org.hiprig.sky.internal;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hiprig.input.internal.Place;
import org.hiprig.input.internal.Words;

/** Reads an angle in hours or degrees, minutes and seconds. */
final class Sexagesimal {
    private static final Pattern FORM = Pattern.compile(
            "([-+]?)\\s*(\\d{1,3})[ :]+([0-5]?\\d(?:\\.\\d+)?)(?:[ :]+((?:[0-5]?\\d|60)(?:\\.\\d*)?))?");

    private Sexagesimal() {}

    static boolean isOne(String text) {
        return parts(text).matches();
    }

    /** In the unit of its first part. */
    static double read(String text, double limit, String what, Place place) {
        Matcher parts = parts(text);
        double size = parts.matches()
                ? Integer.parseInt(parts.group(2))
                        + Double.parseDouble(parts.group(3)) / 60
                        + Double.parseDouble(Objects.requireNonNullElse(parts.group(4), "0")) / 3600
                : Double.NaN;
        if (!(size <= limit)) {
            throw place.error(
                    what + " is " + Words.quote(text), "Write it as in 05 23 33.7, up to " + Words.plain(limit));
        }
        return parts.group(1).equals("-") ? -size : size;
    }

    private static Matcher parts(String text) {
        return FORM.matcher(text.strip().replace('\u2212', '-').replace(',', '.'));
    }
}
