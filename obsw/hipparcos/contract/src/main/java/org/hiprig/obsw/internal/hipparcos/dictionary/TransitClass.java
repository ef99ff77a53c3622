package org.hiprig.obsw.internal.hipparcos.dictionary;

import java.util.Arrays;
import java.util.List;

/** What selects a row of a gain table. */
public record TransitClass(ViewField field, Slit slit, Quality quality) {
    /** Every class, in the order of a table's rows. */
    public static final List<TransitClass> ALL = Arrays.stream(ViewField.values())
            .flatMap(field -> Arrays.stream(Slit.values())
                    .flatMap(slit ->
                            Arrays.stream(Quality.values()).map(quality -> new TransitClass(field, slit, quality))))
            .toList();

    /** A class's position in {@link #ALL}. */
    public static int row(ViewField field, Slit slit, Quality quality) {
        return (field.ordinal() * 3 + slit.ordinal()) * 2 + quality.ordinal();
    }
}
