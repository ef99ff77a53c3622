package org.hiprig.obsw.internal.described.estimation;

import org.hiprig.obsw.internal.described.math.Rotation;
import org.hiprig.obsw.internal.described.math.Vector;

/** Finds the attitude from two directions by the TRIAD method. One of them may be an earlier sighting, carried along by the gyro. */
final class Acquisition {
    /** Two directions must be at least 15 deg from parallel. */
    private static final double LARGEST_COS = 0.966;

    private static final double LONGEST_CARRIED_S = 900;

    /** What the gyro is assumed to add to the error of a carried direction. */
    private static final double CARRYING_ERROR = 3 * SensorPort.DEGREE;

    final Rotation attitude = new Rotation();

    /** The standard deviation of that attitude. */
    double sigma;

    private final Sighting carried = new Sighting();
    private final Rotation tilt = new Rotation();
    private final Vector normal = new Vector();
    private final Vector wanted = new Vector();
    private double carriedSinceS;

    /** The body has made a turn, as far as a gyro knows. */
    void follow(Rotation turn) {
        if (carried.seen) {
            turn.unrotate(carried.body);
        }
    }

    void forget() {
        carried.seen = false;
    }

    /** Returns whether the attitude was found. */
    boolean find(Sighting field, Sighting sun, double timeS) {
        boolean found =
                field.seen && sun.seen && (sun.variance() < field.variance() ? join(sun, field) : join(field, sun));
        carried.seen &= timeS - carriedSinceS < LONGEST_CARRIED_S;
        found = found || (field.seen && carried.seen && join(field, carried));
        if (found) {
            forget();
        } else if (field.seen && !carried.seen) {
            carried.set(field);
            carried.lastingError += CARRYING_ERROR;
            carriedSinceS = timeS;
        }
        return found;
    }

    /** Meets the first direction exactly, and turns about it to meet the second. Refuses two whose angle is not as it should be. */
    private boolean join(Sighting first, Sighting second) {
        double cos = first.reference.dot(second.reference);
        double measuredCos = first.body.dot(second.body);
        double sin = Math.sqrt(Math.max(0, 1 - cos * cos));
        double error = Math.sqrt(first.variance() + second.variance());
        if (Math.abs(cos) > LARGEST_COS
                || Math.abs(measuredCos) > LARGEST_COS
                || Math.abs(measuredCos - cos) > 3 * error * sin) {
            return false;
        }
        tilt.setBetween(first.body, first.reference, normal.setPerpendicular(first.body));
        tilt.rotate(normal.setCross(first.body, second.body).normalise());
        attitude.setBetween(
                        normal,
                        wanted.setCross(first.reference, second.reference).normalise(),
                        first.reference)
                .then(tilt);
        sigma = error / sin;
        return true;
    }
}
