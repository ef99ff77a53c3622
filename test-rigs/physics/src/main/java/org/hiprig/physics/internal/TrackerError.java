package org.hiprig.physics.internal;

import org.hipparchus.util.FastMath;
import org.hiprig.sky.internal.Angles;
import org.hiprig.sky.internal.Vec3;

/** The error of a star tracker after Bona and Canuto: a constant part, one that follows the stars over the pixels, and white noise. */
public final class TrackerError {
    private final Figures figures;
    private final Noise noise;
    private final Vec3 bias;
    private Vec3 correlated;

    /**
     * Angles are in radians, and v is the rate across the boresight in rad/s.
     *
     * @param alignment half-widths of the uniform errors from body to cube, cube to tracker, and tracker to optics
     * @param correlated standard deviation about each tracker axis of the error that follows the stars over the pixels
     * @param decorrelation Kc: that error keeps exp(-Kc T v) of itself over a time T
     * @param white standard deviation about each tracker axis at rest
     * @param growth a1, a2 and a3: the white noise grows by 1 + a1 v + a2 v^2 + a3 v^3
     */
    public record Figures(Vec3 alignment, Vec3 correlated, double decorrelation, Vec3 white, Vec3 growth) {
        /** From the units of the scenario keys: arcseconds, and rates in degrees a second. */
        public static Figures ofKeys(Vec3 alignment, Vec3 correlated, double decorrelation, Vec3 white, Vec3 growth) {
            double degree = Angles.DEGREE;
            return new Figures(
                    alignment.times(Angles.ARCSEC),
                    correlated.times(Angles.ARCSEC),
                    decorrelation / degree,
                    white.times(Angles.ARCSEC),
                    new Vec3(
                            growth.x() / degree,
                            growth.y() / (degree * degree),
                            growth.z() / (degree * degree * degree)));
        }
    }

    public TrackerError(Figures figures, Noise noise) {
        this.figures = figures;
        this.noise = noise;
        bias = noise.normals().times(Math.sqrt(figures.alignment.dot(figures.alignment) / 3));
        correlated = draw(figures.correlated);
    }

    /** The rotation vector from the true axes to the measured ones, some seconds after the last. The rate is in the tracker's axes. */
    public Vec3 next(Vec3 rate, double seconds) {
        double v = Math.sqrt(rate.x() * rate.x() + rate.y() * rate.y());
        double kept = FastMath.exp(-figures.decorrelation * seconds * v);
        correlated = correlated.times(kept).plus(Math.sqrt(1 - kept * kept), draw(figures.correlated));
        double growth = 1 + figures.growth.dot(new Vec3(v, v * v, v * v * v));
        return bias.plus(correlated).plus(growth, draw(figures.white));
    }

    private Vec3 draw(Vec3 sigma) {
        return new Vec3(sigma.x() * noise.normal(), sigma.y() * noise.normal(), sigma.z() * noise.normal());
    }
}
