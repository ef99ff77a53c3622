package org.hiprig.hipparcos.internal.scan;

import java.util.function.DoubleUnaryOperator;
import org.hipparchus.util.FastMath;
import org.hipparchus.util.SinCos;
import org.hiprig.sky.internal.Angles;
import org.hiprig.sky.internal.Epoch;
import org.hiprig.sky.internal.Quat;
import org.hiprig.sky.internal.Sun;
import org.hiprig.sky.internal.Vec3;

/** The path that circles the Sun at 43 deg; {@code x0} sets where on that cone the axis is. */
record ConePath(Epoch epoch, double x0) implements AxisPath {
    static final double SUN_ANGLE = 43 * Angles.DEGREE;
    private static final double LOOPS_PER_YEAR = 6.4;
    private static final int HARMONICS = 8;
    /** From the axes (Sun, toward z, across) to those with z on the spin axis and x on the Sun's side. */
    private static final Quat CONE =
            Quat.about(Vec3.Z, SUN_ANGLE - Math.PI / 2).times(Quat.about(Vec3.X, -Math.PI / 2));
    /** Fourier coefficients of sin nu in x, from which its integral follows in closed form. */
    private static final double[] OF_COS = fourier(FastMath::cos);

    private static final double[] OF_SIN = fourier(FastMath::sin);

    /** The one whose axis is nearest to a direction at a time. */
    static ConePath nearest(Epoch epoch, Vec3 axis, double tS) {
        double longitude = Sun.longitude(epoch.daysFrom1988(tS));
        Vec3 wanted = Sun.ECLIPTIC.times(Quat.about(Vec3.Z, longitude)).unrotate(axis);
        Vec3 origin = CONE.rotate(Vec3.Z);
        double angle = FastMath.atan2(wanted.z(), wanted.y()) - FastMath.atan2(origin.z(), origin.y());
        double x = angle;
        // The slope of nu is within a fifth of 1, so each step gains a factor of five.
        for (int step = 0; step < 20; step++) {
            x += angle - nu(x);
        }
        return new ConePath(epoch, x - LOOPS_PER_YEAR * longitude);
    }

    @Override
    public Quat sunward(double tS) {
        double longitude = Sun.longitude(epoch.daysFrom1988(tS));
        return Sun.ECLIPTIC
                .times(Quat.about(Vec3.Z, longitude))
                .times(Quat.about(Vec3.X, nu(x0 + LOOPS_PER_YEAR * longitude)))
                .times(CONE);
    }

    /** How far that frame has turned about z: the integral of cos 43 d(nu) + sin 43 sin nu dL. */
    @Override
    public double twist(double tS) {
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
