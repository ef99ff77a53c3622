package org.hiprig.hipparcos.internal.ground.attitude;

import org.hipparchus.util.FastMath;
import org.hiprig.sky.internal.Angles;

/** The z-torque model's amplitudes in arcsec, the z thrusters' acceleration in arcsec/s2, and the star mapper's alignment. */
public record Calibration(double adArcsec, double bdArcsec, double thrusterZ, Alignment alignment) {
    /** Before any calibration: no torque, and thrusters and star mapper as designed. */
    public static final Calibration NONE = new Calibration(0, 0, 9, Alignment.NONE);

    static final double SPIN_RATE = 168.56 * Angles.ARCSEC;

    public Calibration with(Alignment other) {
        return new Calibration(adArcsec, bdArcsec, thrusterZ, other);
    }

    /** The acceleration that the model stands for, at a phase from the Sun. */
    double acceleration(double phase) {
        return -9 * SPIN_RATE * SPIN_RATE * (adArcsec * FastMath.cos(3 * phase) + bdArcsec * FastMath.sin(3 * phase));
    }
}
