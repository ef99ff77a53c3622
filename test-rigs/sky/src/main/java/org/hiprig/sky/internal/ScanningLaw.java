package org.hiprig.sky.internal;

import java.util.function.DoubleUnaryOperator;
import org.hipparchus.util.FastMath;
import org.hipparchus.util.SinCos;

/**
 * The attitude that the spacecraft is meant to have: z circles the Sun at 43 deg, and the inertial rate about z is
 * exactly the scan rate. The phase Omega is counted about z from the Sun's side.
 */
public final class ScanningLaw {
    /** In rad/s (published). */
    public static final double SCAN_RATE = 168.75 * Angles.ARCSEC;

    private static final double SUN_ANGLE = 43 * Angles.DEGREE;
    private static final double LOOPS_PER_YEAR = 6.4;
    private static final int HARMONICS = 8;
    /** From the axes (Sun, toward z, across) to those with z on the spin axis and x on the Sun's side. */
    private static final Quat CONE =
            Quat.about(Vec3.Z, SUN_ANGLE - Math.PI / 2).times(Quat.about(Vec3.X, -Math.PI / 2));
    /** Fourier coefficients of sin nu in x, from which its integral follows in closed form. */
    private static final double[] OF_COS = fourier(FastMath::cos);

    private static final double[] OF_SIN = fourier(FastMath::sin);

    private final Epoch epoch;
    private final double x0;
    private final double twistAtStart;

    /** {@code x0} sets where on its cone the axis is: 40.1 deg until mid-1992. */
    public ScanningLaw(Epoch epoch, double x0) {
        this.epoch = epoch;
        this.x0 = x0;
        twistAtStart = twist(0);
    }

    public Quat attitude(double tS, double omega0) {
        return sunward(tS).times(Quat.about(Vec3.Z, omega0 + phase(tS)));
    }

    /** The unit vector to the Sun that the axis circles. */
    public Vec3 sun(double tS) {
        return Sun.direction(epoch, tS);
    }

    /** The attitude with the scan taken out: it follows the axis but does not turn about it. */
    public Quat despun(double tS) {
        return sunward(tS).times(Quat.about(Vec3.Z, twistAtStart - twist(tS)));
    }

    /** Omega less Omega0, wrapped. */
    public double phase(double tS) {
        return Angles.wrap(SCAN_RATE * tS + twistAtStart - twist(tS));
    }

    /** The axis' rate about the Sun's side (x) and about the direction 90 deg ahead of it (y), in rad/s. */
    public Vec3 precession(double tS) {
        double halfSpanS = 100;
        Vec3 rate = sunward(tS - halfSpanS).rotationTo(sunward(tS + halfSpanS)).times(0.5 / halfSpanS);
        return new Vec3(rate.x(), rate.y(), 0);
    }

    /** (wX, wY, wZ), in the law's own axes. */
    public Vec3 rate(double tS, double omega0) {
        return Quat.about(Vec3.Z, omega0 + phase(tS)).unrotate(precession(tS)).plus(SCAN_RATE, Vec3.Z);
    }

    /** The attitude at Omega = 0. */
    private Quat sunward(double tS) {
        double longitude = Sun.longitude(epoch.daysFrom1988(tS));
        return Sun.ECLIPTIC
                .times(Quat.about(Vec3.Z, longitude))
                .times(Quat.about(Vec3.X, nu(x0 + LOOPS_PER_YEAR * longitude)))
                .times(CONE);
    }

    /** How far that frame has turned about z: the integral of cos 43 d(nu) + sin 43 sin nu dL. */
    private double twist(double tS) {
        double x = x0 + LOOPS_PER_YEAR * Sun.longitude(epoch.daysFrom1988(tS));
        double integral = OF_COS[0] / 2 * x;
        SinCos first = FastMath.sinCos(x);
        SinCos harmonic = first;
        for (int k = 1; k <= HARMONICS; k++) {
            integral += (OF_COS[k] * harmonic.sin() - OF_SIN[k] * harmonic.cos()) / k;
            harmonic = SinCos.sum(harmonic, first);
        }
        return FastMath.cos(SUN_ANGLE) * nu(x) + FastMath.sin(SUN_ANGLE) * integral / LOOPS_PER_YEAR;
    }

    private static double nu(double x) {
        SinCos once = FastMath.sinCos(x);
        SinCos twice = SinCos.sum(once, once);
        return x
                - 0.16378459 * once.cos()
                - 0.01307777 * twice.sin()
                + 0.00123243 * SinCos.sum(twice, once).cos()
                + 0.00012341 * SinCos.sum(twice, twice).sin();
    }

    private static double[] fourier(DoubleUnaryOperator wave) {
        int samples = 4 * HARMONICS;
        double[] coefficients = new double[HARMONICS + 1];
        for (int k = 0; k <= HARMONICS; k++) {
            for (int sample = 0; sample < samples; sample++) {
                double x = Angles.TURN * sample / samples;
                coefficients[k] += 2 * FastMath.sin(nu(x)) * wave.applyAsDouble(k * x) / samples;
            }
        }
        return coefficients;
    }
}
