package org.hiprig.gains.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hiprig.obsw.internal.hipparcos.dictionary.Cycle;
import org.hiprig.obsw.internal.hipparcos.dictionary.TransitClass;

/**
 * What a table does to the errors, when transits arrive at random and every one is paired with its own star.
 *
 * @param spectralRadius of the map that takes the error covariance from one cycle to the next
 * @param rmsArcsec steady errors in phi, theta and psi; empty if the table is unstable
 */
public record GainCheck(double spectralRadius, List<Double> rmsArcsec) {
    /** Rounding cannot tell a radius nearer to 1 than this from 1; such an error would take years to decay. */
    private static final double MARGIN = 1e-8;

    private static final int SQUARINGS = 44;

    /** Checks any table, designed or typed, against the noise that it will meet. */
    public static GainCheck of(GainTable table, NoiseFigures noise) {
        ErrorModel model = new ErrorModel(table.filter(), noise);
        int n = model.states();
        RealMatrix identity = MatrixUtils.createRealIdentityMatrix(n);
        RealMatrix update = MatrixUtils.createRealMatrix(n * n, n * n);
        RealVector added = MatrixUtils.createRealVector(n * n);
        double noTransit = 1;
        for (int row = 0; row < table.gains().length; row++) {
            TransitClass transit = TransitClass.ALL.get(row);
            double chance = model.probability(transit);
            RealVector gain = MatrixUtils.createRealVector(Arrays.copyOf(table.gains()[row], n));
            update = update.add(kroneckerSquare(identity.subtract(gain.outerProduct(model.sensitivity(transit))))
                    .scalarMultiply(chance));
            added = added.add(stacked(gain.outerProduct(gain)).mapMultiply(chance * model.measurementNoise(transit)));
            noTransit -= chance;
        }
        RealMatrix unchanged = MatrixUtils.createRealIdentityMatrix(n * n);
        update = update.add(unchanged.scalarMultiply(noTransit));
        RealMatrix cycle = update.multiply(kroneckerSquare(model.transition()));
        double radius = radiusOf(cycle);
        if (radius >= 1 - MARGIN) {
            return new GainCheck(radius, List.of());
        }
        RealVector covariance = new LUDecomposition(unchanged.subtract(cycle), 0)
                .getSolver()
                .solve(added.add(update.operate(stacked(model.processNoise()))));
        return new GainCheck(
                radius,
                IntStream.of(ErrorModel.PHI, ErrorModel.THETA, ErrorModel.PSI)
                        .mapToObj(angle -> Math.sqrt(covariance.getEntry(angle * n + angle)))
                        .toList());
    }

    /** Whether it is stable in mean square. */
    public boolean isStable() {
        return !rmsArcsec.isEmpty();
    }

    /** The time in which the slowest error falls by a factor e. */
    public double settlingS() {
        return -2 * Cycle.SECONDS / StrictMath.log(spectralRadius);
    }

    /** By Gelfand's formula, which unlike an eigenvalue solver does not mind the many eigenvalues crowded at 1. */
    private static double radiusOf(RealMatrix matrix) {
        RealMatrix power = matrix;
        double logRadius = 0;
        for (int squaring = 0; squaring < SQUARINGS; squaring++) {
            double norm = power.getFrobeniusNorm();
            logRadius += Math.scalb(StrictMath.log(norm), -squaring);
            RealMatrix scaled = power.scalarMultiply(1 / norm);
            power = scaled.multiply(scaled);
        }
        return StrictMath.exp(logRadius);
    }

    private static RealMatrix kroneckerSquare(RealMatrix a) {
        int n = a.getRowDimension();
        RealMatrix product = MatrixUtils.createRealMatrix(n * n, n * n);
        for (int row = 0; row < n; row++) {
            for (int column = 0; column < n; column++) {
                product.setSubMatrix(a.scalarMultiply(a.getEntry(row, column)).getData(), row * n, column * n);
            }
        }
        return product;
    }

    private static RealVector stacked(RealMatrix a) {
        return MatrixUtils.createRealVector(
                Arrays.stream(a.getData()).flatMapToDouble(Arrays::stream).toArray());
    }
}
