package org.hiprig.hipparcos.internal.spacecraft.devices;

import org.hiprig.sky.internal.Vec3;

/**
 * How one gyro's response differs from its design.
 *
 * @param scale relative
 * @param tiltA of the input axis, in radians: toward z, or toward x for a gyro on z
 * @param tiltB the same toward the input axis times that direction
 */
public record GyroError(double scale, double tiltA, double tiltB) {
    public static final GyroError NONE = new GyroError(0, 0, 0);

    /** The vector whose product with a rotation is what the gyro reads. */
    Vec3 response(Vec3 axis) {
        Vec3 a = axis.equals(Vec3.Z) ? Vec3.X : Vec3.Z;
        Vec3 tilted = tilt() == 0
                ? axis
                : axis.plus(tiltA, a).plus(tiltB, axis.cross(a)).unit();
        return tilted.times(1 + scale);
    }

    /** The angle between the real and the designed input axis. */
    public double tilt() {
        return Math.sqrt(tiltA * tiltA + tiltB * tiltB);
    }
}
