package org.hiprig.obsw.internal.hipparcos.estimation;

import org.hiprig.obsw.internal.hipparcos.dictionary.Cycle;

/** The spin phase from the Sun, kept by recurrence, and the scanning law's transverse rate that turns with it. */
final class Oscillator {
    /** The mean rate of that phase, in rad/s: the scan rate less the precession about the Sun (published). */
    static final double RATE = 168.56 * Cycle.ARCSEC;

    private static final double COS_STEP = StrictMath.cos(RATE * Cycle.SECONDS);
    private static final double SIN_STEP = StrictMath.sin(RATE * Cycle.SECONDS);

    private double cos = 1;
    private double sin;
    private double precessionX;
    private double precessionY;

    void advance() {
        turn(COS_STEP, SIN_STEP);
    }

    void turn(double cosAngle, double sinAngle) {
        double turnedCos = cos * cosAngle - sin * sinAngle;
        sin = sin * cosAngle + cos * sinAngle;
        cos = turnedCos;
    }

    void set(double phase, double rateX, double rateY) {
        cos = Series.cosAnyAngle(phase);
        sin = Series.sinAnyAngle(phase);
        precessionX = rateX;
        precessionY = rateY;
    }

    double phase() {
        return StrictMath.atan2(sin, cos);
    }

    double cosTriple() {
        return cos * (4 * cos * cos - 3);
    }

    double sinTriple() {
        return sin * (3 - 4 * sin * sin);
    }

    /** wX, in rad/s. */
    double lawRateX() {
        return precessionX * cos + precessionY * sin;
    }

    /** wY, in rad/s. */
    double lawRateY() {
        return precessionY * cos - precessionX * sin;
    }
}
