import java.util.Arrays;
import org.hiprig.obsw.Inputs;

/** Counts the stars that were where they were expected. The vertical slits vouch for psi, and each field's chevron for one tilt. */
final class StarTally {
    private static final int VERTICAL = 2;
    private static final double VERTICALS_WITHIN_S = 80;
    private static final double CHEVRON_WITHIN_S = 240;

    /** Of a vertical transit, as the misses show it. */
    double starVariance = 0.5;

    /** How long the mapper has observed since the stars last vouched for all three angles. */
    double seenInDoubtS;

    private final double[] sinceS = new double[3];
    private final int[] taken = new int[3];
    private double sinceSecondLastS;
    private double sinceBuiltInS;
    private int builtInStars;

    /** A chevron's field, 0 or 1, or else 2. */
    static int kind(double shareX, double shareY) {
        return shareX == 0 ? VERTICAL : shareX * shareY > 0 ? 1 : 0;
    }

    void restart() {
        Arrays.fill(sinceS, 0);
        sinceSecondLastS = VERTICALS_WITHIN_S;
        seenInDoubtS = 0;
        builtInStars = 0;
    }

    void age(boolean observing) {
        for (int kind = 0; kind < 3; kind++) {
            sinceS[kind] += Motion.CYCLE_S;
        }
        sinceSecondLastS += Motion.CYCLE_S;
        seenInDoubtS = !isInDoubt() ? 0 : seenInDoubtS + (observing ? Motion.CYCLE_S : 0);
    }

    /** {@code surprise} is the star's squared miss over its variance. */
    void took(double shareX, double shareY, double surprise) {
        int kind = kind(shareX, shareY);
        sinceSecondLastS = kind == VERTICAL ? sinceS[kind] : sinceSecondLastS;
        sinceS[kind] = 0;
        taken[kind] = Math.min(100, taken[kind] + 1);
        starVariance = Math.max(0.2, Math.min(4, starVariance * (0.98 + 0.02 * surprise)));
    }

    /** Whether so many pairs of each kind settle something that is in doubt. One chevron alone may be any star's. */
    boolean isNews(int[] kinds) {
        boolean news = sinceSecondLastS > VERTICALS_WITHIN_S;
        for (int field = 0; field < 2; field++) {
            news |= sinceS[field] > CHEVRON_WITHIN_S && kinds[field] > 1;
        }
        return news;
    }

    /** A search has found these pairs. That ends the doubt of what they show, and proves nothing yet. */
    void found(int[] kinds) {
        for (int kind = 0; kind < 3; kind++) {
            sinceS[kind] = kind == VERTICAL || kinds[kind] > 1 ? 0 : sinceS[kind];
        }
        sinceSecondLastS = 0;
        forget();
    }

    void forget() {
        Arrays.fill(taken, 0);
    }

    boolean isInDoubt() {
        return sinceSecondLastS > VERTICALS_WITHIN_S || Math.max(sinceS[0], sinceS[1]) > CHEVRON_WITHIN_S;
    }

    /** Whether a star has vouched for psi in this very cycle. */
    boolean isFresh() {
        return sinceS[VERTICAL] == 0;
    }

    boolean provesLock() {
        return !isInDoubt() && taken[VERTICAL] >= 6 && Math.min(taken[0], taken[1]) >= 3;
    }

    /** The gyros' drifts grow less certain while no chevron is seen. */
    double tiltWalk() {
        return 0.003 + 4e-5 * Math.min(5000, Math.max(sinceS[0], sinceS[1]));
    }

    /** Whether the built-in filter has paired twenty stars with no long pause, as it does only in lock. */
    boolean seesBuiltInLock(Inputs inputs) {
        sinceBuiltInS = inputs.stars() > 0 ? 0 : sinceBuiltInS + Motion.CYCLE_S;
        builtInStars = sinceBuiltInS > 40 ? 0 : builtInStars + inputs.stars();
        return builtInStars >= 20;
    }
}
