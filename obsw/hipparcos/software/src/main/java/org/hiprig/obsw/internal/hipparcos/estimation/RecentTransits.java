package org.hiprig.obsw.internal.hipparcos.estimation;

import org.hiprig.obsw.internal.hipparcos.SensorInputs;
import org.hiprig.obsw.internal.hipparcos.dictionary.Cycle;

/** The measured transits of the last few cycles. Each waits here until any rival for its star must have come too. */
final class RecentTransits {
    /** A transit is forgotten at this age, and one that arrives older is never used. */
    private static final double KEPT_S = 3 * Cycle.SECONDS;

    private static final int CAPACITY = 4 * SensorInputs.MAX_TRANSITS;

    private final double[] timeS = new double[CAPACITY];
    private final double[] vtMag = new double[CAPACITY];
    private final double[] btMag = new double[CAPACITY];
    private final boolean[] judged = new boolean[CAPACITY];
    private final boolean[] newlyDue = new boolean[CAPACITY];
    private int size;

    void take(SensorInputs sensors, double nowS) {
        int kept = 0;
        for (int i = 0; i < size; i++) {
            if (!judged[i] || nowS - timeS[i] < KEPT_S) {
                put(kept++, timeS[i], vtMag[i], btMag[i], judged[i]);
            }
        }
        size = kept;
        for (int i = 0; i < sensors.transits() && size < CAPACITY; i++) {
            double age = sensors.transitAgeS(i);
            if (age >= 0 && age < KEPT_S) {
                put(size++, nowS - age, sensors.transitVtMag(i), sensors.transitBtMag(i), false);
            }
        }
    }

    private void put(int slot, double time, double vt, double bt, boolean done) {
        timeS[slot] = time;
        vtMag[slot] = vt;
        btMag[slot] = bt;
        judged[slot] = done;
    }

    /** True once for each transit: at the first call after {@code cutoffS} has passed it. */
    boolean becomesDue(int transit, double cutoffS) {
        boolean due = !judged[transit] && timeS[transit] <= cutoffS;
        judged[transit] |= due;
        newlyDue[transit] = due;
        return due;
    }

    /** What {@link #becomesDue} said in this cycle. */
    boolean isNewlyDue(int transit) {
        return newlyDue[transit];
    }

    int size() {
        return size;
    }

    double timeS(int transit) {
        return timeS[transit];
    }

    double vtMag(int transit) {
        return vtMag[transit];
    }

    double btMag(int transit) {
        return btMag[transit];
    }
}
