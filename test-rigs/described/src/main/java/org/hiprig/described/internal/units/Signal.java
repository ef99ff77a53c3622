package org.hiprig.described.internal.units;

import java.util.Optional;

/**
 * A quantity that the software reads from a unit, or writes to it.
 *
 * @param count how many numbers it has
 * @param limit the figure that bounds it, against which a report draws it
 */
public record Signal(String name, int count, String unit, boolean written, Optional<Figure> limit, String meaning) {
    /** The first of every sensor. */
    public static final Signal VALID = new Signal("valid", 1, "", false, Optional.empty(), "whether it has a reading");

    static Signal reading(String name, int count, String unit, String meaning) {
        return new Signal(name, count, unit, false, Optional.empty(), meaning);
    }
}
