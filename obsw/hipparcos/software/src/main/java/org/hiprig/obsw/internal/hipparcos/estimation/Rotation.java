package org.hiprig.obsw.internal.hipparcos.estimation;

/** A Hamilton quaternion that changes in place, so that it never allocates. */
final class Rotation {
    double x;
    double y;
    double z;
    double w = 1;

    /** Scales it to unit length. */
    Rotation set(double newX, double newY, double newZ, double newW) {
        double norm = Math.sqrt(newX * newX + newY * newY + newZ * newZ + newW * newW);
        x = newX / norm;
        y = newY / norm;
        z = newZ / norm;
        w = newW / norm;
        return this;
    }

    Rotation set(Rotation other) {
        return set(other.x, other.y, other.z, other.w);
    }

    Rotation invert() {
        return set(-x, -y, -z, w);
    }

    Rotation times(Rotation next) {
        return times(next.x, next.y, next.z, next.w);
    }

    private Rotation times(double nx, double ny, double nz, double nw) {
        return set(
                w * nx + x * nw + y * nz - z * ny,
                w * ny - x * nz + y * nw + z * nx,
                w * nz + x * ny - y * nx + z * nw,
                w * nw - x * nx - y * ny - z * nz);
    }

    /** Turns on by a rotation vector in its own axes. */
    Rotation turn(double aboutX, double aboutY, double aboutZ) {
        double half = Math.sqrt(aboutX * aboutX + aboutY * aboutY + aboutZ * aboutZ) / 2;
        boolean small = half < Series.SMALL / 10;
        double scale = half == 0 ? 0 : (small ? Series.sin(half) : Series.sinAnyAngle(half)) / (2 * half);
        return times(
                scale * aboutX, scale * aboutY, scale * aboutZ, small ? Series.cos(half) : Series.cosAnyAngle(half));
    }

    /** The rotation vector, the short way round: q and -q give the same. */
    void toVector(double[] vector) {
        double sin = Math.sqrt(x * x + y * y + z * z);
        double scale = sin == 0 ? 0 : Math.copySign(2 * StrictMath.atan2(sin, Math.abs(w)) / sin, w);
        vector[0] = scale * x;
        vector[1] = scale * y;
        vector[2] = scale * z;
    }

    /** The turns about x, the new y and the new z that make it up. */
    void toAngles(double[] angles) {
        angles[0] = StrictMath.atan2(2 * (x * w - y * z), 1 - 2 * (x * x + y * y));
        angles[1] = StrictMath.asin(Math.max(-1, Math.min(1, 2 * (x * z + y * w))));
        angles[2] = StrictMath.atan2(2 * (z * w - x * y), 1 - 2 * (y * y + z * z));
    }

    /** Gives an outer vector in this rotation's own axes. */
    void unrotate(double vx, double vy, double vz, double[] result) {
        double tx = 2 * (vy * z - vz * y);
        double ty = 2 * (vz * x - vx * z);
        double tz = 2 * (vx * y - vy * x);
        result[0] = vx + w * tx + ty * z - tz * y;
        result[1] = vy + w * ty + tz * x - tx * z;
        result[2] = vz + w * tz + tx * y - ty * x;
    }
}
