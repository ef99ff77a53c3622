package org.hiprig.hipparcos.internal.ground.spin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.hiprig.input.internal.Words;
import org.hiprig.sky.internal.Angles;

/**
 * An axis and biases that fit the frames. Angles are in radians.
 *
 * @param sigmas of the axis to the east and to the north, then of the biases; they allow for the error of a held bias
 * @param held the biases that the geometry cannot show, kept at their prior values
 * @param noise of each kind of measurement, as the residuals show it
 */
public record SpinSolution(
        SpinState state,
        double[] sigmas,
        Set<Bias> held,
        double[] noise,
        int used,
        int outliers,
        List<DeterministicMethod.Result> methods) {
    /** No working sensor is this noisy, or this far from its calibration. */
    private static final double MOST_SCATTER = 1.5 * Angles.DEGREE;

    private static final double MOST_BIAS = 3 * Angles.DEGREE;

    public double sigma(Bias bias) {
        return sigmas[SpinState.FIRST_BIAS + bias.ordinal()];
    }

    /** Whether a measurement counted in the fit. */
    public boolean kept(SpinFrame frame, int measurement) {
        return Linearisation.isKept(state.residual(frame, measurement), noise[measurement]);
    }

    /** Why the axis cannot be believed, whatever its sigmas say; empty if the fit is sound. */
    public List<String> doubts(double[] prior) {
        List<String> doubts = new ArrayList<>();
        double scatter = Arrays.stream(noise).filter(Double::isFinite).max().orElse(0);
        if (scatter > MOST_SCATTER) {
            doubts.add("the residuals scatter by " + Words.rounded(Math.toDegrees(scatter), 2) + " deg");
        }
        Arrays.stream(Bias.values())
                .filter(bias -> Math.abs(state.bias(bias) - prior[bias.ordinal()]) > MOST_BIAS)
                .forEach(bias -> doubts.add("the bias " + bias.key() + " comes out as "
                        + Words.rounded(Math.toDegrees(state.bias(bias)), 3) + " deg"));
        if (outliers > used / 2) {
            doubts.add(outliers + " of " + (used + outliers) + " measurements do not fit");
        }
        return doubts;
    }
}
