package org.hiprig.gains.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.stream.IntStream;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hiprig.input.internal.Place;
import org.hiprig.obsw.internal.hipparcos.dictionary.Filter;
import org.hiprig.obsw.internal.hipparcos.dictionary.Gate;
import org.hiprig.obsw.internal.hipparcos.dictionary.TransitClass;

/** Finds fixed gains as the steady state of a Kalman filter whose measurements arrive at random. */
public final class GainDesigner {
    private static final int MAX_ITERATIONS = 200_000;
    private static final double SETTLED = 1e-10;
    private static final double ROUNDING_NOISE = 1e-14;
    private static final MathContext STORED_DIGITS = new MathContext(6);

    private GainDesigner() {}

    public static GainTable design(Filter filter, Gate set, NoiseFigures noise) {
        ErrorModel model = new ErrorModel(filter, set == Gate.EXTENDED ? forAcquisition(noise) : noise);
        RealMatrix p = steadyCovariance(model);
        double[][] gains = new double[TransitClass.ALL.size()][ErrorModel.GAMMA + 1];
        for (int row = 0; row < gains.length; row++) {
            RealVector gain = gain(model, p, TransitClass.ALL.get(row));
            for (int state = 0; state < model.states(); state++) {
                double value = gain.getEntry(state);
                gains[row][state] = Math.abs(value) < ROUNDING_NOISE
                        ? 0
                        : new BigDecimal(value).round(STORED_DIGITS).doubleValue();
            }
        }
        return new GainTable(filter, set, noise, gains);
    }

    /** The extended set must put a large first innovation into the angles and the scan rate, and spare the drifts. */
    private static NoiseFigures forAcquisition(NoiseFigures noise) {
        return noise.scaled(NoiseFigure.ARW_X_ARCSEC_SQRT_S, 5)
                .scaled(NoiseFigure.ARW_Y_ARCSEC_SQRT_S, 5)
                .scaled(NoiseFigure.ARW_Z_ARCSEC_SQRT_S, 5)
                .scaled(NoiseFigure.DRIFT_WALK_ARCSEC_S_SQRT_S, 0.5)
                .scaled(NoiseFigure.RATE_NOISE_ARCSEC2_S3, 10)
                .scaled(NoiseFigure.GAMMA_NOISE_ARCSEC2_S5, 0.5);
    }

    /** The covariance just before a cycle's update, at the fixed point. */
    private static RealMatrix steadyCovariance(ErrorModel model) {
        RealMatrix f = model.transition();
        RealMatrix q = model.processNoise();
        RealMatrix before = q;
        for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
            RealMatrix after = before;
            for (TransitClass transit : TransitClass.ALL) {
                RealVector weighted = gain(model, before, transit).mapMultiply(model.probability(transit));
                after = after.subtract(weighted.outerProduct(before.preMultiply(model.sensitivity(transit))));
            }
            RealMatrix next = f.multiply(after).multiplyTransposed(f).add(q);
            next = next.add(next.transpose()).scalarMultiply(0.5);
            if (hasSettled(before, next)) {
                return next;
            }
            before = next;
        }
        throw Place.of("gains design")
                .error(
                        "the gains do not settle for these noise figures",
                        "Check their units, or raise the smallest ones");
    }

    private static boolean hasSettled(RealMatrix before, RealMatrix next) {
        return IntStream.range(0, before.getRowDimension())
                .allMatch(i -> Math.abs(next.getEntry(i, i) / before.getEntry(i, i) - 1) < SETTLED);
    }

    private static RealVector gain(ErrorModel model, RealMatrix p, TransitClass transit) {
        RealVector h = model.sensitivity(transit);
        RealVector ph = p.operate(h);
        return ph.mapDivide(h.dotProduct(ph) + model.measurementNoise(transit));
    }
}
