package org.hiprig.hipparcos.internal.cycle;

import org.hiprig.hipparcos.internal.spacecraft.dynamics.Truth;
import org.hiprig.obsw.internal.hipparcos.dictionary.Cycle;
import org.hiprig.sky.internal.Orbit;

/** Tells when the spacecraft passes perigee or apogee. */
public final class ApsisWatch {
    private double climb;
    private boolean perigee;
    private boolean apogee;

    /** Call it once for each cycle. A run that starts at an apsis has not passed it. */
    public void follow(Truth truth) {
        boolean turned = truth.cycle() > 1 && Math.abs(truth.climb() - climb) > Orbit.LEAST_APSIS_M2_S2 * Cycle.SECONDS;
        perigee = turned && climb < 0 && truth.climb() >= 0;
        apogee = turned && climb > 0 && truth.climb() <= 0;
        climb = truth.climb();
    }

    public boolean atPerigee() {
        return perigee;
    }

    public boolean atApogee() {
        return apogee;
    }
}
