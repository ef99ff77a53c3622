package org.hiprig.hipparcos.internal.ground.spin;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.SingularValueDecomposition;

/**
 * What is left of the Earth's radius after its constant bias, against the measured width, as a polynomial of the fourth degree.
 * All is in degrees.
 *
 * @param widths rising
 * @param coefficients from the constant up, in x = (width - centre) / halfRange
 */
public record RadiusFit(double[] widths, double[] residuals, double centre, double halfRange, double[] coefficients) {
    private static final int TERMS = 5;

    /** Empty with too few widths, or widths that hardly differ. */
    public static Optional<RadiusFit> of(List<SpinFrame> frames, SpinSolution solution) {
        List<SpinFrame> kept = frames.stream()
                .filter(frame -> solution.kept(frame, SpinFrame.EARTH_WIDTH))
                .sorted(Comparator.comparingDouble(SpinFrame::earthWidth))
                .toList();
        double[] widths = kept.stream()
                .mapToDouble(frame -> Math.toDegrees(frame.earthWidth()))
                .toArray();
        double halfRange = widths.length < 2 * TERMS ? 0 : (widths[widths.length - 1] - widths[0]) / 2;
        if (halfRange < 10 * Math.toDegrees(solution.noise()[SpinFrame.EARTH_WIDTH])) {
            return Optional.empty();
        }
        double[] residuals = kept.stream()
                .mapToDouble(frame -> Math.toDegrees(solution.state().radiusResidual(frame)))
                .toArray();
        double[][] powers = Arrays.stream(widths)
                .mapToObj(width -> powers((width - widths[0]) / halfRange - 1))
                .toArray(double[][]::new);
        return Optional.of(new RadiusFit(
                widths,
                residuals,
                widths[0] + halfRange,
                halfRange,
                new SingularValueDecomposition(MatrixUtils.createRealMatrix(powers))
                        .getSolver()
                        .solve(MatrixUtils.createRealVector(residuals))
                        .toArray()));
    }

    private static double[] powers(double x) {
        return DoubleStream.iterate(1, power -> power * x).limit(TERMS).toArray();
    }

    public double at(double width) {
        return MatrixUtils.createRealVector(coefficients)
                .dotProduct(MatrixUtils.createRealVector(powers((width - centre) / halfRange)));
    }
}
