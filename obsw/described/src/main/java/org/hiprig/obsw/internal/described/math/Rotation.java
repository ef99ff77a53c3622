package org.hiprig.obsw.internal.described.math;

/** A Hamilton unit quaternion that is changed in place. As an attitude it turns body vectors into J2000 ones. */
public final class Rotation {
    private double x;
    private double y;
    private double z;
    private double w = 1;

    private Rotation set(double newX, double newY, double newZ, double newW) {
        x = newX;
        y = newY;
        z = newZ;
        w = newW;
        return this;
    }

    public Rotation set(Rotation other) {
        return set(other.x, other.y, other.z, other.w);
    }

    /** Takes four numbers of an array, scalar last. */
    public Rotation set(double[] array, int at) {
        return set(array[at], array[at + 1], array[at + 2], array[at + 3]);
    }

    public void copyTo(double[] array, int at) {
        array[at] = x;
        array[at + 1] = y;
        array[at + 2] = z;
        array[at + 3] = w;
    }

    /** Becomes the rotation about a vector by a multiple of its length. */
    public Rotation setTurn(double factor, Vector about) {
        double square = factor * factor * about.dot(about);
        if (square < 1e-3) {
            double scale = factor * (0.5 - square * (1 / 48.0 - square * (1 / 3840.0)));
            return set(
                    scale * about.x,
                    scale * about.y,
                    scale * about.z,
                    1 - square * (1 / 8.0 - square * (1 / 384.0 - square * (1 / 46_080.0))));
        }
        double angle = Math.sqrt(square);
        double scale = factor * StrictMath.sin(angle / 2) / angle;
        return set(scale * about.x, scale * about.y, scale * about.z, StrictMath.cos(angle / 2));
    }

    /** Becomes the smallest rotation that takes one unit vector to another. If they are opposite it is half a turn about the third. */
    public Rotation setBetween(Vector from, Vector to, Vector across) {
        double onePlusCos = 1 + from.dot(to);
        return onePlusCos < 1e-12
                ? set(across.x, across.y, across.z, 0)
                : set(
                                from.y * to.z - from.z * to.y,
                                from.z * to.x - from.x * to.z,
                                from.x * to.y - from.y * to.x,
                                onePlusCos)
                        .normalise();
    }

    /** Is followed by another rotation, about the axes that this one leaves. */
    public Rotation then(Rotation next) {
        return set(
                w * next.x + x * next.w + y * next.z - z * next.y,
                w * next.y + y * next.w + z * next.x - x * next.z,
                w * next.z + z * next.w + x * next.y - y * next.x,
                w * next.w - x * next.x - y * next.y - z * next.z);
    }

    public Rotation invert() {
        return set(-x, -y, -z, w);
    }

    public Rotation normalise() {
        double scale = 1 / Math.sqrt(x * x + y * y + z * z + w * w);
        return set(scale * x, scale * y, scale * z, scale * w);
    }

    /** Turns a vector in place from body axes into outer ones, and returns it. */
    public Vector rotate(Vector vector) {
        return turn(vector, w);
    }

    /** The inverse of {@link #rotate}. */
    public Vector unrotate(Vector vector) {
        return turn(vector, -w);
    }

    private Vector turn(Vector v, double scalar) {
        double along = 2 * (x * v.x + y * v.y + z * v.z);
        double kept = 2 * scalar * scalar - 1;
        return v.set(
                kept * v.x + along * x + 2 * scalar * (y * v.z - z * v.y),
                kept * v.y + along * y + 2 * scalar * (z * v.x - x * v.z),
                kept * v.z + along * z + 2 * scalar * (x * v.y - y * v.x));
    }

    /** Writes its axis times its angle, the shorter way round, into a vector, and returns that. */
    public Vector toVector(Vector into) {
        double square = x * x + y * y + z * z;
        double ratio = square < 1e-4
                ? 2 + square / 3
                : 2 * StrictMath.atan2(Math.sqrt(square), Math.abs(w)) / Math.sqrt(square);
        return into.set(x, y, z).scale(w < 0 ? -ratio : ratio);
    }
}
