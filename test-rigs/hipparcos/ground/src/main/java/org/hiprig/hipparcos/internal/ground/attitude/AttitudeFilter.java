package org.hiprig.hipparcos.internal.ground.attitude;

import static org.hiprig.sky.internal.Angles.ARCSEC;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.util.FastMath;
import org.hiprig.sky.internal.Angles;
import org.hiprig.sky.internal.Quat;
import org.hiprig.sky.internal.Vec3;

/** A Kalman filter on three small angles, three body rates and three gyro drifts, with scalar updates in Joseph form. */
public final class AttitudeFilter {
    public static final int ANGLE = 0;
    public static final int RATE = 3;
    public static final int DRIFT = 6;

    private static final int STATES = 9;
    private static final double DRIFT_DENSITY = 6.3e-5 * 6.3e-5;
    /** A measurement further out than this many standard deviations is not of the star that it was taken for. */
    private static final double GATE = 4.5;

    private final Vec3 inertia;
    private final Vec3 torqueDensity;
    private final SparseTransition transition = new SparseTransition(STATES);
    private Quat attitude;
    private Vec3 rate;
    private Vec3 drift;
    private double[][] p = new double[STATES][STATES];

    /**
     * A filter at its start.
     *
     * @param inertia the principal moments, for the Euler coupling
     * @param torqueDensity of the unknown accelerations, in arcsec2/s3
     * @param sigmas of the nine states
     */
    public AttitudeFilter(Vec3 inertia, Vec3 torqueDensity, Quat attitude, Vec3 rate, Vec3 drift, double... sigmas) {
        this.inertia = inertia;
        this.torqueDensity = torqueDensity;
        this.attitude = attitude;
        this.rate = rate;
        this.drift = drift;
        IntStream.range(0, STATES).forEach(i -> p[i][i] = sigmas[i] * sigmas[i]);
    }

    public AttitudeFilter copy() {
        AttitudeFilter copy = new AttitudeFilter(inertia, torqueDensity, attitude, rate, drift, new double[STATES]);
        copy.p = Arrays.stream(p).map(double[]::clone).toArray(double[][]::new);
        return copy;
    }

    /** A firing at this instant changes a rate, and leaves it less certain. Its finite length costs a little angle. */
    public void fire(int axis, double rateChange, double onTimeS, double relativeError) {
        Vec3 along = List.of(Vec3.X, Vec3.Y, Vec3.Z).get(axis);
        rate = rate.plus(rateChange, along);
        attitude = attitude.times(Quat.about(along, -rateChange * onTimeS / 2 * ARCSEC));
        p[RATE + axis][RATE + axis] += FastMath.pow(relativeError * rateChange, 2);
    }

    /** Advances by a second or so, under the known accelerations in arcsec/s2. Returns the whole acceleration. */
    public Vec3 propagate(double seconds, Vec3 known) {
        Vec3 coupling = new Vec3(
                        (inertia.y() - inertia.z()) / inertia.x(),
                        (inertia.z() - inertia.x()) / inertia.y(),
                        (inertia.x() - inertia.y()) / inertia.z())
                .times(ARCSEC);
        Vec3 acceleration = known.plus(new Vec3(
                coupling.x() * rate.y() * rate.z(),
                coupling.y() * rate.z() * rate.x(),
                coupling.z() * rate.x() * rate.y()));
        Vec3 mean = rate.plus(seconds / 2, acceleration);
        Quat step = Quat.ofRotation(mean.times(seconds * ARCSEC));
        for (int i = 0; i < 3; i++) {
            Vec3 turned = step.unrotate(List.of(Vec3.X, Vec3.Y, Vec3.Z).get(i));
            int next = (i + 1) % 3;
            int last = (i + 2) % 3;
            for (int row = 0; row < 3; row++) {
                transition.set(ANGLE + row, ANGLE + i, turned.get(row));
            }
            transition.set(ANGLE + i, RATE + i, seconds);
            transition.set(RATE + i, RATE + next, seconds * coupling.get(i) * mean.get(last));
            transition.set(RATE + i, RATE + last, seconds * coupling.get(i) * mean.get(next));
        }
        transform();
        for (int i = 0; i < 3; i++) {
            double q = torqueDensity.get(i) * seconds;
            p[ANGLE + i][ANGLE + i] += q * seconds * seconds / 3;
            p[ANGLE + i][RATE + i] += q * seconds / 2;
            p[RATE + i][ANGLE + i] += q * seconds / 2;
            p[RATE + i][RATE + i] += q;
            p[DRIFT + i][DRIFT + i] += DRIFT_DENSITY * seconds;
        }
        attitude = attitude.times(step).unit();
        rate = rate.plus(seconds, acceleration);
        return acceleration;
    }

    /** A gyro's reading of the present rate about a unit axis. */
    public void updateGyro(Vec3 axis, double measured, double sigma) {
        update(
                row(Vec3.ZERO, axis, axis),
                measured - axis.dot(rate.plus(drift)),
                sigma * sigma,
                Double.POSITIVE_INFINITY);
    }

    /** A scan rate from the stars, which has no drift. */
    public void updateScanRate(double measured, double sigma) {
        update(row(Vec3.ZERO, Vec3.Z, Vec3.ZERO), measured - rate.z(), sigma * sigma, GATE);
    }

    /** Where a star was in body axes, some seconds ago. */
    public Vec3 seen(Vec3 star, double ageS) {
        return attitude.times(Quat.ofRotation(rate.times(-ageS * ARCSEC))).unrotate(star);
    }

    /** A star's azimuth in the body, in radians, some seconds ago. False if it does not fit, and is not used. */
    public boolean updateScanPhase(Vec3 star, double ageS, double azimuth, double sigma) {
        Vec3 u = seen(star, ageS);
        Vec3 h = Vec3.Z.cross(u).cross(u).times(1 / (1 - u.z() * u.z()));
        return update(
                row(h, h.times(-ageS), Vec3.ZERO),
                Angles.wrap(azimuth - FastMath.atan2(u.y(), u.x())) / ARCSEC,
                sigma * sigma + curvature(),
                GATE);
    }

    /** Its height over the scan plane, likewise. */
    public boolean updateZeta(Vec3 star, double ageS, double zeta, double sigma) {
        Vec3 u = seen(star, ageS);
        Vec3 h = Vec3.Z.cross(u).unit();
        return update(
                row(h, h.times(-ageS), Vec3.ZERO),
                zeta - FastMath.asin(u.z()) / ARCSEC,
                sigma * sigma + curvature(),
                GATE);
    }

    /** The variance of the second-order terms, which reach 20 arcsec while the angles are uncertain by half a degree. */
    private double curvature() {
        return FastMath.pow(ARCSEC * (p[ANGLE][ANGLE] + p[ANGLE + 1][ANGLE + 1] + p[ANGLE + 2][ANGLE + 2]), 2);
    }

    private boolean update(double[] h, double residual, double variance, double gate) {
        double[] ph = new double[STATES];
        double spread = variance;
        for (int i = 0; i < STATES; i++) {
            ph[i] = dot(p[i], h);
            spread += h[i] * ph[i];
        }
        if (residual * residual > gate * gate * spread) {
            return false;
        }
        // (I - K H) P (I - K H)' + K R K', multiplied out.
        double[] change = new double[STATES];
        for (int i = 0; i < STATES; i++) {
            double gain = ph[i] / spread;
            change[i] = gain * residual;
            for (int j = 0; j < STATES; j++) {
                double other = ph[j] / spread;
                p[i][j] += gain * other * spread - (gain * ph[j] + ph[i] * other);
            }
        }
        attitude = attitude.times(Quat.ofRotation(part(change, ANGLE).times(ARCSEC)));
        rate = rate.plus(part(change, RATE));
        drift = drift.plus(part(change, DRIFT));
        return true;
    }

    private void transform() {
        transition.move(p);
        for (int i = 0; i < STATES; i++) {
            for (int j = 0; j < i; j++) {
                p[i][j] = (p[i][j] + p[j][i]) * 0.5;
                p[j][i] = p[i][j];
            }
        }
    }

    public Quat attitude() {
        return attitude;
    }

    public Vec3 rate() {
        return rate;
    }

    public Vec3 drift() {
        return drift;
    }

    /** The standard deviations of the three states from {@link #ANGLE}, {@link #RATE} or {@link #DRIFT} on. */
    public Vec3 sigma(int first) {
        return new Vec3(
                Math.sqrt(p[first][first]), Math.sqrt(p[first + 1][first + 1]), Math.sqrt(p[first + 2][first + 2]));
    }

    private static double[] row(Vec3 angle, Vec3 byRate, Vec3 byDrift) {
        return new double[] {
            angle.x(), angle.y(), angle.z(), byRate.x(), byRate.y(), byRate.z(), byDrift.x(), byDrift.y(), byDrift.z()
        };
    }

    private static Vec3 part(double[] values, int first) {
        return new Vec3(values[first], values[first + 1], values[first + 2]);
    }

    private static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }
}
