package org.hiprig.physics.internal;

import java.util.Arrays;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;
import org.hiprig.sky.internal.Earth;
import org.hiprig.sky.internal.Vec3;

/** A symmetric matrix by its rows: an inertia tensor in kg m2, or its inverse. */
public record Inertia(Vec3 x, Vec3 y, Vec3 z) {
    public Vec3 times(Vec3 v) {
        return new Vec3(x.dot(v), y.dot(v), z.dot(v));
    }

    public Vec3 diagonal() {
        return new Vec3(x.x(), y.y(), z.z());
    }

    /** This less the inertia of a rotor about its unit axis. */
    public Inertia less(double axialKgM2, Vec3 axis) {
        return new Inertia(
                x.plus(-axialKgM2 * axis.x(), axis),
                y.plus(-axialKgM2 * axis.y(), axis),
                z.plus(-axialKgM2 * axis.z(), axis));
    }

    /** The torque of the Earth's gravity gradient, given the position in body axes. */
    public Vec3 gravityGradient(Vec3 position) {
        double square = position.dot(position);
        return position.cross(times(position)).times(3 * Earth.MU_M3_S2 / (square * square * Math.sqrt(square)));
    }

    public Inertia inverse() {
        double scale = 1 / x.dot(y.cross(z));
        return new Inertia(
                y.cross(z).times(scale), z.cross(x).times(scale), x.cross(y).times(scale));
    }

    /** The principal moments of inertia, in rising order. */
    public double[] principalMoments() {
        // Rounding may have left the two sides of the diagonal unequal, which the decomposition would refuse.
        double[][] rows = {x.toArray(), {x.y(), y.y(), y.z()}, {x.z(), y.z(), z.z()}};
        double[] moments = new EigenDecompositionSymmetric(MatrixUtils.createRealMatrix(rows)).getEigenvalues();
        Arrays.sort(moments);
        return moments;
    }
}
