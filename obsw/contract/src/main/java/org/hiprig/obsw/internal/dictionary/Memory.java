package org.hiprig.obsw.internal.dictionary;

/** The memory on board. */
public final class Memory {
    /** What patches may take. The real satellite's is not published. */
    public static final int SPARE_BYTES = 16_384;

    private Memory() {}
}
