package org.hiprig.hipparcos.internal.photometry;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.util.FastMath;
import org.jspecify.annotations.Nullable;

/** Fits the time, the scan rate and both brightnesses of one transit to its counts, by Poisson likelihood. */
final class TransitFit {
    private static final int MAX_STEPS = 12;
    /** Twice the log of the likelihood ratio that tells a star from noise, however many places are tried. */
    private static final double DETECTED = 60;
    /** Squared standard deviations by which the four peaks may differ: more is another star or a spike among them. */
    private static final double UNEVEN = 22;
    /** The share by which the peaks of a real grid may differ anyway. */
    private static final double SLIT_TOLERANCE = 0.04;

    private static final int FIRST = 0;
    private static final int SPAN = 1;
    private static final int VT = 2;
    private static final int BT = 3;

    private final Window window;
    private final SlitResponse response;
    /** The samples near each slit; they stay the same while the fit moves, so that likelihoods can be compared. */
    private final int[][] samples;

    private final double[] x;
    private double logRatio;
    private double spanVariance = Double.NaN;

    private TransitFit(Window window, SlitResponse response, int[][] samples, double first, double span) {
        this.window = window;
        this.response = response;
        this.samples = samples;
        x = new double[] {first, span, 0, 0};
        x[VT] = Math.max(0.5, amplitude(window.vt(), window.vtBackground(), 0, Grid.SLITS.length));
        x[BT] = Math.max(0.1, amplitude(window.bt(), window.btBackground(), 0, Grid.SLITS.length));
    }

    /** From a guess of the first slit's position and the span, in samples. Null if it is no clean transit. */
    static @Nullable Detection of(Window window, double first, double span) {
        double reach = Math.min(SlitResponse.REACH * span / Grid.SPAN + 1, span / 12 - 0.01);
        if (first < reach || first + span + reach >= window.length() - 1) {
            return null;
        }
        int[][] samples = Arrays.stream(Grid.SLITS)
                .mapToObj(share -> IntStream.rangeClosed(
                                (int) Math.ceil(first + span * share - reach), (int) (first + span * share + reach))
                        .toArray())
                .toArray(int[][]::new);
        TransitFit vertical = new TransitFit(window, SlitResponse.VERTICAL, samples, first, span).converge();
        TransitFit chevron = new TransitFit(window, SlitResponse.CHEVRON, samples, first, span).converge();
        TransitFit best = chevron.logRatio > vertical.logRatio ? chevron : vertical;
        if (!(best.spanVariance > 0)
                || 2 * best.logRatio < DETECTED
                || Math.abs(best.x[SPAN] - span) > reach
                || !best.isEven()) {
            return null;
        }
        double rate = Grid.spanAt(best.x[SPAN]);
        return new Detection(
                best.x[FIRST],
                rate,
                rate * Math.sqrt(best.spanVariance) / best.x[SPAN],
                Grid.magnitude(best.x[VT]),
                Grid.magnitude(best.x[BT]),
                chevron.logRatio - vertical.logRatio);
    }

    /** By Fisher scoring; the information matrix then gives the Cramer-Rao variance. */
    private TransitFit converge() {
        for (int step = 0; step < MAX_STEPS; step++) {
            double[][] information = new double[4][4];
            double[] score = new double[4];
            accumulate(information, score);
            DecompositionSolver solver =
                    new LUDecomposition(MatrixUtils.createRealMatrix(information), 1e-14).getSolver();
            if (!solver.isNonSingular()) {
                return this;
            }
            RealMatrix covariance = solver.getInverse();
            double[] change = covariance.operate(score);
            double damping = Math.min(1, 1.5 / (Math.abs(change[FIRST]) + Math.abs(change[SPAN])));
            for (int i = 0; i < x.length; i++) {
                x[i] = i < VT ? x[i] + damping * change[i] : Math.max(x[i] / 4, x[i] + damping * change[i]);
            }
            spanVariance = covariance.getEntry(SPAN, SPAN);
            if (change[SPAN] * change[SPAN] < 1e-3 * spanVariance
                    && change[VT] * change[VT] < 1e-2 * covariance.getEntry(VT, VT)) {
                break;
            }
        }
        logRatio = logRatio(window.vt(), window.vtBackground(), x[VT])
                + logRatio(window.bt(), window.btBackground(), x[BT]);
        return this;
    }

    private void accumulate(double[][] information, double[] score) {
        double[] gradient = new double[4];
        for (int slit = 0; slit < samples.length; slit++) {
            for (int sample : samples[slit]) {
                double distance = distance(slit, sample);
                double shape = response.at(distance);
                double byFirst = -response.slope(distance) * Grid.SPAN / x[SPAN];
                for (int channel = VT; channel <= BT; channel++) {
                    double expected =
                            (channel == VT ? window.vtBackground() : window.btBackground()) + x[channel] * shape;
                    gradient[FIRST] = x[channel] * byFirst;
                    // The peaks' own width says a little of the rate too, but only if the optics are known exactly; it
                    // is not used.
                    gradient[SPAN] = gradient[FIRST] * Grid.SLITS[slit];
                    gradient[channel] = shape;
                    gradient[VT + BT - channel] = 0;
                    add(gradient, (channel == VT ? window.vt() : window.bt())[sample], expected, information, score);
                }
            }
        }
    }

    private static void add(double[] gradient, double counts, double expected, double[][] information, double[] score) {
        for (int i = 0; i < gradient.length; i++) {
            double weighted = gradient[i] / expected;
            score[i] += weighted * (counts - expected);
            for (int j = 0; j < gradient.length; j++) {
                information[i][j] += weighted * gradient[j];
            }
        }
    }

    private double logRatio(int[] counts, double background, double peak) {
        double sum = 0;
        for (int slit = 0; slit < samples.length; slit++) {
            for (int sample : samples[slit]) {
                double star = peak * response.at(distance(slit, sample));
                sum += (counts[sample] == 0 ? 0 : counts[sample] * FastMath.log1p(star / background)) - star;
            }
        }
        return sum;
    }

    private boolean isEven() {
        double misfit = 0;
        double mean = amplitude(window.vt(), window.vtBackground(), 0, samples.length);
        for (int slit = 0; slit < samples.length; slit++) {
            double squares = 0;
            double variance = 0;
            for (int sample : samples[slit]) {
                double shape = response.at(distance(slit, sample));
                squares += shape * shape;
                variance += shape * shape * (window.vtBackground() + x[VT] * shape);
            }
            double excess = amplitude(window.vt(), window.vtBackground(), slit, slit + 1) - mean;
            misfit += excess * excess / (variance / (squares * squares) + FastMath.pow(SLIT_TOLERANCE * mean, 2));
        }
        return misfit < UNEVEN;
    }

    /** The least-squares peak height of some of the slits. */
    private double amplitude(int[] counts, double background, int fromSlit, int toSlit) {
        double weighted = 0;
        double squares = 0;
        for (int slit = fromSlit; slit < toSlit; slit++) {
            for (int sample : samples[slit]) {
                double shape = response.at(distance(slit, sample));
                weighted += shape * (counts[sample] - background);
                squares += shape * shape;
            }
        }
        return weighted / squares;
    }

    /** From a slit to a sample, in arcsec. */
    private double distance(int slit, int sample) {
        return ((sample - x[FIRST]) / x[SPAN] - Grid.SLITS[slit]) * Grid.SPAN;
    }
}
