package org.hiprig.hipparcos.internal.ground.spin;

import org.hiprig.sky.internal.Vec3;

/** What the sensors gave in one turn, in radians and NaN where missing, with the directions that the orbit gives. */
public record SpinFrame(
        double timeS, Vec3 sun, Vec3 nadir, double earthRadius, double sunAngle, double earthWidth, double dihedral) {
    public static final int SUN_ANGLE = 0;
    public static final int EARTH_WIDTH = 1;
    public static final int DIHEDRAL = 2;
    public static final int MEASUREMENTS = 3;

    public double measured(int measurement) {
        return measurement == SUN_ANGLE ? sunAngle : measurement == EARTH_WIDTH ? earthWidth : dihedral;
    }
}
