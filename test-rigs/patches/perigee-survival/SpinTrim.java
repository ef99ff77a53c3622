import org.hiprig.obsw.Controller;
import org.hiprig.obsw.Estimate;
import org.hiprig.obsw.Inputs;
import org.hiprig.obsw.OnTimes;

/**
 * Controls z near the Earth. The torque there turns round twice, so it fires only to keep the rate inside a band, and lets the
 * torque undo its own work. The band is narrow on the way in and out, so that a perigee leaves the spin as it was.
 */
public final class SpinTrim implements Controller {
    private static final double INNER_KM = 10_500;
    private static final double OUTER_KM = 13_000;
    private static final double INNER_BAND = 4;
    private static final double OUTER_BAND = 1.1;

    /** Beyond this psi the band of rates leans homeward, by up to half its width. */
    private static final double FREE_ARCSEC = 500;

    @Override
    public void control(Inputs inputs, Estimate estimate, OnTimes onTimes) {
        double x = inputs.positionKm(0);
        double y = inputs.positionKm(1);
        double z = inputs.positionKm(2);
        double distanceKm = Math.sqrt(x * x + y * y + z * z);
        if (inputs.hasOrbit() && distanceKm < OUTER_KM && inputs.estimator().equals("two-gyro")) {
            double band = distanceKm < INNER_KM ? INNER_BAND : OUTER_BAND;
            double psi = estimate.angleArcsec(2);
            double homeward = -Math.signum(psi) * Math.min(band / 2, Math.max(0, Math.abs(psi) - FREE_ARCSEC) / 600);
            double off = estimate.rateArcsecS(2) - homeward;
            double change = Math.abs(off) > band ? Math.copySign(band - 0.6, off) - off : 0;
            onTimes.set(2, 75 * change / inputs.thrusterArcsecS2(2));
        }
    }
}
