package org.hiprig.obsw.internal.hipparcos.dictionary;

/** The slit groups of a field. */
public enum Slit {
    VERTICAL(0),
    UPPER_CHEVRON(1),
    LOWER_CHEVRON(-1);

    private final int slope;

    Slit(int slope) {
        this.slope = slope;
    }

    /** Scan angle by which a crossing comes later, per unit of the star's height. */
    public int slope() {
        return slope;
    }
}
