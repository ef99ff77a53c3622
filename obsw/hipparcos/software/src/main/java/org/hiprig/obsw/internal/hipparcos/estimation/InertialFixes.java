package org.hiprig.obsw.internal.hipparcos.estimation;

import java.util.Arrays;
import org.hiprig.obsw.internal.hipparcos.Firing;
import org.hiprig.obsw.internal.hipparcos.SensorInputs;
import org.hiprig.obsw.internal.hipparcos.dictionary.Cycle;
import org.hiprig.obsw.internal.hipparcos.dictionary.FlightEvent;
import org.hiprig.obsw.internal.hipparcos.dictionary.Parameter;
import org.hiprig.obsw.internal.hipparcos.dictionary.Parameters;
import org.hiprig.obsw.internal.hipparcos.telemetry.Telemetry;

/** Corrects the gyroless filter with what the star tracker and the instrument measure against J2000. */
final class InertialFixes {
    private static final int AXES = Firing.AXES;
    /** After this many tracker readings in a row have been refused, it is the filter that is wrong. */
    private static final int LOST_AFTER = 5;
    /** A start with no prior: a degree, and a degree a second. */
    private static final double UNKNOWN = 3600;

    private final GyrolessFilter filter;
    private final Parameters parameters;
    private final Telemetry telemetry;
    private final Rotation predicted = new Rotation();
    private final Rotation measured = new Rotation();
    private final double[] miss = new double[AXES];
    private final double[] vector = new double[AXES];
    private int refusedInARow;
    private int outliers;

    InertialFixes(GyrolessFilter filter, Parameters parameters, Telemetry telemetry) {
        this.filter = filter;
        this.parameters = parameters;
        this.telemetry = telemetry;
    }

    /** True if the tracker's reading was used. */
    boolean apply(SensorInputs sensors) {
        boolean tracked = !Double.isNaN(sensors.trackerAgeS()) && takeTracker(sensors);
        if (!Double.isNaN(sensors.instrumentAgeS())) {
            takeInstrument(sensors);
        }
        return tracked;
    }

    int outliers() {
        return outliers;
    }

    /** Body to J2000, a time ago. */
    private Rotation lookBack(double ageS) {
        double[] rate = filter.motion.rate;
        return predicted.set(filter.law).times(filter.attitude).turn(-ageS * rate[0], -ageS * rate[1], -ageS * rate[2]);
    }

    private boolean takeTracker(SensorInputs sensors) {
        double ageS = sensors.trackerAgeS();
        measured.set(
                sensors.trackerQuaternion(0),
                sensors.trackerQuaternion(1),
                sensors.trackerQuaternion(2),
                sensors.trackerQuaternion(3));
        lookBack(ageS).times(filter.mounting).invert().times(measured).toVector(miss);
        boolean fits = true;
        for (int axis = 0; axis < AXES; axis++) {
            miss[axis] -=
                    filter.slow[GyrolessFilter.TRACKER_BIAS + axis] + filter.slow[GyrolessFilter.TRACKER_DRIFT + axis];
            fits &= fits(miss[axis], aimAtTracker(axis, ageS));
        }
        if (!fits) {
            outliers++;
            if (++refusedInARow == LOST_AFTER) {
                startFromTracker();
            }
            return false;
        }
        refusedInARow = 0;
        for (int axis = 0; axis < AXES; axis++) {
            filter.kalman.update(miss[axis], aimAtTracker(axis, ageS));
        }
        filter.fold();
        return true;
    }

    /** Lost in space: the attitude is the tracker's, and the next readings give the rate. */
    private void startFromTracker() {
        refusedInARow = 0;
        measured.times(predicted.set(filter.mounting).invert());
        predicted.set(filter.law).invert().times(measured).toAngles(vector);
        filter.restart(vector[0], vector[1], vector[2], 0, 0, 0);
        filter.forget(UNKNOWN, UNKNOWN);
        telemetry.event(FlightEvent.TRACKER_START, LOST_AFTER);
    }

    /** Sets the sensitivity for one tracker axis, and returns that axis's noise. */
    private double aimAtTracker(int axis, double ageS) {
        double[] sensitivity = filter.kalman.sensitivity;
        Arrays.fill(sensitivity, 0);
        for (int body = 0; body < AXES; body++) {
            filter.mounting.unrotate(
                    body == Firing.X ? 1 : 0, body == Firing.Y ? 1 : 0, body == Firing.Z ? 1 : 0, vector);
            aim(body, vector[axis], ageS);
        }
        sensitivity[GyrolessFilter.TRACKER_BIAS + axis] = 1;
        sensitivity[GyrolessFilter.TRACKER_DRIFT + axis] = 1;
        return Cycle.ARCSEC
                * parameters.get(
                        axis == Firing.Z
                                ? Parameter.TRACKER_WHITE_ABOUT_ARCSEC
                                : Parameter.TRACKER_WHITE_ACROSS_ARCSEC);
    }

    private void takeInstrument(SensorInputs sensors) {
        double ageS = sensors.instrumentAgeS();
        lookBack(ageS)
                .unrotate(sensors.instrumentStar(0), sensors.instrumentStar(1), sensors.instrumentStar(2), vector);
        double along = Series.wrap(sensors.instrumentAzimuth() - StrictMath.atan2(vector[1], vector[0]));
        double across = sensors.instrumentHeight()
                - StrictMath.atan2(vector[2], Math.sqrt(vector[0] * vector[0] + vector[1] * vector[1]));
        if (fits(along, aimAtStar(true, ageS)) && fits(across, aimAtStar(false, ageS))) {
            filter.kalman.update(along, aimAtStar(true, ageS));
            filter.kalman.update(across, aimAtStar(false, ageS));
            filter.fold();
        } else {
            outliers++;
        }
    }

    /** The same for a star's azimuth or its height, with its direction in the body in {@code vector}. */
    private double aimAtStar(boolean along, double ageS) {
        double level = Math.sqrt(vector[0] * vector[0] + vector[1] * vector[1]);
        Arrays.fill(filter.kalman.sensitivity, 0);
        aim(Firing.X, along ? vector[2] * vector[0] / (level * level) : -vector[1] / level, ageS);
        aim(Firing.Y, along ? vector[2] * vector[1] / (level * level) : vector[0] / level, ageS);
        aim(Firing.Z, along ? -1 : 0, ageS);
        return Cycle.ARCSEC
                * parameters.get(along ? Parameter.INSTRUMENT_ALONG_ARCSEC : Parameter.INSTRUMENT_ACROSS_ARCSEC);
    }

    private void aim(int axis, double share, double ageS) {
        filter.kalman.sensitivity[GyrolessFilter.ANGLE + axis] = share;
        filter.kalman.sensitivity[GyrolessFilter.RATE + axis] = -ageS * share;
    }

    /** False for NaN too. */
    private boolean fits(double innovation, double noise) {
        return Math.abs(innovation) <= parameters.get(Parameter.OUTLIER_SIGMAS) * filter.kalman.expected(noise);
    }
}
