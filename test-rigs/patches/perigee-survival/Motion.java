import java.util.Arrays;
import org.hiprig.obsw.Inputs;

/**
 * A Kalman filter for the motion and for the strength of every torque. The stars show it the motion about z. The two gyros show
 * it the same torques about x and y, also while the mapper is blind. Its covariance moves on only now and then; in between it
 * keeps how the moving states depend on all the states as they were then.
 */
final class Motion {
    static final double CYCLE_S = 16.0 / 15;
    static final double SCAN_RATE = 168.75;

    /** Each rate follows its angle. The angles about x and y are those that the gyros have turned since they were last read. */
    static final int PSI = 4;

    static final int RATE = 5;
    static final int RATE_X = 1;
    static final int RATE_Y = 3;
    static final int PHI = 6;
    static final int THETA = 7;
    private static final int MOVING = 8;
    private static final int STATES = Torques.STATES;

    private static final double FIRING_SCATTER = 0.015;
    private static final double GYRO_WALK = 4e-4;

    /** The air and the field's error are new at each perigee. */
    private static final double WEATHER_S = 20_000;

    final double[] state = new double[STATES];
    final Torques torques = new Torques();

    /** The variance that the rate about z has gained, summed over all time. */
    double walked;

    /** The lower triangle, row by row. */
    private final double[] covariance = new double[STATES * (STATES + 1) / 2];

    private final double[][] since = new double[MOVING][STATES];
    private final double[][] spread = new double[MOVING][STATES];
    private final double[] row = new double[STATES];

    /** For each axis what noise has added since then to the variances of angle and rate, and to their covariance. */
    private final double[][] noise = new double[3][3];

    private final double[] turned = new double[2];
    private double elapsedS;

    /** How much noisier than expected the gyros have lately been. */
    private double roughness = 1;

    Motion() {
        for (int i = MOVING; i < STATES; i++) {
            reset(i, 0, Torques.sigma(i));
        }
        state[Torques.INERTIA] = 555.0 / 508;
        state[Torques.INERTIA + 1] = 605.0 / 508;
    }

    private static int at(int one, int other) {
        return one >= other ? one * (one + 1) / 2 + other : other * (other + 1) / 2 + one;
    }

    /** Only just after {@link #settle} or {@link #restart}. */
    void reset(int which, double value, double sigma) {
        state[which] = value;
        for (int other = 0; other < STATES; other++) {
            covariance[at(which, other)] = 0;
        }
        covariance[at(which, which)] = sigma * sigma;
    }

    /** Only just after {@link #settle}. */
    void doubt(int which, double sigma) {
        covariance[at(which, which)] += sigma * sigma;
    }

    /** As of the last {@link #settle}. */
    double covariance(int one, int other) {
        return covariance[at(one, other)];
    }

    /** All that has been learnt stays. */
    void restart(Inputs inputs, double psi, double rate) {
        reset(PSI, psi, 15);
        reset(RATE, rate, 0.2);
        reset(RATE_X, inputs.gyroArcsec(0) / CYCLE_S, 3);
        reset(RATE_Y, inputs.gyroArcsec(1) / CYCLE_S, 3);
        begin();
        forgetTurns();
    }

    private void begin() {
        for (int i = 0; i < MOVING; i++) {
            Arrays.fill(since[i], 0);
            since[i][i] = 1;
            Arrays.fill(noise[i % 3], 0);
        }
        elapsedS = 0;
    }

    private void forgetTurns() {
        reset(0, 0, 0.02);
        reset(2, 0, 0.02);
        Arrays.fill(turned, 0);
    }

    /** Flies one cycle. Returns whether the covariance should now move on. */
    boolean propagate(Inputs inputs) {
        torques.evaluate(inputs, state);
        double allKicks = 0;
        double coupled = 0;
        for (int axis = 0; axis < 3; axis++) {
            double kick = kick(inputs, axis);
            int thruster = Torques.THRUSTERS + 2 * axis + (kick < 0 ? 1 : 0);
            since[RATE][thruster] += kick;
            coupled += kick * state[thruster];
            allKicks += kick * kick;
        }
        for (int axis = 0; axis < 3; axis++) {
            double kick = kick(inputs, axis);
            double scatter =
                    axis == 2 ? FIRING_SCATTER * FIRING_SCATTER * (kick * kick + 0.002 * allKicks) : 0.002 * allKicks;
            state[2 * axis] -= kick * Math.abs(inputs.firedRtc(axis)) / 150;
            state[2 * axis + 1] += kick + (axis == 2 ? coupled : 0);
            advance(axis, scatter + CYCLE_S * torques.walk[axis] * (axis == 2 ? 1 : roughness));
        }
        state[PSI] -= inputs.gyroArcsec(0) * state[THETA] / Torques.RADIAN;
        turned[0] += inputs.gyroArcsec(0);
        turned[1] += inputs.gyroArcsec(1);
        elapsedS += CYCLE_S;
        return allKicks > 0 || elapsedS > torques.distanceKm / 1000;
    }

    private static double kick(Inputs inputs, int axis) {
        return inputs.firedRtc(axis) / 75.0 * inputs.thrusterArcsecS2(axis);
    }

    private void advance(int axis, double walk) {
        double gained = torques.acceleration[axis] * CYCLE_S;
        state[2 * axis] += CYCLE_S * (state[2 * axis + 1] + gained / 2);
        state[2 * axis + 1] += gained;
        double[] shape = torques.shape[axis];
        double[] angle = since[2 * axis];
        double[] rate = since[2 * axis + 1];
        double scale = CYCLE_S / (axis == 2 ? 1 : state[Torques.INERTIA + axis]);
        for (int i = 0; i < STATES; i++) {
            double more = scale * (i < MOVING ? shape[PSI] * since[PSI][i] : shape[i]);
            angle[i] += CYCLE_S * (rate[i] + more / 2);
            rate[i] += more;
        }
        double[] added = noise[axis];
        added[1] += walk;
        added[0] += CYCLE_S * (2 * added[2] + CYCLE_S * added[1]);
        added[2] += CYCLE_S * added[1];
        walked += axis == 2 ? walk : 0;
    }

    /** Moves the covariance on to now, and reads the gyros. {@code tiltWalk} is what phi's and theta's variances gain in a second. */
    void settle(double tiltWalk) {
        double spanS = elapsedS;
        double scanned = spanS * SCAN_RATE / Torques.RADIAN;
        since[PHI][PHI] = 1 - scanned * scanned / 2;
        since[THETA][THETA] = since[PHI][PHI];
        since[PHI][THETA] = scanned;
        since[THETA][PHI] = -scanned;
        for (int i = 0; i < MOVING; i++) {
            times(since[i], spread[i]);
        }
        for (int i = 0; i < MOVING; i++) {
            for (int k = i; k < STATES; k++) {
                covariance[at(k, i)] = k < MOVING ? dot(spread[i], since[k]) : spread[i][k];
            }
        }
        for (int axis = 0; axis < 3; axis++) {
            covariance[at(2 * axis, 2 * axis)] += noise[axis][0];
            covariance[at(2 * axis + 1, 2 * axis + 1)] += noise[axis][1];
            covariance[at(2 * axis + 1, 2 * axis)] += noise[axis][2];
        }
        doubt(PHI, Math.sqrt(tiltWalk * spanS));
        doubt(THETA, Math.sqrt(tiltWalk * spanS));
        doubt(Torques.STEADY + 2, Math.sqrt(1e-14 * spanS));
        for (int i = Torques.FIELD_ERROR; i <= Torques.DENSITY; i++) {
            fade(i, spanS / WEATHER_S);
        }
        begin();
        readGyro(0, spanS);
        readGyro(1, spanS);
        forgetTurns();
    }

    private void fade(int which, double share) {
        state[which] *= 1 - share;
        for (int other = 0; other < STATES; other++) {
            covariance[at(which, other)] *= other == which ? 1 - 2 * share : 1 - share;
        }
        doubt(which, Torques.sigma(which) * Math.sqrt(2 * share));
    }

    /** A surprise is taken for a jump of the rate, so that a failing gyro or thruster teaches nothing. */
    private void readGyro(int axis, double spanS) {
        double miss = turned[axis] - state[2 * axis];
        double variance = (GYRO_WALK * spanS + 1e-4) * roughness;
        double surprise = miss * miss / (covariance(2 * axis, 2 * axis) + variance);
        roughness = Math.max(1, Math.min(1e6, roughness * (0.9 + 0.1 * Math.min(surprise, 20))));
        if (surprise > 12) {
            doubt(2 * axis, 10 * miss);
            doubt(2 * axis + 1, 3 * miss / (spanS + CYCLE_S));
        }
        System.arraycopy(since[2 * axis], 0, row, 0, STATES);
        times(row, spread[0]);
        correct(miss, dot(row, spread[0]) + variance);
    }

    /** The variance of a transit's prediction, some seconds ago. {@link #correct} may follow. */
    double predict(double ageS, double shareX, double shareY) {
        for (int i = 0; i < STATES; i++) {
            row[i] = since[PSI][i] - ageS * since[RATE][i];
        }
        row[PHI] = shareX;
        row[THETA] = shareY;
        times(row, spread[0]);
        return dot(row, spread[0]) + noise[2][0];
    }

    /** Corrects by the miss of the last prediction, whose whole variance is given. */
    void correct(double miss, double variance) {
        double[] gain = spread[0];
        for (int i = 0, cell = 0; i < STATES; i++) {
            state[i] += (i < MOVING ? dot(since[i], gain) : gain[i]) * miss / variance;
            double share = gain[i] / variance;
            for (int k = 0; k <= i; k++) {
                covariance[cell++] -= share * gain[k];
            }
        }
    }

    private void times(double[] vector, double[] product) {
        for (int i = 0, cell = 0; i < STATES; i++) {
            double sum = 0;
            for (int k = 0; k < i; k++) {
                sum += covariance[cell] * vector[k];
                product[k] += covariance[cell++] * vector[i];
            }
            product[i] = sum + covariance[cell++] * vector[i];
        }
    }

    private static double dot(double[] one, double[] other) {
        double sum = 0;
        for (int i = 0; i < STATES; i++) {
            sum += one[i] * other[i];
        }
        return sum;
    }
}
