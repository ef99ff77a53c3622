import java.util.Arrays;
import org.hiprig.obsw.Estimate;
import org.hiprig.obsw.Inputs;

/**
 * Keeps every pairing of the last minute's transits with a star that could have made it. The right ones miss their
 * predictions by amounts that lie on one line in time, and the wrong ones scatter.
 */
final class StarSearch {
    private static final int KEPT = 64;
    private static final double KEPT_S = 70;
    private static final double WIDEST = 3600;
    private static final double FASTEST = 8;

    /** How near the line a pair must lie. A chevron's also holds the errors of phi and theta. */
    private static final double VERTICAL_TOLERANCE = 2.5;

    private static final double CHEVRON_TOLERANCE = 7;

    /** A line is believed when chance would give one as good, and as near the prediction, this seldom. */
    private static final double FALSE_ALARM = 3e-4;

    private final float[] ageS = new float[KEPT];
    private final float[] miss = new float[KEPT];
    private final boolean[] vertical = new boolean[KEPT];
    private int next;
    private double reach;
    private double offset;
    private double slope;

    void clear() {
        Arrays.fill(ageS, Float.POSITIVE_INFINITY);
        next = -1;
    }

    void age() {
        for (int i = 0; next >= 0 && i < KEPT; i++) {
            ageS[i] += (float) ZFilter.CYCLE_S;
        }
    }

    /** Follows a correction of the estimate. */
    void shift(double psi, double rate) {
        for (int i = 0; next >= 0 && i < KEPT; i++) {
            miss[i] -= ageS[i] < KEPT_S ? (float) (psi - ageS[i] * rate) : 0;
        }
    }

    /** Adds this cycle's pairs, and says whether enough now agree. */
    boolean find(Inputs inputs, Estimate estimate, ZFilter filter) {
        reach = Math.min(WIDEST, 600 + 6 * filter.sigma(ZFilter.PSI));
        int count = inputs.findCandidates(reach);
        for (int candidate = 0; candidate < count; candidate++) {
            next = (next + 1) % KEPT;
            ageS[next] = 0;
            vertical[next] = inputs.candidateSensitivity(candidate, 0) == 0;
            miss[next] = (float) (inputs.candidateArcsec(candidate)
                    - inputs.candidateSensitivity(candidate, 0) * estimate.angleArcsec(0)
                    - inputs.candidateSensitivity(candidate, 1) * estimate.angleArcsec(1)
                    - filter.state[ZFilter.PSI]);
            for (int other = 0; vertical[next] && other < KEPT; other++) {
                offset = miss[next];
                slope = (miss[next] - miss[other]) / ageS[other];
                if (vertical[other]
                        && ageS[other] > 4
                        && ageS[other] < KEPT_S
                        && Math.abs(slope) < FASTEST
                        && chance(ageS[other]) < FALSE_ALARM) {
                    return true;
                }
            }
        }
        return false;
    }

    /** The pairs off the line show how densely wrong ones lie. Any two verticals make a line, so those two count for little. */
    private double chance(double spanS) {
        int strays = 2;
        int fitting = 0;
        int forPrediction = 0;
        for (int i = 0; i < KEPT; i++) {
            strays += ageS[i] < KEPT_S && !fits(i) ? 1 : 0;
            fitting += fits(i) ? 1 : 0;
            forPrediction += ageS[i] < KEPT_S && Math.abs(miss[i]) < CHEVRON_TOLERANCE ? 1 : 0;
        }
        // Of one slit group, and within an arcsec either way.
        double density = strays / (2 * reach);
        double chance =
                (1 + Math.abs(offset) / VERTICAL_TOLERANCE) * (1 + Math.abs(slope) * spanS / VERTICAL_TOLERANCE);
        for (int i = 0; i < KEPT; i++) {
            chance *= fits(i) ? density * tolerance(i) : 1;
        }
        // A double star can swing a line about a few right pairs, so a line must also beat the prediction.
        boolean beaten = Math.abs(offset) + Math.abs(slope) * spanS > CHEVRON_TOLERANCE && fitting <= forPrediction;
        return fitting < 4 || beaten ? 1 : chance;
    }

    private double tolerance(int pair) {
        return vertical[pair] ? VERTICAL_TOLERANCE : CHEVRON_TOLERANCE;
    }

    private boolean fits(int pair) {
        return ageS[pair] < KEPT_S && Math.abs(miss[pair] - offset + slope * ageS[pair]) < tolerance(pair);
    }

    /** Gives the filter the pairs on the line that was found. */
    void correct(ZFilter filter) {
        double psi = filter.state[ZFilter.PSI];
        double rate = filter.state[ZFilter.RATE];
        if (filter.isSurprised(offset, 1)) {
            filter.doubt(offset);
        }
        for (int i = 0; i < KEPT; i++) {
            if (fits(i)) {
                double taken = ZFilter.before(filter.state, ageS[i]) - (psi - ageS[i] * rate);
                filter.update(miss[i] - taken, ageS[i], tolerance(i) / 3);
            }
        }
        clear();
    }
}
