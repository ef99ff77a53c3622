package org.hiprig.sky.internal;

import java.util.ArrayList;
import java.util.List;

/** Where the spacecraft goes. Implementations hold no state of a run. */
public interface Orbit {
    /** The time between the states that are worked out. Interpolating between them costs under 0.2 m at a low perigee. */
    double NODE_S = 32;

    /** How fast position times velocity must turn at an apsis; less is the noise of a circular orbit. */
    double LEAST_APSIS_M2_S2 = 1e4;
    /** The state at the start of the run. */
    OrbitState start();

    /** The state at {@code toS}, given that at {@code fromS}, half a minute or less before. */
    OrbitState next(OrbitState state, double fromS, double toS);

    /** The Keplerian period of the starting state. */
    default double periodS() {
        OrbitState start = start();
        double semiMajorAxis =
                1 / (2 / start.position().norm() - start.velocity().dot(start.velocity()) / Earth.MU_M3_S2);
        return Angles.TURN * semiMajorAxis * Math.sqrt(semiMajorAxis / Earth.MU_M3_S2);
    }

    /** The times of perigee (or apogee) after the first second and up to {@code untilS}, as the orbit is flown. */
    default List<Double> apsisTimesS(boolean perigee, double untilS) {
        List<Double> times = new ArrayList<>();
        double sign = perigee ? 1 : -1;
        OrbitState before = start();
        for (double tS = 0; tS < untilS; tS += NODE_S) {
            OrbitState after = next(before, tS, tS + NODE_S);
            double climbBefore = sign * before.position().dot(before.velocity());
            double climbAfter = sign * after.position().dot(after.velocity());
            double crossingS = tS + NODE_S * climbBefore / (climbBefore - climbAfter);
            if (climbBefore < 0
                    && climbAfter >= 0
                    && climbAfter - climbBefore > LEAST_APSIS_M2_S2 * NODE_S
                    && crossingS > 1
                    && crossingS <= untilS) {
                times.add(crossingS);
            }
            before = after;
        }
        return times;
    }
}
