package org.hiprig.obsw.internal.described.control;

import java.util.List;
import org.hiprig.obsw.internal.described.DataSheet;
import org.hiprig.obsw.internal.described.Description;
import org.hiprig.obsw.internal.described.Inputs;
import org.hiprig.obsw.internal.described.estimation.Estimator;
import org.hiprig.obsw.internal.described.math.Rotation;
import org.hiprig.obsw.internal.described.math.Vector;

/**
 * The rate that takes the body to its target: proportional to the error near it, and further off no faster than the actuators can
 * brake or the star trackers can follow.
 */
final class Slew {
    private static final double DEGREE = Math.PI / 180;
    private static final double FASTEST = 1.5 * DEGREE;

    /** The rate at which the body turns its sensors across the sky while it has a target and does not know its attitude. */
    private static final double SEARCH_RATE = 0.15 * DEGREE;

    /** The share of the actuators' acceleration that a slew counts on. */
    private static final double BRAKING_SHARE = 0.4;

    /** What the body's rate should be, and the acceleration of the target, both in body axes. */
    final Vector rate = new Vector();

    final Vector acceleration = new Vector();
    private final double cycleS;
    private final double fastest;
    private final Vector searchAxis;
    private final Rotation toTarget = new Rotation();
    private final Vector error = new Vector();
    private final Vector targetRateBefore = new Vector();

    Slew(Description description) {
        cycleS = description.cycleS();
        List<DataSheet> trackers = description.of("star-tracker");
        fastest = trackers.stream()
                .mapToDouble(sheet -> sheet.number("max_rate_deg_s") * DEGREE / 2)
                .reduce(FASTEST, Math::min);
        // A magnetometer needs no search: the orbit turns the field for it.
        searchAxis =
                trackers.isEmpty() ? new Vector() : trackers.get(0).mounting().rotate(new Vector().set(1, 0, 0));
    }

    /** {@code gain} is the rate for each radian of a small error; the actuators give an acceleration and can stop a rate. */
    void steer(Inputs in, Estimator estimator, double gain, double mostAcceleration, double mostRate) {
        rate.clear();
        acceleration.clear();
        if (in.hasTarget && !estimator.hasAttitude()) {
            rate.add(Math.min(SEARCH_RATE, mostRate), searchAxis);
        } else if (in.hasTarget) {
            double angle = toTarget.set(estimator.attitude())
                    .invert()
                    .then(in.target)
                    .toVector(error)
                    .norm();
            double braking = BRAKING_SHARE * mostAcceleration;
            double linearUpTo = braking / (gain * gain);
            error.scale(angle > linearUpTo ? Math.sqrt(braking * (2 * angle - linearUpTo)) / angle : gain);
            toTarget.rotate(rate.set(in.targetRate)).add(1, error.limit(Math.min(fastest, mostRate)));
            toTarget.rotate(acceleration.set(in.targetRate).add(-1, targetRateBefore))
                    .scale(1 / cycleS)
                    .limit(braking);
        }
        targetRateBefore.set(in.targetRate);
    }
}
