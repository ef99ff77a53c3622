package org.hiprig.sky.internal;

import org.hipparchus.util.FastMath;

/** The Sun as the scanning law defines it: a Keplerian ellipse in the J2000 ecliptic, good to about 0.01 deg. */
public final class Sun {
    /** Turns ecliptic axes into J2000 ones. */
    public static final Quat ECLIPTIC = Quat.about(Vec3.X, 23.4392911 * Angles.DEGREE);

    private static final double ECCENTRICITY = 0.016714;

    private static final double MEAN_SPEED_M_S = 29_789;

    private Sun() {}

    /** L, not wrapped, at a number of days from 1988-01-01 12:00. */
    public static double longitude(double days) {
        double g = meanAnomaly(days);
        return -1.38691
                + 0.0172021240 * days
                + 2 * ECCENTRICITY * FastMath.sin(g)
                + 1.25 * ECCENTRICITY * ECCENTRICITY * FastMath.sin(2 * g);
    }

    public static Vec3 direction(Epoch epoch, double tS) {
        return ECLIPTIC.rotate(Vec3.direction(longitude(epoch.daysFrom1988(tS)), 0));
    }

    /** The pressure of sunlight on a black surface facing it, in Pa. */
    public static double pressure(Epoch epoch, double tS) {
        double distanceAu = 1 - ECCENTRICITY * FastMath.cos(meanAnomaly(epoch.daysFrom1988(tS)));
        return 4.56e-6 / (distanceAu * distanceAu);
    }

    /** The Earth's velocity about the Sun in J2000, in m/s. */
    public static Vec3 earthVelocity(Epoch epoch, double tS) {
        double days = epoch.daysFrom1988(tS);
        // On an ellipse it is a circular motion plus a constant part, at right angles to the line of apsides.
        double perihelion = -1.38691 + 0.0172021240 * days - meanAnomaly(days);
        return ECLIPTIC.rotate(Vec3.direction(longitude(days) - Math.PI / 2, 0)
                        .plus(ECCENTRICITY, Vec3.direction(perihelion - Math.PI / 2, 0)))
                .times(MEAN_SPEED_M_S);
    }

    private static double meanAnomaly(double days) {
        return -0.04114 + 0.0172019696 * days;
    }
}
