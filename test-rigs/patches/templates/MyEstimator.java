import org.hiprig.obsw.Estimate;
import org.hiprig.obsw.Estimator;
import org.hiprig.obsw.Inputs;

/** Starts from the built-in filter's estimate, and smooths its rates between firings. */
public final class MyEstimator implements Estimator {
    /** The weight of the newest rate. At 1 the patch changes nothing; try 0.8. */
    private static final double WEIGHT = 1;

    // State lives in fields: flight code may not allocate in a cycle.
    private final double[] rateArcsecS = new double[3];
    private int quietCycles;

    @Override
    public void estimate(Inputs inputs, Estimate estimate) {
        boolean fired = inputs.firedRtc(0) != 0 || inputs.firedRtc(1) != 0 || inputs.firedRtc(2) != 0;
        quietCycles = fired || inputs.restarted() ? 0 : Math.min(quietCycles + 1, 2);
        double weight = quietCycles < 2 ? 1 : WEIGHT;
        for (int axis = 0; axis < 3; axis++) {
            rateArcsecS[axis] += weight * (estimate.rateArcsecS(axis) - rateArcsecS[axis]);
            estimate.set(axis, estimate.angleArcsec(axis), rateArcsecS[axis]);
        }
    }
}
