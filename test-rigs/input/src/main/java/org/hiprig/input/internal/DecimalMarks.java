package org.hiprig.input.internal;

import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the numbers of a table whose cells may have a decimal comma, and refuses one that could as well mark thousands. */
final class DecimalMarks {
    private static final Pattern THOUSANDS = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");

    /** A cell that reads one way in a file with decimal points, and another in a file with commas. */
    private record Doubtful(String text, Place place) {}

    private final boolean[] seen = new boolean[2];
    private final @Nullable Doubtful[] doubtful = new Doubtful[2];

    OptionalDouble number(String text, Supplier<Place> place) {
        int mark = text.indexOf(',') >= 0 ? 1 : 0;
        OptionalDouble value = Words.number(mark == 1 ? text.replace(',', '.') : text);
        if (value.isPresent() && (mark == 1 || text.indexOf('.') >= 0)) {
            seen[mark] = true;
            if (doubtful[mark] == null && THOUSANDS.matcher(text).matches()) {
                doubtful[mark] = new Doubtful(text, place.get());
            }
            Doubtful found = doubtful[0] == null ? doubtful[1] : doubtful[0];
            if (seen[0] && seen[1] && found != null) {
                throw found.place.error(
                        "the table has both decimal points and commas, so " + Words.quote(found.text)
                                + " could be thousands",
                        "Use one decimal mark, and none for thousands");
            }
        }
        return value;
    }
}
