package org.hiprig.obsw.internal.described.estimation;

import java.util.Arrays;
import org.hiprig.obsw.internal.described.math.Rotation;
import org.hiprig.obsw.internal.described.math.Vector;

/** A multiplicative Kalman filter. Its errors are a small rotation in body axes, and what the rate that drives it has too much. */
final class AttitudeFilter {
    private static final int STATES = 6;

    final Rotation attitude = new Rotation();

    /** What is taken off the driving rate. */
    final Vector bias = new Vector();

    private final double[] covariance = new double[STATES * STATES];
    private final double[] gain = new double[STATES];
    private final double[] correction = new double[STATES];
    private final double[] transition = new double[9];
    private final Vector scratch = new Vector();
    private final Rotation small = new Rotation();

    /** Forgets what it knew of the attitude, or of the bias if {@code first} is 3. */
    private void forget(int first, double sigma) {
        for (int state = first; state < first + 3; state++) {
            for (int other = 0; other < STATES; other++) {
                covariance[STATES * state + other] = state == other ? sigma * sigma : 0;
                covariance[STATES * other + state] = covariance[STATES * state + other];
            }
        }
    }

    void startAt(Rotation start, double sigma) {
        attitude.set(start);
        forget(0, sigma);
    }

    void forgetBias(double sigma) {
        bias.clear();
        forget(3, sigma);
    }

    void addBiasVariance(double variance) {
        for (int state = 3; state < STATES; state++) {
            covariance[(STATES + 1) * state] += variance;
        }
    }

    /** Follows a turn that took some seconds. The variances of angle and bias grow by the given amounts each second. */
    void propagate(Rotation turn, double seconds, double angleGrowth, double biasGrowth) {
        attitude.then(turn).normalise();
        for (int row = 0; row < 3; row++) {
            turn.rotate(scratch.set(row == 0 ? 1 : 0, row == 1 ? 1 : 0, row == 2 ? 1 : 0));
            transition[3 * row] = scratch.x;
            transition[3 * row + 1] = scratch.y;
            transition[3 * row + 2] = scratch.z;
        }
        for (int column = 0; column < STATES; column++) {
            carry(column, STATES, seconds);
        }
        for (int row = 0; row < STATES; row++) {
            carry(STATES * row, 1, seconds);
        }
        for (int axis = 0; axis < 3; axis++) {
            covariance[(STATES + 1) * axis] += seconds * (angleGrowth + biasGrowth * seconds * seconds / 3);
            covariance[(STATES + 1) * axis + 3] -= biasGrowth * seconds * seconds / 2;
            covariance[(STATES + 1) * axis + 3 * STATES] -= biasGrowth * seconds * seconds / 2;
        }
        addBiasVariance(biasGrowth * seconds);
    }

    /** Applies the transition to one row or column: the angles turn with the body, and the bias adds to them. */
    private void carry(int first, int stride, double seconds) {
        double[] p = covariance;
        double[] t = transition;
        double x = p[first];
        double y = p[first + stride];
        double z = p[first + 2 * stride];
        p[first] = t[0] * x + t[1] * y + t[2] * z - seconds * p[first + 3 * stride];
        p[first + stride] = t[3] * x + t[4] * y + t[5] * z - seconds * p[first + 4 * stride];
        p[first + 2 * stride] = t[6] * x + t[7] * y + t[8] * z - seconds * p[first + 5 * stride];
    }

    /** The variance of the attitude about a unit axis. */
    double variance(Vector axis) {
        return axis.x * covarianceWith(0, axis) + axis.y * covarianceWith(1, axis) + axis.z * covarianceWith(2, axis);
    }

    private double covarianceWith(int state, Vector axis) {
        return covariance[STATES * state] * axis.x
                + covariance[STATES * state + 1] * axis.y
                + covariance[STATES * state + 2] * axis.z;
    }

    /** The sum over the three axes. */
    double attitudeVariance() {
        return covariance[0] + covariance[STATES + 1] + covariance[2 * (STATES + 1)];
    }

    double biasVariance() {
        return covariance[3 * (STATES + 1)] + covariance[4 * (STATES + 1)] + covariance[5 * (STATES + 1)];
    }

    /** Takes the measured error of the attitude about one unit axis. The estimate moves only with {@link #correct}. */
    void measure(Vector axis, double angle, double noiseVariance) {
        for (int state = 0; state < STATES; state++) {
            gain[state] = covarianceWith(state, axis);
        }
        double weight = 1 / (scratch.set(gain, 0).dot(axis) + noiseVariance);
        double surprise = angle - scratch.set(correction, 0).dot(axis);
        for (int row = 0; row < STATES; row++) {
            correction[row] += gain[row] * weight * surprise;
            for (int column = row; column < STATES; column++) {
                double less = covariance[STATES * row + column] - gain[row] * weight * gain[column];
                covariance[STATES * row + column] = less;
                covariance[STATES * column + row] = less;
            }
        }
    }

    void correct() {
        attitude.then(small.setTurn(1, scratch.set(correction, 0)));
        bias.add(1, scratch.set(correction, 3));
        Arrays.fill(correction, 0);
    }
}
