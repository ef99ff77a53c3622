package org.hiprig.obsw.internal.contract;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** A constant with a number of its own on the wire. A released number is never changed or used again. */
public interface Coded {
    int code();

    /** The constants in the order of their codes, which must run from zero with no gap and no repeat. */
    static <E extends Coded> List<E> byCode(E[] constants) {
        List<E> sorted = Arrays.stream(constants)
                .sorted(Comparator.comparingInt(Coded::code))
                .toList();
        for (int code = 0; code < sorted.size(); code++) {
            if (sorted.get(code).code() != code) {
                throw new IllegalStateException(sorted.get(code) + " stands where code " + code + " should");
            }
        }
        return sorted;
    }
}
