package org.hiprig.hipparcos.internal.ground.attitude;

import java.util.Arrays;
import org.hipparchus.linear.MatrixUtils;

/** Moves a covariance on by a transition matrix that is mostly zeros. */
final class SparseTransition {
    private final double[][] f;
    private final double[][] half;

    /** It starts as the identity. */
    SparseTransition(int states) {
        f = MatrixUtils.createRealIdentityMatrix(states).getData();
        half = new double[states][states];
    }

    void set(int row, int column, double value) {
        f[row][column] = value;
    }

    /** Replaces P by F P F'. */
    void move(double[][] p) {
        timesAndTransposed(p, half);
        timesAndTransposed(half, p);
    }

    /** Makes {@code result} the transpose of F times {@code right}. */
    private void timesAndTransposed(double[][] right, double[][] result) {
        for (double[] row : result) {
            Arrays.fill(row, 0);
        }
        for (int row = 0; row < f.length; row++) {
            for (int inner = 0; inner < f.length; inner++) {
                double factor = f[row][inner];
                for (int column = 0; factor != 0 && column < f.length; column++) {
                    result[column][row] += factor * right[inner][column];
                }
            }
        }
    }
}
