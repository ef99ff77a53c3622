package org.hiprig.gains.internal;

import static org.hiprig.obsw.internal.hipparcos.dictionary.Cycle.SECONDS;

import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hiprig.obsw.internal.hipparcos.dictionary.Cycle;
import org.hiprig.obsw.internal.hipparcos.dictionary.Filter;
import org.hiprig.obsw.internal.hipparcos.dictionary.Quality;
import org.hiprig.obsw.internal.hipparcos.dictionary.Slit;
import org.hiprig.obsw.internal.hipparcos.dictionary.TransitClass;

/** The linear model of a filter's errors over one cycle. The three-gyro filter has no gamma. */
record ErrorModel(Filter filter, NoiseFigures noise) {
    static final int PHI = 0;
    static final int THETA = 1;
    static final int PSI = 2;
    static final int DX = 3;
    static final int DY = 4;
    static final int DZ = 5;
    static final int GAMMA = 6;

    int states() {
        return filter == Filter.TWO_GYRO ? GAMMA + 1 : GAMMA;
    }

    /** F. */
    RealMatrix transition() {
        RealMatrix f = MatrixUtils.createRealIdentityMatrix(states());
        f.setEntry(PHI, THETA, Cycle.SCAN_RATE * SECONDS);
        f.setEntry(THETA, PHI, -Cycle.SCAN_RATE * SECONDS);
        f.setEntry(PHI, DX, -SECONDS);
        f.setEntry(THETA, DY, -SECONDS);
        if (filter == Filter.TWO_GYRO) {
            f.setEntry(PSI, DZ, SECONDS);
            f.setEntry(PSI, GAMMA, SECONDS * SECONDS / 2);
            f.setEntry(DZ, GAMMA, SECONDS);
        } else {
            f.setEntry(PSI, DZ, -SECONDS);
        }
        return f;
    }

    /** Q. */
    RealMatrix processNoise() {
        double[] density = new double[states()];
        density[PHI] = noise.squared(NoiseFigure.ARW_X_ARCSEC_SQRT_S);
        density[THETA] = noise.squared(NoiseFigure.ARW_Y_ARCSEC_SQRT_S);
        density[DX] = noise.squared(NoiseFigure.DRIFT_WALK_ARCSEC_S_SQRT_S);
        density[DY] = density[DX];
        if (filter == Filter.TWO_GYRO) {
            density[DZ] = noise.get(NoiseFigure.RATE_NOISE_ARCSEC2_S3);
            density[GAMMA] = noise.get(NoiseFigure.GAMMA_NOISE_ARCSEC2_S5);
        } else {
            density[PSI] = noise.squared(NoiseFigure.ARW_Z_ARCSEC_SQRT_S);
            density[DZ] = density[DX];
        }
        return MatrixUtils.createRealDiagonalMatrix(density).scalarMultiply(SECONDS);
    }

    /** H: how the innovation of a class depends on the errors. */
    RealVector sensitivity(TransitClass transit) {
        RealVector h = MatrixUtils.createRealVector(states());
        h.setEntry(PHI, transit.slit().slope() * transit.field().sinAzimuth());
        h.setEntry(THETA, -transit.slit().slope() * transit.field().cosAzimuth());
        h.setEntry(PSI, 1);
        return h;
    }

    /** R. On a chevron both of the star's coordinates count. */
    double measurementNoise(TransitClass transit) {
        int coordinates = transit.slit() == Slit.VERTICAL ? 1 : 2;
        return coordinates * noise.squared(NoiseFigure.STAR_POSITION_ARCSEC)
                + noise.squared(
                        transit.quality() == Quality.BRIGHT
                                ? NoiseFigure.BRIGHT_TIMING_ARCSEC
                                : NoiseFigure.FAINT_TIMING_ARCSEC);
    }

    /** The chance of a class in a cycle. Every star crosses the vertical group and one arm of the chevron. */
    double probability(TransitClass transit) {
        double starsPerField = SECONDS / noise.get(NoiseFigure.STAR_INTERVAL_S) / 2;
        double bright = noise.get(NoiseFigure.BRIGHT_SHARE);
        return starsPerField
                * (transit.slit() == Slit.VERTICAL ? 1 : 0.5)
                * (transit.quality() == Quality.BRIGHT ? bright : 1 - bright);
    }
}
