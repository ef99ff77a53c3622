import java.util.Arrays;

/**
 * Keeps every pairing of the last minutes' transits with a star that could have made it. Each new pair is tried as the truth:
 * a small filter for psi, its rate, phi and theta gathers the older pairs that agree, and weighs them against chance.
 */
final class PairSearch {
    private static final int KEPT = 192;
    private static final double KEPT_S = 600;
    private static final int MOST_GATHERED = 14;

    /** The logarithm of how much likelier than chance a set of pairs must be. */
    private static final double CONVINCING = 13;

    /** About this share of the transits are of stars on file. */
    private static final double ON_FILE = 0.5;

    /** The variance that the rate gains in a second, beyond what the filter expects. */
    private static final double EXTRA_WALK = 5e-7;

    private static final int[] STATES = {Motion.PSI, Motion.RATE, Motion.PHI, Motion.THETA};

    /** How much less sure than the filter the search is, of each of its four states. */
    final double[] doubt = new double[4];

    private final float[] ageS = new float[KEPT];
    private final float[] miss = new float[KEPT];
    private final float[] shareX = new float[KEPT];
    private final float[] shareY = new float[KEPT];
    private final float[] walked = new float[KEPT];
    private final byte[] kind = new byte[KEPT];
    private final int[] kinds = new int[3];
    private final int[] gathered = new int[MOST_GATHERED];
    private final double[][] covariance = new double[4][4];
    private final double[] error = new double[4];
    private final double[] row = new double[4];
    private final double[] spread = new double[4];
    private int newest;
    private int count;
    private int convincing;
    private double starVariance;

    /** Wrong pairs for each transit and each arcsec. */
    private double density = 1e-3;

    void clear() {
        count = 0;
    }

    /** A cycle has passed, in which the filter was corrected by so much and its rate gained so much variance. */
    void age(double psi, double rate, double walk) {
        float scanned = (float) (Motion.CYCLE_S * Motion.SCAN_RATE / Torques.RADIAN);
        for (int back = 0; back < count; back++) {
            int i = slot(back);
            ageS[i] += (float) Motion.CYCLE_S;
            miss[i] -= (float) (psi - ageS[i] * rate);
            walked[i] += (float) (walk + EXTRA_WALK);
            shareX[i] += scanned * shareY[i];
            shareY[i] -= scanned * shareX[i];
            count = ageS[i] > KEPT_S ? back : count;
        }
    }

    private int slot(int back) {
        return (newest + KEPT - back) % KEPT;
    }

    void add(double missed, double sensitivityX, double sensitivityY) {
        newest = (newest + 1) % KEPT;
        count = Math.min(KEPT, count + 1);
        ageS[newest] = 0;
        walked[newest] = 0;
        kind[newest] = (byte) StarTally.kind(sensitivityX, sensitivityY);
        miss[newest] = (float) missed;
        shareX[newest] = (float) sensitivityX;
        shareY[newest] = (float) sensitivityY;
    }

    /** Tries the pairs that were added last, out of so many arcsec each way. Returns whether some convince, and are news. */
    boolean find(Motion motion, int added, double reach, StarTally tally) {
        starVariance = tally.starVariance;
        density = Math.max(7e-4, density + 0.1 * (added / (2 * reach) - density));
        int best = -1;
        double bestScore = CONVINCING;
        for (int seed = 0; seed < Math.min(added, 24); seed++) {
            double score = gather(motion, seed);
            if (score > bestScore && tally.isNews(kinds())) {
                best = seed;
                bestScore = score;
            }
        }
        if (best >= 0) {
            gather(motion, best);
        }
        return best >= 0;
    }

    /** How many of the pairs that convinced are of each of the tally's kinds. */
    int[] kinds() {
        Arrays.fill(kinds, 0);
        for (int n = 0; n < convincing; n++) {
            kinds[kind[gathered[n]]]++;
        }
        return kinds;
    }

    private double gather(Motion motion, int seed) {
        for (int i = 0; i < 4; i++) {
            error[i] = 0;
            for (int k = 0; k < 4; k++) {
                covariance[i][k] = 2 * motion.covariance(STATES[i], STATES[k]) + (i == k ? doubt[i] * doubt[i] : 0);
            }
        }
        gathered[0] = slot(seed);
        double score = weigh(gathered[0], Double.NEGATIVE_INFINITY);
        double best = score;
        int taken = 1;
        float transitAgeS = 0;
        boolean explained = true;
        for (int back = seed + 1; back < count && taken < MOST_GATHERED && score > best - 7; back++) {
            int i = slot(back);
            if (ageS[i] != transitAgeS) {
                score += explained ? 0 : StrictMath.log(1 - ON_FILE) / 2;
                transitAgeS = ageS[i];
                explained = false;
            }
            double gain = explained ? 0 : weigh(i, 0);
            if (gain > 0) {
                explained = true;
                gathered[taken++] = i;
                score += gain;
                convincing = score > best ? taken : convincing;
                best = Math.max(best, score);
            }
        }
        return best;
    }

    private double noise(int pair) {
        return (shareX[pair] == 0 ? 1 : 2.5) * starVariance + walked[pair] * ageS[pair] * ageS[pair] / 2;
    }

    /** The logarithm of how much likelier the pair is right than wrong. If that is over {@code least}, it is taken. */
    private double weigh(int pair, double least) {
        row[0] = 1;
        row[1] = -ageS[pair];
        row[2] = shareX[pair];
        row[3] = shareY[pair];
        double off = miss[pair];
        double variance = noise(pair);
        for (int i = 0; i < 4; i++) {
            double[] of = covariance[i];
            spread[i] = of[0] + of[1] * row[1] + of[2] * row[2] + of[3] * row[3];
            variance += row[i] * spread[i];
            off -= row[i] * error[i];
        }
        double gain = StrictMath.log(ON_FILE / density / Math.sqrt(2 * Math.PI * variance)) - off * off / variance / 2;
        for (int i = 0; gain > least && i < 4; i++) {
            error[i] += spread[i] * off / variance;
            for (int k = 0; k < 4; k++) {
                covariance[i][k] -= spread[i] * spread[k] / variance;
            }
        }
        return gain;
    }

    /** Gives the filter the pairs that convinced, just after it has settled. */
    void correct(Motion motion) {
        for (int i = 0; i < 4; i++) {
            // What lies beyond the filter's own doubt must not be blamed on the torques.
            double beyond = error[i] * error[i] - 4 * motion.covariance(STATES[i], STATES[i]);
            motion.doubt(STATES[i], Math.sqrt(Math.max(0, beyond)));
            error[i] = motion.state[STATES[i]];
        }
        for (int n = 0; n < convincing; n++) {
            int i = gathered[n];
            double[] now = motion.state;
            double taken = now[Motion.PSI]
                    - error[0]
                    - ageS[i] * (now[Motion.RATE] - error[1])
                    + shareX[i] * (now[Motion.PHI] - error[2])
                    + shareY[i] * (now[Motion.THETA] - error[3]);
            motion.correct(miss[i] - taken, motion.predict(ageS[i], shareX[i], shareY[i]) + noise(i));
        }
        clear();
    }
}
