package org.hiprig.obsw.internal.described.math;

/** A vector that is changed in place. Each method that changes it returns it, and may be given it as an argument. */
public final class Vector {
    public double x;
    public double y;
    public double z;

    public Vector set(double newX, double newY, double newZ) {
        x = newX;
        y = newY;
        z = newZ;
        return this;
    }

    public Vector set(Vector other) {
        return set(other.x, other.y, other.z);
    }

    /** Takes three numbers of an array. */
    public Vector set(double[] array, int at) {
        return set(array[at], array[at + 1], array[at + 2]);
    }

    public Vector clear() {
        return set(0, 0, 0);
    }

    public double get(int axis) {
        return axis == 0 ? x : axis == 1 ? y : z;
    }

    /** Adds a multiple of another. */
    public Vector add(double factor, Vector other) {
        return set(x + factor * other.x, y + factor * other.y, z + factor * other.z);
    }

    public Vector scale(double factor) {
        return set(factor * x, factor * y, factor * z);
    }

    public Vector setCross(Vector first, Vector second) {
        return set(
                first.y * second.z - first.z * second.y,
                first.z * second.x - first.x * second.z,
                first.x * second.y - first.y * second.x);
    }

    /** Becomes some unit vector at right angles to a unit vector. */
    public Vector setPerpendicular(Vector unit) {
        return (Math.abs(unit.z) < 0.9 ? set(unit.y, -unit.x, 0) : set(0, unit.z, -unit.y)).normalise();
    }

    public Vector normalise() {
        return scale(1 / norm());
    }

    /** Shortens it if it is longer than a limit. */
    public Vector limit(double longest) {
        return dot(this) > longest * longest ? scale(longest / norm()) : this;
    }

    public double dot(Vector other) {
        return x * other.x + y * other.y + z * other.z;
    }

    public double norm() {
        return Math.sqrt(dot(this));
    }
}
