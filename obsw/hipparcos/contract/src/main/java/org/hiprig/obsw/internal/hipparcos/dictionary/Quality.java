package org.hiprig.obsw.internal.hipparcos.dictionary;

/** How well a transit is timed, judged by its measured brightness. */
public enum Quality {
    BRIGHT,
    FAINT
}
