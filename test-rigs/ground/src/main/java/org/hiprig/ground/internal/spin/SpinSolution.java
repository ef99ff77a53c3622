package org.hiprig.ground.internal.spin;

import java.util.List;
import java.util.Set;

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
    public double sigma(Bias bias) {
        return sigmas[SpinState.FIRST_BIAS + bias.ordinal()];
    }

    /** Whether a measurement counted in the fit. */
    public boolean kept(SpinFrame frame, int measurement) {
        return Linearisation.isKept(state.residual(frame, measurement), noise[measurement]);
    }
}
