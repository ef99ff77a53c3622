import org.hiprig.obsw.Controller;
import org.hiprig.obsw.Estimate;
import org.hiprig.obsw.Inputs;
import org.hiprig.obsw.OnTimes;

/** Without a z gyro or a star, the error of a z firing grows unseen. This lets psi leave its band a little instead. */
public final class HoldZInTheDark implements Controller {
    private static final int Z = 2;
    private static final double FARTHEST_ARCSEC = 1200;
    private static final double FASTEST_ARCSEC_S = 3;

    @Override
    public void control(Inputs inputs, Estimate estimate, OnTimes onTimes) {
        boolean canWait = Math.abs(estimate.angleArcsec(Z)) < FARTHEST_ARCSEC
                && Math.abs(estimate.rateArcsecS(Z)) < FASTEST_ARCSEC_S;
        if (canWait && !inputs.mapperObserving()) {
            onTimes.set(Z, 0);
        }
    }
}
