package org.hiprig.obsw.internal.described.estimation;

import org.hiprig.obsw.internal.described.DataSheet;
import org.hiprig.obsw.internal.described.Inputs;
import org.hiprig.obsw.internal.described.math.Rotation;
import org.hiprig.obsw.internal.described.math.Vector;

/** One star tracker's readings as attitudes of the body. */
final class Tracker {
    /** A reading is believed up to six sigma and this angle from the estimate. It leaves room for the mountings of two trackers. */
    private static final double LEEWAY = 0.1 * SensorPort.DEGREE;

    private static final double LEAST_NOISE = 0.1 * SensorPort.ARCSEC;

    /** The attitude of the body now, as its last reading gives it. */
    final Rotation attitude = new Rotation();

    private final SensorPort port;
    private final Rotation toTracker;
    private final Vector[] axes = {new Vector().set(1, 0, 0), new Vector().set(0, 1, 0), new Vector().set(0, 0, 1)};
    private final double[] variances = new double[3];
    private final Rotation step = new Rotation();
    private final Vector error = new Vector();
    private double ageS;

    Tracker(DataSheet sheet, double cycleS) {
        port = new SensorPort(sheet, 4, cycleS, "white_arcsec");
        toTracker = sheet.mounting().invert();
        for (int axis = 0; axis < 3; axis++) {
            port.mounting.rotate(axes[axis]);
            double white = Math.max(LEAST_NOISE, sheet.vector("white_arcsec").get(axis) * SensorPort.ARCSEC);
            double slow = sheet.vector("correlated_arcsec").get(axis) * SensorPort.ARCSEC;
            variances[axis] = white * white + slow * slow;
        }
    }

    /** Says whether there is a new reading, and carries it over its age at the body's rate. */
    boolean read(Inputs in, Vector rate) {
        if (port.read(in)) {
            ageS = in.units[port.sheet.first() + 5];
            attitude.set(port.values, 0).then(toTracker).then(step.setTurn(ageS, rate));
        }
        return port.fresh;
    }

    /** Gives the new reading to the filter, unless it is too far off to be believed. Returns whether it was taken. */
    boolean update(AttitudeFilter filter) {
        step.set(filter.attitude).invert().then(attitude).toVector(error);
        if (error.dot(error) > LEEWAY * LEEWAY) {
            for (int axis = 0; axis < 3; axis++) {
                if (Math.abs(error.dot(axes[axis]))
                        > LEEWAY + 6 * Math.sqrt(filter.variance(axes[axis]) + variances[axis])) {
                    return false;
                }
            }
        }
        double ofAge = ageS * ageS * filter.biasVariance() / 3;
        for (int axis = 0; axis < 3; axis++) {
            filter.measure(axes[axis], error.dot(axes[axis]), variances[axis] + ofAge);
        }
        filter.correct();
        return true;
    }
}
