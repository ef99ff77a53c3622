import org.hiprig.obsw.Estimate;
import org.hiprig.obsw.Inputs;

/**
 * Catches phi and theta when they have drifted out of the gate. The vertical slits would go on serving psi, and the
 * ground would take the filter to be in lock. Each field's chevron shows one tilt.
 */
final class TiltWatch {
    private static final double WIDEST = 200;
    private static final double AGREEMENT = 3;
    private static final double SMALL = 5;
    private static final double PATIENCE_S = 120;

    private final double[] lastTilt = new double[2];
    private final double[] sinceSmallS = new double[2];
    private final int[] agreeing = new int[2];

    void follow(Inputs inputs, Estimate estimate, boolean psiIsKnown) {
        sinceSmallS[0] += ZFilter.CYCLE_S;
        sinceSmallS[1] += ZFilter.CYCLE_S;
        int count = psiIsKnown ? inputs.findCandidates(WIDEST) : 0;
        for (int candidate = 0; candidate < count; candidate++) {
            double shareX = inputs.candidateSensitivity(candidate, 0);
            double shareY = inputs.candidateSensitivity(candidate, 1);
            if (shareX != 0) {
                double miss = inputs.candidateArcsec(candidate)
                        - shareX * estimate.angleArcsec(0)
                        - shareY * estimate.angleArcsec(1)
                        - estimate.angleArcsec(2);
                int field = shareX * shareY > 0 ? 1 : 0;
                double tilt = Math.signum(shareY) * miss;
                if (Math.abs(tilt) < SMALL) {
                    sinceSmallS[field] = 0;
                    agreeing[field] = 0;
                } else if (inputs.stars() > 0) {
                    // The transit has most likely found its own star.
                    continue;
                } else {
                    agreeing[field] = Math.abs(tilt - lastTilt[field]) < AGREEMENT ? agreeing[field] + 1 : 1;
                    lastTilt[field] = tilt;
                }
                if (agreeing[field] >= 3 && sinceSmallS[field] > PATIENCE_S) {
                    // Half through each angle, which leaves the other field's tilt as it is.
                    estimate.set(0, estimate.angleArcsec(0) + miss / (2 * shareX), estimate.rateArcsecS(0));
                    estimate.set(1, estimate.angleArcsec(1) + miss / (2 * shareY), estimate.rateArcsecS(1));
                    agreeing[field] = 0;
                }
            }
        }
    }
}
