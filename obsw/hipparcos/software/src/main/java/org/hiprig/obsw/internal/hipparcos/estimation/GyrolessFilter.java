package org.hiprig.obsw.internal.hipparcos.estimation;

import java.util.Arrays;
import org.hiprig.obsw.internal.hipparcos.Firing;
import org.hiprig.obsw.internal.hipparcos.dictionary.Cycle;
import org.hiprig.obsw.internal.hipparcos.dictionary.Filter;
import org.hiprig.obsw.internal.hipparcos.dictionary.Parameter;
import org.hiprig.obsw.internal.hipparcos.dictionary.Parameters;
import org.hiprig.obsw.internal.hipparcos.dictionary.Quality;
import org.hiprig.obsw.internal.hipparcos.dictionary.Slit;
import org.hiprig.obsw.internal.hipparcos.dictionary.ViewField;

/**
 * An extended Kalman filter that needs no gyro. It carries attitude, rate and the torque that it does not model, and the
 * star tracker's two slow errors, without which its covariance would be too hopeful. Each error is folded in and zeroed.
 */
public final class GyrolessFilter extends OnBoardFilter {
    /** Where each triple of the error state starts. */
    static final int ANGLE = 0;

    static final int RATE = 3;
    static final int TORQUE = 6;
    static final int TRACKER_BIAS = 9;
    static final int TRACKER_DRIFT = 12;
    private static final int STATES = 15;
    private static final int AXES = Firing.AXES;
    private static final double T = Cycle.SECONDS;
    /** How well a state from the ground or from another filter is taken to be known, in arcsec and seconds. */
    private static final double START_ANGLE = 10;

    private static final double START_RATE = 0.1;
    private static final double START_ACCELERATION = 0.01;
    /** The rate's standard deviation, in arcsec/s, above which a firing would be a guess. */
    private static final double SETTLED_RATE = 0.5;

    final ErrorState kalman = new ErrorState(STATES);
    /** Body to the scanning law's frame. */
    final Rotation attitude = new Rotation();
    /** The scanning law's frame to J2000. */
    final Rotation law = new Rotation();
    /** Tracker to body. */
    final Rotation mounting = new Rotation();

    final RigidMotion motion;
    /** From {@link #TORQUE} on: the unmodelled acceleration and the tracker's errors. */
    final double[] slow = new double[STATES];

    private final Parameters parameters;
    private final Rotation work = new Rotation();
    private final double[] angles = new double[AXES];
    private final double[] angleRates = new double[AXES];
    private final double[] vector = new double[AXES];
    /** The body's rate follows from the angles' only once the law's is known, in the next cycle. */
    private boolean rateIsDue;

    GyrolessFilter(Parameters parameters) {
        this.parameters = parameters;
        motion = new RigidMotion(parameters);
        setState(0, 0, 0, 0, 0, 0);
    }

    /** The last three are the angles' rates. */
    @Override
    void setState(double phi, double theta, double psi, double phiRate, double thetaRate, double psiRate) {
        attitude.set(0, 0, 0, 1)
                .turn(phi, 0, 0)
                .turn(0, theta, 0)
                .turn(0, 0, psi)
                .toAngles(angles);
        angleRates[Firing.X] = phiRate;
        angleRates[Firing.Y] = thetaRate;
        angleRates[Firing.Z] = psiRate;
        rateIsDue = true;
        forget(START_ANGLE, START_RATE);
    }

    /** Keeps attitude and rate, but trusts them only this far. */
    void forget(double angleArcsec, double rateArcsecS) {
        Arrays.fill(slow, 0);
        for (int axis = 0; axis < AXES; axis++) {
            kalman.reset(ANGLE + axis, angleArcsec * Cycle.ARCSEC);
            kalman.reset(RATE + axis, rateArcsecS * Cycle.ARCSEC);
            kalman.reset(TORQUE + axis, START_ACCELERATION * Cycle.ARCSEC);
            kalman.reset(TRACKER_BIAS + axis, radians(Parameter.TRACKER_BIAS_ARCSEC));
            kalman.reset(TRACKER_DRIFT + axis, trackerDrift(axis));
        }
    }

    @Override
    void takeOver(OnBoardFilter other) {
        restart(
                other.phi(),
                other.theta(),
                other.psi(),
                other.rate(Firing.X),
                other.rate(Firing.Y),
                other.rate(Firing.Z));
    }

    @Override
    void turnLaw(double angle) {
        attitude.set(work.set(0, 0, 0, 1).turn(0, 0, -angle).times(attitude)).toAngles(angles);
        law.turn(0, 0, angle);
    }

    @Override
    void propagate(GyroProjection gyros, double lawRateX, double lawRateY, Firing firing) {
        if (rateIsDue) {
            startRate(lawRateX, lawRateY);
        }
        for (int axis = 0; axis < AXES; axis++) {
            vector[axis] = slow[TORQUE + axis] + kick(firing, axis) / T;
        }
        motion.advance(vector);
        for (int axis = 0; axis < AXES; axis++) {
            // The step spread the firing over the cycle, but it came at the start.
            vector[axis] = kick(firing, axis) * (T - Math.abs(firing.rtc(axis)) * Cycle.RTC_S) / 2;
        }
        work.set(0, 0, 0, 1)
                .turn(-T * lawRateX, -T * lawRateY, -T * Cycle.SCAN_RATE)
                .times(attitude)
                .times(motion.turn);
        attitude.set(work.turn(vector[0], vector[1], vector[2])).toAngles(vector);
        for (int axis = 0; axis < AXES; axis++) {
            angleRates[axis] = Series.wrap(vector[axis] - angles[axis]) / T;
            angles[axis] = vector[axis];
        }
        propagateErrors(firing);
    }

    private void startRate(double lawRateX, double lawRateY) {
        rateIsDue = false;
        attitude.unrotate(lawRateX, lawRateY, Cycle.SCAN_RATE, motion.rate);
        work.set(0, 0, 0, 1)
                .turn(0, 0, psi())
                .unrotate(
                        angleRates[Firing.X] * Series.cosAnyAngle(theta()),
                        angleRates[Firing.Y],
                        angleRates[Firing.Z] + angleRates[Firing.X] * Series.sinAnyAngle(theta()),
                        vector);
        for (int axis = 0; axis < AXES; axis++) {
            motion.rate[axis] += vector[axis];
        }
    }

    private double kick(Firing firing, int axis) {
        return firing.rtc(axis) * Cycle.RTC_S * radians(Parameter.ofThruster(axis));
    }

    private void propagateErrors(Firing firing) {
        double[] rate = motion.rate;
        mounting.unrotate(rate[0], rate[1], rate[2], vector);
        double kept = StrictMath.exp(-parameters.get(Parameter.TRACKER_DECORRELATION_PER_DEG)
                * T
                * Math.toDegrees(Math.sqrt(vector[0] * vector[0] + vector[1] * vector[1])));
        double[][] f = kalman.transition;
        for (int axis = 0; axis < AXES; axis++) {
            int next = (axis + 1) % AXES;
            int last = (axis + 2) % AXES;
            for (int block = ANGLE; block < TRACKER_DRIFT; block += AXES) {
                f[block + axis][block + axis] = 1;
            }
            f[ANGLE + axis][ANGLE + next] = T * rate[last];
            f[ANGLE + axis][ANGLE + last] = -T * rate[next];
            f[ANGLE + axis][RATE + axis] = T;
            f[ANGLE + axis][TORQUE + axis] = T * T / 2;
            f[RATE + axis][RATE + next] = T * motion.coupling(axis) * rate[last];
            f[RATE + axis][RATE + last] = T * motion.coupling(axis) * rate[next];
            f[RATE + axis][TORQUE + axis] = T;
            f[TRACKER_DRIFT + axis][TRACKER_DRIFT + axis] = kept;
            double kickError = kick(firing, axis) * parameters.get(Parameter.THRUSTER_ERROR_PERCENT) / 100;
            kalman.addVariance(RATE + axis, kickError * kickError);
        }
        kalman.propagate();
        for (int axis = 0; axis < AXES; axis++) {
            double walk = radians(
                    axis == Firing.Z
                            ? Parameter.TORQUE_WALK_Z_ARCSEC_S2_SQRT_S
                            : Parameter.TORQUE_WALK_XY_ARCSEC_S2_SQRT_S);
            kalman.addVariance(TORQUE + axis, walk * walk * T);
            kalman.addVariance(TRACKER_DRIFT + axis, (1 - kept * kept) * trackerDrift(axis) * trackerDrift(axis));
            slow[TRACKER_DRIFT + axis] *= kept;
        }
    }

    /** Follows the law's frame through a cycle, whether or not the filter runs. */
    void advanceLaw(double lawRateX, double lawRateY) {
        law.turn(T * lawRateX, T * lawRateY, T * Cycle.SCAN_RATE);
    }

    @Override
    void correct(double innovation, ViewField field, Slit slit, Quality quality) {
        Arrays.fill(kalman.sensitivity, 0);
        kalman.sensitivity[ANGLE + Firing.X] = slit.slope() * field.sinAzimuth();
        kalman.sensitivity[ANGLE + Firing.Y] = -slit.slope() * field.cosAzimuth();
        kalman.sensitivity[ANGLE + Firing.Z] = 1;
        kalman.update(innovation, radians(Parameter.TRANSIT_NOISE_ARCSEC) * (slit == Slit.VERTICAL ? 1 : Math.sqrt(2)));
        fold();
    }

    void fold() {
        double[] error = kalman.error;
        attitude.turn(error[ANGLE], error[ANGLE + 1], error[ANGLE + 2]).toAngles(angles);
        for (int axis = 0; axis < AXES; axis++) {
            motion.rate[axis] += error[RATE + axis];
        }
        for (int state = TORQUE; state < STATES; state++) {
            slow[state] += error[state];
        }
        Arrays.fill(error, 0);
    }

    /** The gate opens as the covariance grows, up to the extended one. */
    @Override
    double gateArcsec(Parameters parameters) {
        double open = parameters.get(Parameter.OUTLIER_SIGMAS) * sigma(ANGLE) / Cycle.ARCSEC;
        return Math.min(
                parameters.get(Parameter.EXTENDED_GATE_ARCSEC),
                Math.max(parameters.get(Parameter.NARROW_GATE_ARCSEC), open));
    }

    /** Of a triple, all three axes together. */
    double sigma(int triple) {
        return Math.sqrt(kalman.variance(triple) + kalman.variance(triple + 1) + kalman.variance(triple + 2));
    }

    @Override
    public boolean isSettled() {
        return sigma(RATE) < SETTLED_RATE * Cycle.ARCSEC;
    }

    private double trackerDrift(int axis) {
        return radians(
                axis == Firing.Z
                        ? Parameter.TRACKER_CORRELATED_ABOUT_ARCSEC
                        : Parameter.TRACKER_CORRELATED_ACROSS_ARCSEC);
    }

    private double radians(Parameter parameter) {
        return parameters.get(parameter) * Cycle.ARCSEC;
    }

    /** About a body axis, in rad/s; NaN in the cycle of a restart. */
    public double bodyRate(int axis) {
        return rateIsDue ? Double.NaN : motion.rate[axis];
    }

    /** The estimated torque about an axis, in N m. */
    public double torque(int axis) {
        return slow[TORQUE + axis] * motion.inertia(axis);
    }

    /** Of the attitude about a body axis. */
    public double angleSigma(int axis) {
        return Math.sqrt(kalman.variance(ANGLE + axis));
    }

    @Override
    public Filter kind() {
        return Filter.GYROLESS;
    }

    @Override
    public double rate(int axis) {
        return angleRates[axis];
    }

    @Override
    public double phi() {
        return angles[Firing.X];
    }

    @Override
    public double theta() {
        return angles[Firing.Y];
    }

    @Override
    public double psi() {
        return angles[Firing.Z];
    }

    @Override
    public double dx() {
        return Double.NaN;
    }

    @Override
    public double dy() {
        return Double.NaN;
    }

    @Override
    public double dz() {
        return bodyRate(Firing.Z) - Cycle.SCAN_RATE;
    }
}
