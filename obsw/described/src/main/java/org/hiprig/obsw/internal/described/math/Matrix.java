package org.hiprig.obsw.internal.described.math;

/** A symmetric matrix of three rows that is changed in place. */
public final class Matrix {
    private final Vector x = new Vector();
    private final Vector y = new Vector();
    private final Vector z = new Vector();

    /** Takes nine numbers, row by row. */
    public Matrix set(double[] rows) {
        x.set(rows, 0);
        y.set(rows, 3);
        z.set(rows, 6);
        return this;
    }

    /** Becomes a multiple of the unit matrix. */
    public Matrix setDiagonal(double value) {
        x.set(value, 0, 0);
        y.set(0, value, 0);
        z.set(0, 0, value);
        return this;
    }

    /** Adds a vector times its own transpose. */
    public Matrix addSquare(Vector axis) {
        x.add(axis.x, axis);
        y.add(axis.y, axis);
        z.add(axis.z, axis);
        return this;
    }

    /** Becomes the inverse of another matrix, and returns that one's determinant. */
    public double invert(Matrix other) {
        double determinant = x.setCross(other.y, other.z).dot(other.x);
        x.scale(1 / determinant);
        y.setCross(other.z, other.x).scale(1 / determinant);
        z.setCross(other.x, other.y).scale(1 / determinant);
        return determinant;
    }

    /** Multiplies a vector in place, and returns it. */
    public Vector apply(Vector vector) {
        return vector.set(x.dot(vector), y.dot(vector), z.dot(vector));
    }

    public double diagonal(int axis) {
        return axis == 0 ? x.x : axis == 1 ? y.y : z.z;
    }

    /** The largest sum of sizes along a row, which no eigenvalue passes. */
    public double bound() {
        return Math.max(rowSum(x), Math.max(rowSum(y), rowSum(z)));
    }

    private static double rowSum(Vector row) {
        return Math.abs(row.x) + Math.abs(row.y) + Math.abs(row.z);
    }
}
