import org.hiprig.obsw.Estimate;
import org.hiprig.obsw.Estimator;
import org.hiprig.obsw.Inputs;

/**
 * Takes psi over from the two-gyro filter. While there are stars it learns what turns the spacecraft about z, and in the
 * dark it coasts on that. Afterwards it searches for the stars as widely as it is unsure. Units are arcsec and seconds.
 */
public final class OccultationSurvival implements Estimator {
    private static final int X = 0;
    private static final int Y = 1;
    private static final int Z = 2;

    /** After so long without a vertical transit, psi must be confirmed: by two where they were expected, or by a search. */
    private static final double UNCONFIRMED_AFTER_S = 40;

    /** A star where it was expected outweighs any search for so long. */
    private static final double BELIEVED_FOR_S = 90;

    /** Up to this sigma of psi, a star that the built-in filter pairs within its gate can be believed. */
    private static final double TRUSTED_SIGMA = 6;

    private final ZFilter filter = new ZFilter();
    private final StarSearch search = new StarSearch();
    private final TiltWatch tilt = new TiltWatch();
    private int cyclesSinceRestart;
    private double sinceStarS;

    /** What phi and theta may add to a chevron's miss: much after a restart, and little once they have settled. */
    private double tiltDoubt;

    private boolean confirmed;
    private int surprises;
    private int agreed;

    @Override
    public void estimate(Inputs inputs, Estimate estimate) {
        cyclesSinceRestart = inputs.restarted() ? 0 : Math.min(2, cyclesSinceRestart + 1);
        if (cyclesSinceRestart == 0 || !inputs.estimator().equals("two-gyro")) {
            return;
        }
        // The built-in filter shows the rate of a new state only when it has flown a cycle on it.
        if (cyclesSinceRestart == 1) {
            filter.restart(estimate.angleArcsec(Z), estimate.rateArcsecS(Z));
            search.clear();
            tiltDoubt = 6;
            sinceStarS = 0;
            confirmed = true;
        } else {
            filter.propagate(inputs, estimate.angleArcsec(Y));
            search.age();
            sinceStarS += ZFilter.CYCLE_S;
            confirmed &= sinceStarS < UNCONFIRMED_AFTER_S;
        }
        if (!confirmed && search.find(inputs, estimate, filter) && sinceStarS > BELIEVED_FOR_S) {
            search.correct(filter);
            sinceStarS = 0;
            confirmed = true;
        } else if (confirmed || filter.sigma(ZFilter.PSI) < TRUSTED_SIGMA) {
            takeStars(inputs, estimate);
        }
        estimate.set(Z, filter.state[ZFilter.PSI], filter.state[ZFilter.RATE]);
        tilt.follow(inputs, estimate, confirmed);
        estimate.handOver();
    }

    /** One surprising star is taken for a wrong pair, and two in a row for a torque that has changed. */
    private void takeStars(Inputs inputs, Estimate estimate) {
        for (int star = 0; star < inputs.stars(); star++) {
            double shareX = inputs.starSensitivity(star, X);
            double shareY = inputs.starSensitivity(star, Y);
            double psi = filter.state[ZFilter.PSI];
            double rate = filter.state[ZFilter.RATE];
            double miss =
                    inputs.starArcsec(star) - shareX * estimate.angleArcsec(X) - shareY * estimate.angleArcsec(Y) - psi;
            double noise = shareX == 0 ? 0.45 : 0.75 + tiltDoubt;
            tiltDoubt *= 0.99;
            surprises = filter.isSurprised(miss, noise) ? surprises + 1 : 0;
            if (surprises > 1) {
                filter.doubt(miss);
                surprises = 0;
            }
            if (surprises == 0) {
                filter.update(miss, 0, noise);
                search.shift(filter.state[ZFilter.PSI] - psi, filter.state[ZFilter.RATE] - rate);
            }
            // A chevron proves nothing, since a tilt can hide an error of psi from it.
            if (surprises == 0 && shareX == 0) {
                agreed = sinceStarS < UNCONFIRMED_AFTER_S ? agreed + 1 : 1;
                sinceStarS = 0;
                if (agreed == 2) {
                    confirmed = true;
                    search.clear();
                }
            }
        }
    }
}
