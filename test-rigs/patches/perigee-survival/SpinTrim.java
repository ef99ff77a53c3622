import org.hiprig.obsw.Controller;
import org.hiprig.obsw.Estimate;
import org.hiprig.obsw.Inputs;
import org.hiprig.obsw.OnTimes;

/** Holds the spin closer than band control does, on the way into the belts and out of them, so that a perigee leaves it as it was. */
public final class SpinTrim implements Controller {
    private static final double INNER_KM = 10_500;
    private static final double OUTER_KM = 14_000;
    private static final double FASTEST_RETURN = 0.4;
    private static final double TOLERATED = 0.6;

    @Override
    public void control(Inputs inputs, Estimate estimate, OnTimes onTimes) {
        double x = inputs.positionKm(0);
        double y = inputs.positionKm(1);
        double z = inputs.positionKm(2);
        double distanceKm = Math.sqrt(x * x + y * y + z * z);
        if (distanceKm > INNER_KM && distanceKm < OUTER_KM && inputs.estimator().equals("two-gyro")) {
            double wanted = Math.max(-FASTEST_RETURN, Math.min(FASTEST_RETURN, -estimate.angleArcsec(2) / 600));
            double change = wanted - estimate.rateArcsecS(2);
            boolean due = Math.abs(change) > TOLERATED && inputs.firedRtc(2) == 0;
            onTimes.set(2, due ? 75 * change / inputs.thrusterArcsecS2(2) : 0);
        }
    }
}
