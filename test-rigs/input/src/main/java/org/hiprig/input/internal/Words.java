package org.hiprig.input.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Reads names and numbers that a user typed, and quotes them back in errors. */
public final class Words {
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?");
    private static final int LONGEST_QUOTE = 60;

    private Words() {}

    /** A finite decimal number. Unlike {@link Double#parseDouble} it refuses NaN, "1d" and hexadecimal. */
    public static OptionalDouble number(String text) {
        double quick = shortDecimal(text);
        if (!Double.isNaN(quick)) {
            return OptionalDouble.of(quick);
        }
        String plain = text.strip().replace('\u2212', '-');
        if (!NUMBER.matcher(plain).matches()) {
            return OptionalDouble.empty();
        }
        double value = Double.parseDouble(plain);
        return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
    }

    /** Up to fifteen digits with at most a point, as most cells of a large table are, exactly; NaN for any other text. */
    private static double shortDecimal(String text) {
        long digits = 0;
        double divisor = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c >= '0' && c <= '9' && i < 15) {
                digits = 10 * digits + (c - '0');
                divisor *= 10;
            } else if (c == '.' && divisor == 0 && i > 0) {
                divisor = 1;
            } else {
                return Double.NaN;
            }
        }
        return text.isEmpty() ? Double.NaN : (double) digits / Math.max(1, divisor);
    }

    /** A number as a person would write it, with every digit that it needs. */
    public static String plain(double value) {
        if (!Double.isFinite(value) || (value != 0 && Math.abs(value) < 1e-4) || Math.abs(value) >= 1e15) {
            return Double.toString(value).replace(".0E", "E").replace('E', 'e');
        }
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    /** A number rounded for reading. */
    public static String rounded(double value, int digits) {
        return plain(
                Double.isFinite(value)
                        ? BigDecimal.valueOf(value)
                                .round(new MathContext(digits))
                                .doubleValue()
                        : value);
    }

    /** A user's text with no control characters. */
    public static String oneLine(String text) {
        return text.replaceAll("\\p{Cntrl}", " ");
    }

    /** A user's name, made safe as part of a file's. */
    public static String fileStem(String name) {
        return name.replaceAll("[^\\w-]+", "_");
    }

    /** A user's text, on one line and of bounded length, in quotes. */
    public static String quote(String text) {
        String line = oneLine(text);
        return "'" + (line.length() > LONGEST_QUOTE ? line.substring(0, LONGEST_QUOTE) + "..." : line) + "'";
    }

    /** The position of a word among those allowed; letter case, and dash against underscore, do not matter. */
    public static int choose(String word, List<String> allowed, String what, Place place) {
        for (int i = 0; i < allowed.size(); i++) {
            if (fold(allowed.get(i)).equals(fold(word))) {
                return i;
            }
        }
        throw place.error("unknown " + what + " " + quote(word), suggest(word, allowed));
    }

    /** The constant that a word names. */
    public static <E extends Enum<E>> E constant(String word, List<E> allowed, String what, Place place) {
        return allowed.get(choose(
                word, allowed.stream().map(constant -> fold(constant.name())).toList(), what, place));
    }

    /** The remedy for an unknown word: the nearest allowed one, or the list if none is near. */
    public static String suggest(String word, Collection<String> allowed) {
        String typed = fold(word.substring(0, Math.min(word.length(), LONGEST_QUOTE)));
        Function<String, Integer> distance =
                other -> typed.length() > 2 && fold(other).startsWith(typed)
                        ? 1
                        : LevenshteinDistance.getDefaultInstance().apply(typed, fold(other));
        return allowed.stream()
                        .min(Comparator.comparing(distance))
                        .filter(nearest -> distance.apply(nearest) <= typed.length() / 2)
                        .map(nearest -> "Did you mean '" + nearest + "'? If not, use")
                        .orElse("Use")
                + (allowed.isEmpty() ? " none here" : " one of: " + String.join(", ", allowed));
    }

    private static String fold(String word) {
        return word.strip().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
