package org.hiprig.hipparcos.internal.ground.spin;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hiprig.sky.internal.Angles;

/** The frames' residuals at one state, and their slopes. Each kind is weighted by its own scatter, and outliers are left out. */
final class Linearisation {
    private static final double OUTLIER_SIGMAS = 5;
    private static final double SIGMAS_PER_MEDIAN = 1.4826;
    private static final double STEP = 1e-7;
    /** No sensor is better than this, and data without noise must not weigh without end. */
    private static final double LEAST_NOISE = 1e-4 * Angles.DEGREE;
    /** The geometry is judged at the noise of such sensors, so that the data's own cannot change the verdict. */
    private static final double[] USUAL_NOISE = {0.02 * Angles.DEGREE, 0.05 * Angles.DEGREE, 0.05 * Angles.DEGREE};

    final double[] noise = new double[SpinFrame.MEASUREMENTS];
    final RealMatrix normal;
    final RealMatrix geometry;
    final double[] pull = new double[SpinState.UNKNOWNS];
    int used;
    int outliers;

    Linearisation(List<SpinFrame> frames, SpinState state) {
        List<SpinState> stepped = IntStream.range(0, SpinState.UNKNOWNS)
                .mapToObj(unknown -> state.moved(IntStream.range(0, SpinState.UNKNOWNS)
                        .mapToDouble(i -> i == unknown ? STEP : 0)
                        .toArray()))
                .toList();
        RealMatrix weighted = MatrixUtils.createRealMatrix(SpinState.UNKNOWNS, SpinState.UNKNOWNS);
        RealMatrix usual = weighted.copy();
        for (int kind = 0; kind < SpinFrame.MEASUREMENTS; kind++) {
            RealMatrix sum = gather(frames, state, stepped, kind);
            weighted = weighted.add(sum.scalarMultiply(1 / (noise[kind] * noise[kind])));
            usual = usual.add(sum.scalarMultiply(1 / (USUAL_NOISE[kind] * USUAL_NOISE[kind])));
        }
        normal = weighted;
        geometry = usual;
    }

    /** A robust standard deviation of one kind of residual; NaN if there is none. */
    static double scatter(List<SpinFrame> frames, SpinState state, int kind) {
        return SIGMAS_PER_MEDIAN
                * DeterministicMethod.median(frames.stream()
                        .mapToDouble(frame -> Math.abs(state.residual(frame, kind)))
                        .filter(Double::isFinite));
    }

    /** Whether a residual counts, given its kind's noise. */
    static boolean isKept(double residual, double noise) {
        return Math.abs(residual) <= OUTLIER_SIGMAS * noise;
    }

    private RealMatrix gather(List<SpinFrame> frames, SpinState state, List<SpinState> stepped, int kind) {
        double scatter = scatter(frames, state, kind);
        noise[kind] = scatter > LEAST_NOISE ? scatter : LEAST_NOISE;
        double[][] sum = new double[SpinState.UNKNOWNS][SpinState.UNKNOWNS];
        double[] slope = new double[SpinState.UNKNOWNS];
        for (SpinFrame frame : frames) {
            double residual = state.residual(frame, kind);
            if (!isKept(residual, noise[kind])) {
                outliers += Double.isNaN(residual) ? 0 : 1;
                continue;
            }
            Arrays.setAll(slope, i -> (residual - stepped.get(i).residual(frame, kind)) / STEP);
            if (Arrays.stream(slope).allMatch(Double::isFinite)) {
                used++;
                for (int row = 0; row < slope.length; row++) {
                    pull[row] += slope[row] * residual / (noise[kind] * noise[kind]);
                    for (int column = 0; column < slope.length; column++) {
                        sum[row][column] += slope[row] * slope[column];
                    }
                }
            }
        }
        return MatrixUtils.createRealMatrix(sum);
    }
}
