package org.hiprig.validation.internal;

import java.util.Collection;
import java.util.stream.Collectors;

/**
 * Something that a validation did not prove.
 *
 * @param brief a few words for the verdict's line; empty if the list alone need have it
 * @param sentence for the list under the outcome
 */
public record Caveat(String brief, String sentence) {
    private static final int NAMED = 3;

    /** The first few of some names, and how many more there are. */
    static String some(Collection<String> names) {
        return names.stream().limit(NAMED).collect(Collectors.joining(", "))
                + (names.size() > NAMED ? " and " + (names.size() - NAMED) + " more" : "");
    }
}
