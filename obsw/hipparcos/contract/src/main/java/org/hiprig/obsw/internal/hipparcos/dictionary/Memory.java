package org.hiprig.obsw.internal.hipparcos.dictionary;

/** The memory on board. */
public final class Memory {
    /** What patches may take together, unless the software is told otherwise. The real satellite's is not published. */
    public static final int SPARE_BYTES = 16_384;
    /** The longest image that {@code begin-patch} can announce. */
    public static final int MOST_SPARE_BYTES = 65_535;
    /** How many patches can lie on one another. */
    public static final int MOST_PATCHES = 8;

    private Memory() {}
}
