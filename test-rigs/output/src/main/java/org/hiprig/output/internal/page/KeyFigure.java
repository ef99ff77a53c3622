package org.hiprig.output.internal.page;

import java.util.Locale;

/** A figure for the top of a page. */
public record KeyFigure(String label, String value, String unit) {

    /** The figure as one line for a terminal. */
    public String line() {
        return String.format(Locale.ROOT, "  %-34s %s %s", label, value, unit).stripTrailing();
    }
}
