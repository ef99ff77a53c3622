package org.hiprig.physics.internal;

import java.util.Arrays;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;
import org.hiprig.sky.internal.Vec3;

/** A symmetric matrix by its rows: an inertia tensor in kg m2, or its inverse. */
public record Inertia(Vec3 x, Vec3 y, Vec3 z) {
    public Vec3 times(Vec3 v) {
        return new Vec3(x.dot(v), y.dot(v), z.dot(v));
    }

    public Vec3 diagonal() {
        return new Vec3(x.x(), y.y(), z.z());
    }

    Inertia inverse() {
        double scale = 1 / x.dot(y.cross(z));
        return new Inertia(
                y.cross(z).times(scale), z.cross(x).times(scale), x.cross(y).times(scale));
    }

    /** The principal moments of inertia, in rising order. */
    public double[] principalMoments() {
        double[][] rows = {x.toArray(), y.toArray(), z.toArray()};
        double[] moments = new EigenDecompositionSymmetric(MatrixUtils.createRealMatrix(rows)).getEigenvalues();
        Arrays.sort(moments);
        return moments;
    }
}
