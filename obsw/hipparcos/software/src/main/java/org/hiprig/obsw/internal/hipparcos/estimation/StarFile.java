package org.hiprig.obsw.internal.hipparcos.estimation;

import org.hiprig.obsw.internal.hipparcos.dictionary.Refusal;
import org.hiprig.obsw.internal.hipparcos.dictionary.ViewField;

/** The coming reference stars in time order, each as the scanning law would meet it. Index 0 is the oldest. */
public final class StarFile {
    private static final int CAPACITY = 2048;

    private final double[] timeS = new double[CAPACITY];
    private final double[] zeta = new double[CAPACITY];
    private final double[] vtMag = new double[CAPACITY];
    private final ViewField[] field = new ViewField[CAPACITY];
    private int first;
    private int size;
    private int found;

    public Refusal append(double crossingS, ViewField crossed, double height, double magnitude) {
        if (size == CAPACITY) {
            return Refusal.STAR_FILE_FULL;
        }
        if (size > 0 && crossingS < timeS(size - 1)) {
            return Refusal.STARS_OUT_OF_ORDER;
        }
        int slot = slot(size++);
        timeS[slot] = crossingS;
        field[slot] = crossed;
        zeta[slot] = height;
        vtMag[slot] = magnitude;
        return Refusal.NONE;
    }

    /** Keeps only the oldest {@code count} entries. */
    public void truncate(int count) {
        size = count;
    }

    void dropBefore(double oldestS) {
        while (size > 0 && timeS(0) < oldestS) {
            first = slot(1);
            size--;
        }
    }

    /** The index of the first star at or after a time. It is looked for from the last one found. */
    int firstFrom(double earliestS) {
        found = Math.min(found, size);
        while (found > 0 && timeS(found - 1) >= earliestS) {
            found--;
        }
        while (found < size && timeS(found) < earliestS) {
            found++;
        }
        return found;
    }

    public int size() {
        return size;
    }

    double timeS(int star) {
        return timeS[slot(star)];
    }

    ViewField field(int star) {
        return field[slot(star)];
    }

    double zeta(int star) {
        return zeta[slot(star)];
    }

    double vtMag(int star) {
        return vtMag[slot(star)];
    }

    private int slot(int star) {
        return (first + star) & (CAPACITY - 1);
    }
}
