import org.hiprig.obsw.Inputs;

/** A Kalman filter for psi, its rate, and the strength of each thing that changes that rate. */
final class ZFilter {
    static final double CYCLE_S = 16.0 / 15;
    static final int PSI = 0;
    static final int RATE = 1;

    /** Accelerations: a steady one; the Earth's field and gravity at once and twice the spin; the Sun at 3, 6 and 9 times. */
    private static final int STEADY = 2;

    private static final int OF_EARTH = 3;
    private static final int OF_SUN = 7;

    /** Shares of a firing's change of rate: the errors of +z and -z, and what x and y firings give z. */
    private static final int OF_FIRINGS = 13;

    private static final int STATES = 17;
    private static final double RADIAN = 206_264.8;

    private static final double FIRING_SCATTER = 0.015;

    /** Variances gained in a second: by the rate, by the steady and the Earth's accelerations at apogee, by the Sun's. */
    private static final double RATE_WALK = 2e-8;

    private static final double EARTH_WALK = 1e-12;
    private static final double SUN_WALK = 1e-16;

    /** The Earth's torques change ever faster as they grow: beyond this acceleration, by its cube. */
    private static final double NEAR_EARTH = 2.5e-4;

    private static final double EARTH_MEMORY_S = 10_000;

    final double[] state = new double[STATES];
    private final double[][] covariance = new double[STATES][STATES];
    private final double[] gainedRate = new double[STATES];
    private final double[] spread = new double[STATES];

    /** The torque model is taken to be good to a tenth, a thruster to 3 %, and its axis to 1 %. */
    ZFilter() {
        for (int i = OF_SUN; i < STATES; i++) {
            reset(i, 0, i < OF_FIRINGS ? 2e-4 : i < OF_FIRINGS + 2 ? 0.03 : 0.01);
        }
    }

    /** What was learnt of the Sun and of the spacecraft itself stays. Wider doubts would let the first few stars throw psi out of lock. */
    void restart(double psi, double rate) {
        reset(PSI, psi, 15);
        reset(RATE, rate, 0.08);
        for (int i = STEADY; i < OF_SUN; i++) {
            reset(i, 0, 1e-3);
        }
    }

    private void reset(int which, double value, double sigma) {
        state[which] = value;
        for (int other = 0; other < STATES; other++) {
            covariance[which][other] = 0;
            covariance[other][which] = 0;
        }
        covariance[which][which] = sigma * sigma;
    }

    double sigma(int which) {
        return Math.sqrt(covariance[which][which]);
    }

    void propagate(Inputs inputs, double theta) {
        double kick = kick(inputs, 2);
        findGains(inputs, kick);
        double gained = kick + inputs.torqueModelArcsecS2() * CYCLE_S;
        advance(state);
        // A firing comes at the cycle's start, so its rate acts for nearly all of it.
        state[PSI] += CYCLE_S * gained / 2
                + kick * (CYCLE_S - Math.abs(inputs.firedRtc(2)) / 75.0) / 2
                - inputs.gyroArcsec(0) * theta / RADIAN;
        state[RATE] += gained;
        // Only psi and its rate move, so F P F' changes two rows and columns: each row once, and then those two again.
        for (double[] row : covariance) {
            advance(row);
        }
        for (int moved = PSI; moved <= RATE; moved++) {
            for (int i = 0; i < STATES; i++) {
                spread[i] = covariance[i][moved];
            }
            advance(spread);
            for (int i = 0; i < STATES; i++) {
                covariance[i][moved] = spread[i];
                covariance[moved][i] = i > RATE ? spread[i] : covariance[moved][i];
            }
        }
        covariance[PSI][RATE] = covariance[RATE][PSI];
        addWalks(kick);
    }

    private static double kick(Inputs inputs, int axis) {
        return inputs.firedRtc(axis) / 75.0 * inputs.thrusterArcsecS2(axis);
    }

    /** The rate that one unit of each state has given in this cycle. */
    private void findGains(Inputs inputs, double kick) {
        double phase = inputs.sunPhaseRad() + state[PSI] / RADIAN;
        double stepCos = Math.cos(phase);
        double stepSin = Math.sin(phase);
        double cos = CYCLE_S;
        double sin = 0;
        gainedRate[STEADY] = CYCLE_S;
        for (int harmonic = 1, at = OF_EARTH; at < OF_FIRINGS; harmonic++) {
            double turned = cos * stepCos - sin * stepSin;
            sin = sin * stepCos + cos * stepSin;
            cos = turned;
            if (harmonic < 3 || harmonic % 3 == 0) {
                gainedRate[at++] = cos;
                gainedRate[at++] = sin;
            }
        }
        gainedRate[OF_FIRINGS] = Math.max(0, kick);
        gainedRate[OF_FIRINGS + 1] = Math.min(0, kick);
        gainedRate[OF_FIRINGS + 2] = kick(inputs, 0);
        gainedRate[OF_FIRINGS + 3] = kick(inputs, 1);
    }

    private void addWalks(double kick) {
        double ofEarth = 0;
        for (int i = STEADY; i < OF_SUN; i++) {
            state[i] *= 1 - CYCLE_S / EARTH_MEMORY_S;
            ofEarth += state[i] * state[i];
        }
        double nearness = Math.min(30, Math.sqrt(ofEarth) / NEAR_EARTH);
        for (int i = STEADY; i < OF_FIRINGS; i++) {
            covariance[i][i] += CYCLE_S
                    * (i < OF_SUN
                            ? EARTH_WALK * (i < OF_EARTH + 2 ? 0.05 : 1) * (1 + nearness * nearness * nearness)
                            : SUN_WALK);
        }
        covariance[RATE][RATE] += CYCLE_S * RATE_WALK + FIRING_SCATTER * FIRING_SCATTER * kick * kick;
    }

    boolean isSurprised(double miss, double noise) {
        return miss * miss > 10 * (covariance[PSI][PSI] + noise * noise);
    }

    /** Allows for a miss that may have built up over the last minute or two. */
    void doubt(double miss) {
        covariance[PSI][PSI] += miss * miss;
        covariance[RATE][RATE] += miss * miss / 1e4;
        for (int i = STEADY; i < OF_SUN; i++) {
            covariance[i][i] += Math.min(1e-6, miss * miss / 1e9);
        }
    }

    /** Takes a star that was seen some seconds ago, and missed its prediction by so much. */
    void update(double miss, double ageS, double noise) {
        for (int i = 0; i < STATES; i++) {
            spread[i] = before(covariance[i], ageS);
        }
        double variance = before(spread, ageS) + noise * noise;
        for (int i = 0; i < STATES; i++) {
            state[i] += spread[i] * miss / variance;
            for (int k = 0; k < STATES; k++) {
                covariance[i][k] -= spread[i] * spread[k] / variance;
            }
        }
    }

    /** Psi some seconds ago, by a vector of states. */
    static double before(double[] states, double ageS) {
        return states[PSI] - ageS * states[RATE];
    }

    private void advance(double[] states) {
        double gained = 0;
        for (int i = STEADY; i < STATES; i++) {
            gained += gainedRate[i] * states[i];
        }
        states[PSI] += CYCLE_S * (states[RATE] + gained / 2);
        states[RATE] += gained;
    }
}
