package org.hiprig.sky.internal;

import org.hipparchus.util.FastMath;
import org.hipparchus.util.SinCos;

/** A Hamilton unit quaternion, scalar last. As an attitude it turns body vectors into inertial ones. */
public record Quat(double x, double y, double z, double w) {
    public static final Quat IDENTITY = new Quat(0, 0, 0, 1);

    /** The rotation about a vector by its length. */
    public static Quat ofRotation(Vec3 rotation) {
        double square = rotation.dot(rotation);
        double sinHalfOverAngle;
        double cosHalf;
        if (square < 1e-4) {
            sinHalfOverAngle = 0.5 - square * (1 / 48.0 - square * (1 / 3840.0));
            cosHalf = 1 - square * (1 / 8.0 - square * (1 / 384.0));
        } else {
            double angle = Math.sqrt(square);
            SinCos half = FastMath.sinCos(angle / 2);
            sinHalfOverAngle = half.sin() / angle;
            cosHalf = half.cos();
        }
        return new Quat(
                rotation.x() * sinHalfOverAngle,
                rotation.y() * sinHalfOverAngle,
                rotation.z() * sinHalfOverAngle,
                cosHalf);
    }

    /** From four numbers of an array, scalar last. */
    public static Quat of(double[] array, int at) {
        return new Quat(array[at], array[at + 1], array[at + 2], array[at + 3]);
    }

    /** Stores the components from a place on, scalar last. */
    public void copyTo(double[] array, int at) {
        array[at] = x;
        array[at + 1] = y;
        array[at + 2] = z;
        array[at + 3] = w;
    }

    /** The smallest rotation that takes one unit vector to another. */
    public static Quat between(Vec3 from, Vec3 to) {
        double onePlusCos = 1 + from.dot(to);
        Vec3 axis = onePlusCos < 1e-14 ? from.perpendicular() : from.cross(to);
        return new Quat(axis.x(), axis.y(), axis.z(), onePlusCos).unit();
    }

    /** The rotation that takes x, y and z to these three unit vectors, which must be at right angles and right-handed. */
    public static Quat ofAxes(Vec3 x, Vec3 y, Vec3 z) {
        // Each of these is the quaternion times four of one component. That with the largest component loses no digits.
        if (z.z() >= 0) {
            return (x.x() + y.y() >= 0
                            ? new Quat(y.z() - z.y(), z.x() - x.z(), x.y() - y.x(), 1 + x.x() + y.y() + z.z())
                            : new Quat(z.x() + x.z(), y.z() + z.y(), 1 - x.x() - y.y() + z.z(), x.y() - y.x()))
                    .unit();
        }
        return (x.x() >= y.y()
                        ? new Quat(1 + x.x() - y.y() - z.z(), x.y() + y.x(), z.x() + x.z(), y.z() - z.y())
                        : new Quat(x.y() + y.x(), 1 - x.x() + y.y() - z.z(), y.z() + z.y(), z.x() - x.z()))
                .unit();
    }

    public static Quat about(Vec3 unitAxis, double angle) {
        return ofRotation(unitAxis.times(angle));
    }

    /** The rotation by phi about x, then theta about the new y, then psi about the new z. */
    public static Quat ofErrorAngles(Vec3 phiThetaPsi) {
        return about(Vec3.X, phiThetaPsi.x())
                .times(about(Vec3.Y, phiThetaPsi.y()))
                .times(about(Vec3.Z, phiThetaPsi.z()));
    }

    /** This rotation, then {@code next} about the axes that this one left. */
    public Quat times(Quat next) {
        return new Quat(
                w * next.x + x * next.w + y * next.z - z * next.y,
                w * next.y - x * next.z + y * next.w + z * next.x,
                w * next.z + x * next.y - y * next.x + z * next.w,
                w * next.w - x * next.x - y * next.y - z * next.z);
    }

    public Quat inverse() {
        return new Quat(-x, -y, -z, w);
    }

    public double norm() {
        return Math.sqrt(x * x + y * y + z * z + w * w);
    }

    public Quat unit() {
        double scale = 1 / norm();
        return new Quat(x * scale, y * scale, z * scale, w * scale);
    }

    /** Body to inertial. */
    public Vec3 rotate(Vec3 v) {
        return turn(v, w);
    }

    /** Inertial to body. */
    public Vec3 unrotate(Vec3 v) {
        return turn(v, -w);
    }

    private Vec3 turn(Vec3 v, double scalar) {
        double tx = 2 * (y * v.z() - z * v.y());
        double ty = 2 * (z * v.x() - x * v.z());
        double tz = 2 * (x * v.y() - y * v.x());
        return new Vec3(
                v.x() + scalar * tx + y * tz - z * ty,
                v.y() + scalar * ty + z * tx - x * tz,
                v.z() + scalar * tz + x * ty - y * tx);
    }

    /** The shortest rotation vector, in this frame's axes, that takes it to another. */
    public Vec3 rotationTo(Quat other) {
        Quat step = inverse().times(other);
        Vec3 axis = new Vec3(step.x, step.y, step.z);
        double sinHalf = axis.norm();
        return sinHalf == 0
                ? Vec3.ZERO
                : axis.times(Math.copySign(2 * FastMath.atan2(sinHalf, Math.abs(step.w)), step.w) / sinHalf);
    }

    /** The same as {@link #rotationTo} to the last bit or so, and far quicker for rotations of under a degree. */
    public Vec3 quickRotationTo(Quat other) {
        Quat step = inverse().times(other);
        double square = step.x * step.x + step.y * step.y + step.z * step.z;
        if (!(square < 1e-4)) {
            return rotationTo(other);
        }
        double angleOverSinHalf = 2 + square * (1 / 3.0 + square * (3 / 20.0 + square * (5 / 56.0)));
        return new Vec3(step.x, step.y, step.z).times(Math.copySign(angleOverSinHalf, step.w));
    }

    /** The same as {@link #errorAngles} to the last bit or so, and far quicker near the identity. */
    public Vec3 quickErrorAngles() {
        if (!(x * x + y * y + z * z < 1e-4)) {
            return errorAngles();
        }
        double sinTheta = 2 * (x * z + y * w);
        double square = sinTheta * sinTheta;
        return new Vec3(
                smallAtan(2 * (x * w - y * z) / (1 - 2 * (x * x + y * y))),
                sinTheta * (1 + square * (1 / 6.0 + square * (3 / 40.0 + square * (5 / 112.0)))),
                smallAtan(2 * (z * w - x * y) / (1 - 2 * (y * y + z * z))));
    }

    private static double smallAtan(double tangent) {
        double square = tangent * tangent;
        return tangent * (1 - square * (1 / 3.0 - square * (1 / 5.0 - square * (1 / 7.0 - square * (1 / 9.0)))));
    }

    /** The inverse of {@link #ofErrorAngles}. */
    public Vec3 errorAngles() {
        double sinTheta = Math.max(-1, Math.min(1, 2 * (x * z + y * w)));
        return new Vec3(
                FastMath.atan2(2 * (x * w - y * z), 1 - 2 * (x * x + y * y)),
                FastMath.asin(sinTheta),
                FastMath.atan2(2 * (z * w - x * y), 1 - 2 * (y * y + z * z)));
    }
}
