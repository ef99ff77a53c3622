package org.hiprig.sky.internal;

import org.hipparchus.util.FastMath;
import org.hipparchus.util.SinCos;

/** A vector. Hipparchus' own sums every product with compensation, too slow for the cycle's inner loops. */
public record Vec3(double x, double y, double z) {
    public static final Vec3 ZERO = new Vec3(0, 0, 0);
    public static final Vec3 X = new Vec3(1, 0, 0);
    public static final Vec3 Y = new Vec3(0, 1, 0);
    public static final Vec3 Z = new Vec3(0, 0, 1);

    public static Vec3 of(double[] xyz) {
        return new Vec3(xyz[0], xyz[1], xyz[2]);
    }

    /** The unit vector at a longitude and latitude. */
    public static Vec3 direction(double longitude, double latitude) {
        SinCos around = FastMath.sinCos(longitude);
        SinCos up = FastMath.sinCos(latitude);
        return new Vec3(up.cos() * around.cos(), up.cos() * around.sin(), up.sin());
    }

    public static Vec3 sum(Vec3[] vectors) {
        double x = 0;
        double y = 0;
        double z = 0;
        for (Vec3 vector : vectors) {
            x += vector.x;
            y += vector.y;
            z += vector.z;
        }
        return new Vec3(x, y, z);
    }

    public double[] toArray() {
        return new double[] {x, y, z};
    }

    public double get(int axis) {
        return axis == 0 ? x : axis == 1 ? y : z;
    }

    public Vec3 plus(Vec3 other) {
        return new Vec3(x + other.x, y + other.y, z + other.z);
    }

    /** This plus a multiple of another. */
    public Vec3 plus(double factor, Vec3 other) {
        return new Vec3(x + factor * other.x, y + factor * other.y, z + factor * other.z);
    }

    public Vec3 minus(Vec3 other) {
        return new Vec3(x - other.x, y - other.y, z - other.z);
    }

    public Vec3 times(double factor) {
        return new Vec3(factor * x, factor * y, factor * z);
    }

    /** Each component times the same one of another. */
    public Vec3 scaled(Vec3 factors) {
        return new Vec3(x * factors.x, y * factors.y, z * factors.z);
    }

    /** Some unit vector at right angles to this one. */
    public Vec3 perpendicular() {
        return cross(Math.abs(x) < 0.9 * norm() ? X : Y).unit();
    }

    /** Stores the components from a place on. */
    public void copyTo(double[] array, int at) {
        array[at] = x;
        array[at + 1] = y;
        array[at + 2] = z;
    }

    public double dot(Vec3 other) {
        return x * other.x + y * other.y + z * other.z;
    }

    public Vec3 cross(Vec3 other) {
        return new Vec3(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    public double norm() {
        return Math.sqrt(dot(this));
    }

    /** The largest size of any component. */
    public double largest() {
        // Math.max is several times slower. Adding zero times their sum lets a NaN through, as it would.
        double most = Math.abs(x) > Math.abs(y) ? Math.abs(x) : Math.abs(y);
        return (most > Math.abs(z) ? most : Math.abs(z)) + 0 * (x + y + z);
    }

    public Vec3 unit() {
        return times(1 / norm());
    }

    public double angleTo(Vec3 other) {
        return FastMath.atan2(cross(other).norm(), dot(other));
    }

    /** The point a fraction of the way to another. */
    public Vec3 toward(Vec3 other, double fraction) {
        return plus(fraction, other.minus(this));
    }
}
