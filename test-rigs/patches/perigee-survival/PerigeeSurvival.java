import org.hiprig.obsw.Estimate;
import org.hiprig.obsw.Estimator;
import org.hiprig.obsw.Inputs;

/**
 * Brings the two-gyro filter through perigees and occultations. Far from the Earth and in the light it only learns. Otherwise
 * it steers: it coasts on the torques that it has learnt, and then searches for the stars. Units are arcsec and seconds.
 */
public final class PerigeeSurvival implements Estimator {
    /** Inside this distance from the Earth's centre the torques are too strong for the built-in filter. */
    private static final double NEAR_KM = 24_000;

    /** It goes on steering for this long after its last reason to. */
    private static final double HANDING_BACK_S = 240;

    /** It gives up if it is this unsure of psi, or has seen the sky for this long and found nothing. */
    private static final double HOPELESS_SIGMA = 4000;

    private static final double PATIENCE_S = 900;

    /** The star file does not reach further from the scanning law. */
    private static final double FARTHEST = 18_000;

    /** A search in the light that finds the rate this far off shows a firing that did not do as it should. */
    private static final double UNFORESEEN_RATE = 0.25;

    private final Motion motion = new Motion();
    private final PairSearch search = new PairSearch();
    private final StarTally tally = new StarTally();
    private int cyclesSinceRestart;
    private double steerForS;

    private boolean lost;
    private boolean gaveUp;
    private boolean found;
    private boolean standingAside;

    @Override
    public void estimate(Inputs inputs, Estimate estimate) {
        cyclesSinceRestart = inputs.restarted() || !inputs.hasOrbit() ? 0 : Math.min(2, cyclesSinceRestart + 1);
        if (cyclesSinceRestart == 0 || !inputs.estimator().equals("two-gyro")) {
            return;
        }
        // The built-in filter shows the rate of a new state only when it has flown a cycle on it.
        if (cyclesSinceRestart == 1 || (standingAside && tally.seesBuiltInLock(inputs))) {
            restart(inputs, estimate);
        } else if (!standingAside) {
            follow(inputs, estimate);
            decide(inputs, estimate);
        }
    }

    private void restart(Inputs inputs, Estimate estimate) {
        motion.restart(inputs, estimate.angleArcsec(2), estimate.rateArcsecS(2));
        motion.reset(Motion.PHI, estimate.angleArcsec(0), 10);
        motion.reset(Motion.THETA, estimate.angleArcsec(1), 10);
        search.clear();
        tally.restart();
        steerForS = 0;

        lost = false;
        gaveUp = false;
        found = false;
        standingAside = false;
    }

    private void follow(Inputs inputs, Estimate estimate) {
        double[] state = motion.state;
        double walked = motion.walked;
        // What a search has found is taken a cycle later, so that no one cycle has both to do.
        boolean due = motion.propagate(inputs) || found;
        for (int axis = 0; axis < 2; axis++) {
            state[Motion.PHI + axis] = steerForS > 0
                    ? state[Motion.PHI + axis] + estimate.rateArcsecS(axis) * Motion.CYCLE_S
                    : estimate.angleArcsec(axis);
        }
        tally.age(inputs.mapperObserving());
        double psi = state[Motion.PSI];
        double rate = state[Motion.RATE];
        if (due) {
            motion.settle(tally.tiltWalk());
        }
        if (!found && inputs.mapperObserving()) {
            track(inputs, estimate);
        }
        search.age(state[Motion.PSI] - psi, state[Motion.RATE] - rate, motion.walked - walked);
        if (found) {
            double rateVariance = motion.covariance(Motion.RATE, Motion.RATE);
            search.correct(motion);
            // To steer with a failed thruster would only spend gas, so that is left to the ground.
            standingAside =
                    !lost && Math.abs(state[Motion.RATE] - rate) > UNFORESEEN_RATE + 3 * Math.sqrt(rateVariance);
            tally.found(search.kinds());
            found = false;
        } else if (tally.isInDoubt()) {
            look(inputs, estimate);
        } else {
            search.clear();
        }
    }

    private double miss(Inputs inputs, int candidate) {
        return inputs.candidateArcsec(candidate)
                - inputs.candidateSensitivity(candidate, 0) * motion.state[Motion.PHI]
                - inputs.candidateSensitivity(candidate, 1) * motion.state[Motion.THETA]
                - motion.state[Motion.PSI];
    }

    /** Takes a star that lies where one is expected, if it is the only one and the expectation is sharp. */
    private void track(Inputs inputs, Estimate estimate) {
        int count = inputs.findCandidates(40 + Math.abs(motion.state[Motion.PSI] - estimate.angleArcsec(2)));
        if (count == 1) {
            double shareX = inputs.candidateSensitivity(0, 0);
            double shareY = inputs.candidateSensitivity(0, 1);
            double miss = miss(inputs, 0);
            double expected = motion.predict(0, shareX, shareY);
            double variance = expected + (shareX == 0 ? 1 : 2.5) * tally.starVariance;
            if (expected < 40 && miss * miss < 14 * variance) {
                motion.correct(miss, variance);
                tally.took(shareX, shareY, miss * miss / variance);
            }
        }
    }

    /** The longer it sees the sky and finds nothing, the less it believes its own model. */
    private void look(Inputs inputs, Estimate estimate) {
        double seenS = tally.seenInDoubtS;
        search.doubt[1] = 0.05 + Math.min(seenS, 2000) / 1500;
        search.doubt[0] = 10 + search.doubt[1] * Math.min(seenS, 2000);
        search.doubt[2] = 3 + Math.min(seenS, 1000) / 10;
        search.doubt[3] = search.doubt[2];
        double reach = Math.min(
                FARTHEST / 2,
                300 + 5 * sigma() + 3 * search.doubt[0] + Math.abs(motion.state[Motion.PSI] - estimate.angleArcsec(2)));
        int count = inputs.findCandidates(reach);
        for (int candidate = 0; candidate < count; candidate++) {
            search.add(
                    miss(inputs, candidate),
                    inputs.candidateSensitivity(candidate, 0),
                    inputs.candidateSensitivity(candidate, 1));
        }
        found = count > 0 && search.find(motion, count, reach, tally);
    }

    private double sigma() {
        return Math.sqrt(motion.covariance(Motion.PSI, Motion.PSI));
    }

    private void decide(Inputs inputs, Estimate estimate) {
        double[] state = motion.state;
        boolean near = motion.torques.distanceKm < NEAR_KM;
        // Whoever has inhibited z near the Earth means the ground to recover the filter.
        standingAside |= (near && inputs.zInhibited() && !gaveUp) || !(Math.abs(state[Motion.PSI]) < FARTHEST);
        double apart = Math.abs(state[Motion.PSI] - estimate.angleArcsec(2))
                + Math.abs(state[Motion.PHI] - estimate.angleArcsec(0))
                + Math.abs(state[Motion.THETA] - estimate.angleArcsec(1));
        boolean wanted =
                tally.isInDoubt() ? steerForS > 0 : near || !inputs.mapperObserving() || (apart > 7 && tally.isFresh());
        steerForS = wanted && !standingAside ? HANDING_BACK_S : steerForS - Motion.CYCLE_S;
        if (steerForS <= 0) {
            return;
        }
        estimate.set(0, state[Motion.PHI], estimate.rateArcsecS(0));
        estimate.set(1, state[Motion.THETA], estimate.rateArcsecS(1));
        estimate.set(2, state[Motion.PSI], state[Motion.RATE]);
        estimate.handOver();
        if (sigma() > 10) {
            lost = true;
            tally.forget();
        }
        announce(estimate);
    }

    /** Gives up when the stars are not to be found, and declares lock once they prove it. */
    private void announce(Estimate estimate) {
        if (!gaveUp && (sigma() > HOPELESS_SIGMA || tally.seenInDoubtS > PATIENCE_S)) {
            gaveUp = true;
            lost = true;
            tally.forget();
            estimate.giveUp();
        } else if (lost && tally.provesLock()) {
            lost = false;
            gaveUp = false;
            estimate.declareLock();
        }
    }
}
