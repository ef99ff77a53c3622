package org.hiprig.obsw.internal.hipparcos.estimation;

import java.util.Arrays;

/** The error state of a Kalman filter and its covariance, corrected by one number at a time. */
final class ErrorState {
    final double[] error;
    /** The next propagation's matrix, which the owner fills. */
    final double[][] transition;
    /** The next measurement's sensitivity, which the owner fills. */
    final double[] sensitivity;

    private final double[][] covariance;
    private final double[][] product;
    private final double[] spread;

    ErrorState(int states) {
        error = new double[states];
        transition = new double[states][states];
        sensitivity = new double[states];
        covariance = new double[states][states];
        product = new double[states][states];
        spread = new double[states];
    }

    /** Forgets all that was known of one state. */
    void reset(int state, double sigma) {
        for (int other = 0; other < error.length; other++) {
            covariance[state][other] = 0;
            covariance[other][state] = 0;
        }
        covariance[state][state] = sigma * sigma;
    }

    double variance(int state) {
        return covariance[state][state];
    }

    void addVariance(int state, double variance) {
        covariance[state][state] += variance;
    }

    void propagate() {
        transposedProduct(covariance, product);
        transposedProduct(product, covariance);
    }

    /** Writes the transpose of transition times {@code from}; twice over that is F P F'. Most of the transition is zero. */
    private void transposedProduct(double[][] from, double[][] to) {
        for (int row = 0; row < error.length; row++) {
            Arrays.fill(spread, 0);
            for (int k = 0; k < error.length; k++) {
                double factor = transition[row][k];
                for (int column = 0; factor != 0 && column < error.length; column++) {
                    spread[column] += factor * from[k][column];
                }
            }
            for (int column = 0; column < error.length; column++) {
                to[column][row] = spread[column];
            }
        }
    }

    /** The standard deviation that an innovation with the present sensitivity should have. */
    double expected(double noise) {
        double variance = noise * noise;
        for (int row = 0; row < error.length; row++) {
            spread[row] = 0;
            for (int k = 0; k < error.length; k++) {
                spread[row] += (covariance[row][k] + covariance[k][row]) / 2 * sensitivity[k];
            }
            variance += sensitivity[row] * spread[row];
        }
        return Math.sqrt(variance);
    }

    /** The innovation is against the estimate without the error gathered so far. */
    void update(double innovation, double noise) {
        double sigma = expected(noise);
        double left = innovation;
        for (int k = 0; k < error.length; k++) {
            left -= sensitivity[k] * error[k];
        }
        for (int row = 0; row < error.length; row++) {
            double gain = spread[row] / (sigma * sigma);
            error[row] += gain * left;
            for (int column = 0; column < error.length; column++) {
                covariance[row][column] -= gain * spread[column];
            }
        }
    }
}
