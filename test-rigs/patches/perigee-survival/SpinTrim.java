import org.hiprig.obsw.Controller;
import org.hiprig.obsw.Estimate;
import org.hiprig.obsw.Inputs;
import org.hiprig.obsw.OnTimes;

/**
 * Controls z near the Earth. The torque there turns round twice, so it fires only to keep the rate inside a band, and lets the
 * torque undo its own work. The band is narrow on the way in and out, so that a perigee leaves the spin as it was. Afterwards it
 * brings psi home faster than band control would.
 */
public final class SpinTrim implements Controller {
    private static final double INNER_KM = 10_500;
    private static final double OUTER_KM = 12_600;
    private static final double HURRY_KM = 24_000;
    private static final double INNER_BAND = 4;
    private static final double OUTER_BAND = 1.1;

    /** Beyond this psi the band of rates leans homeward, by up to half its width. */
    private static final double FREE_ARCSEC = 500;

    /** Beyond this psi it hurries, at a rate that stays inside 2 % of the scan. */
    private static final double FAR_ARCSEC = 1700;

    private static final double HURRY_RATE = 2.5;
    private static final double HURRY_BAND = 0.5;

    @Override
    public void control(Inputs inputs, Estimate estimate, OnTimes onTimes) {
        double x = inputs.positionKm(0);
        double y = inputs.positionKm(1);
        double z = inputs.positionKm(2);
        double distanceKm = Math.sqrt(x * x + y * y + z * z);
        double psi = estimate.angleArcsec(2);
        boolean hurries = distanceKm >= OUTER_KM;
        if (!inputs.hasOrbit()
                || !inputs.estimator().equals("two-gyro")
                || distanceKm > HURRY_KM
                || (hurries && Math.abs(psi) < FAR_ARCSEC)) {
            return;
        }
        double band = hurries ? HURRY_BAND : distanceKm < INNER_KM ? INNER_BAND : OUTER_BAND;
        double homeward = hurries ? HURRY_RATE : Math.min(band / 2, Math.max(0, Math.abs(psi) - FREE_ARCSEC) / 550);
        double off = estimate.rateArcsecS(2) + Math.copySign(homeward, psi);
        double change = Math.abs(off) > band ? Math.signum(off) * (band - 0.6) - off : 0;
        onTimes.set(2, 75 * change / inputs.thrusterArcsecS2(2));
    }
}
