package org.hiprig.obsw.internal.hipparcos.estimation;

import java.util.function.DoubleSupplier;
import org.hiprig.obsw.internal.hipparcos.dictionary.Cycle;
import org.hiprig.obsw.internal.hipparcos.dictionary.Refusal;

/** Carries the ground's orbit and the Earth's dipole on from cycle to cycle, in J2000 axes, kilometres and nanotesla. */
public final class OnBoardOrbit {
    private static final double MU = 398_600.4;
    private static final double RADIUS = 6378.137;
    private static final double J2 = 1.08263e-3;
    private static final double MAGNETIC_RADIUS = 6371.2;
    private static final double EARTH_RATE = 7.292115e-5;
    private static final double COS_STEP = StrictMath.cos(EARTH_RATE * Cycle.SECONDS);
    private static final double SIN_STEP = StrictMath.sin(EARTH_RATE * Cycle.SECONDS);

    /** This bounds the work of catching up. */
    private static final long OLDEST_CYCLES = 36_000;

    /** What a patch may ask for. */
    public enum Vector {
        POSITION,
        AIRSPEED,
        FIELD
    }

    private final double[] position = new double[3];
    private final double[] velocity = new double[3];
    private final double[] dipole = new double[3];
    private final double[] given = new double[9];
    private final double[][] inLaw = new double[Vector.values().length][3];
    private final Rotation law;
    private boolean known;
    private boolean turned;

    OnBoardOrbit(Rotation law) {
        this.law = law;
    }

    /** Takes position, velocity and dipole from {@code values}, as they were so many cycles ago. */
    public Refusal set(long ageCycles, DoubleSupplier values) {
        for (int i = 0; i < given.length; i++) {
            given[i] = values.getAsDouble();
        }
        if (ageCycles < 0 || ageCycles > OLDEST_CYCLES || dot(given, given) < RADIUS * RADIUS) {
            return Refusal.OUT_OF_RANGE;
        }
        System.arraycopy(given, 0, position, 0, 3);
        System.arraycopy(given, 3, velocity, 0, 3);
        System.arraycopy(given, 6, dipole, 0, 3);
        known = true;
        turned = false;
        for (long cycle = 0; cycle < ageCycles; cycle++) {
            advance();
        }
        return Refusal.NONE;
    }

    /** One leapfrog step. An orbit that meets the ground is forgotten. */
    void advance() {
        if (!known) {
            return;
        }
        coast();
        double square = dot(position, position);
        double central = -MU / (square * Math.sqrt(square)) * Cycle.SECONDS;
        double bulge = 1.5 * J2 * RADIUS * RADIUS / square;
        double flattened = 1 + bulge * (1 - 5 * position[2] * position[2] / square);
        for (int axis = 0; axis < 3; axis++) {
            velocity[axis] += central * position[axis] * (flattened + (axis == 2 ? 2 * bulge : 0));
        }
        coast();
        double dipoleX = dipole[0] * COS_STEP - dipole[1] * SIN_STEP;
        dipole[1] = dipole[1] * COS_STEP + dipole[0] * SIN_STEP;
        dipole[0] = dipoleX;
        known = square > RADIUS * RADIUS;
        turned = false;
    }

    private void coast() {
        for (int axis = 0; axis < 3; axis++) {
            position[axis] += velocity[axis] * Cycle.SECONDS / 2;
        }
    }

    public boolean isKnown() {
        return known;
    }

    /** In the axes of the scanning law; zero while no orbit is known. */
    public double get(Vector vector, int axis) {
        if (known && !turned) {
            turned = true;
            double square = dot(position, position);
            double ratio = MAGNETIC_RADIUS / Math.sqrt(square);
            double fall = ratio * ratio * ratio;
            double outward = 3 * dot(dipole, position) / square;
            law.unrotate(position[0], position[1], position[2], inLaw[Vector.POSITION.ordinal()]);
            law.unrotate(
                    velocity[0] + EARTH_RATE * position[1],
                    velocity[1] - EARTH_RATE * position[0],
                    velocity[2],
                    inLaw[Vector.AIRSPEED.ordinal()]);
            law.unrotate(
                    fall * (outward * position[0] - dipole[0]),
                    fall * (outward * position[1] - dipole[1]),
                    fall * (outward * position[2] - dipole[2]),
                    inLaw[Vector.FIELD.ordinal()]);
        }
        return known ? inLaw[vector.ordinal()][axis] : 0;
    }

    private static double dot(double[] one, double[] other) {
        return one[0] * other[0] + one[1] * other[1] + one[2] * other[2];
    }
}
