package org.hiprig.obsw.internal.described.estimation;

import org.hiprig.obsw.internal.described.Description;
import org.hiprig.obsw.internal.described.Inputs;
import org.hiprig.obsw.internal.described.math.Vector;

/** Corrects the filter by the directions of the field and the Sun, and finds the attitude from them when it is lost or in doubt. */
final class CoarseFix {
    /** For how long the lasting error of a direction is assumed to stay the same. Within that time, more readings add nothing. */
    private static final double LASTING_S = 200;

    /** The same while no gyro works. The filter must then follow the readings closely, errors and all. */
    private static final double LASTING_WITHOUT_GYRO_S = 2;

    /** An estimate that has disagreed with a sensor for this long is replaced as soon as two directions agree with each other. */
    private static final double DOUBT_S = 60;

    final Acquisition acquisition = new Acquisition();
    private final Almanac almanac;
    private final FieldSense fieldSense;
    private final SunSense sunSense;
    private final Sighting field = new Sighting();
    private final Sighting sun = new Sighting();
    private final Vector expected = new Vector();
    private final Vector error = new Vector();
    private final Vector first = new Vector();
    private final Vector second = new Vector();
    private double fieldRefusedS;
    private double sunRefusedS;

    CoarseFix(Description description, FieldSense fieldSense) {
        this.fieldSense = fieldSense;
        almanac = new Almanac(description);
        sunSense = new SunSense(description);
    }

    void sight(Inputs in, Vector rate) {
        fieldSense.sight(in, almanac, field);
        sunSense.sight(in, almanac, rate, sun);
    }

    /** Gives the sightings to the filter, some seconds after the last. */
    void update(AttitudeFilter filter, double sinceS, boolean hasGyro) {
        double repeats = Math.max(1, (hasGyro ? LASTING_S : LASTING_WITHOUT_GYRO_S) / sinceS);
        if (field.seen) {
            fieldRefusedS = update(filter, field, repeats) ? 0 : fieldRefusedS + sinceS;
        }
        if (sun.seen) {
            sunRefusedS = update(filter, sun, repeats) ? 0 : sunRefusedS + sinceS;
        }
    }

    private boolean update(AttitudeFilter filter, Sighting sighting, double repeats) {
        filter.attitude.unrotate(expected.set(sighting.reference));
        error.setCross(sighting.body, expected);
        second.setCross(expected, first.setPerpendicular(expected));
        double spread = filter.variance(first) + filter.variance(second) + 2 * sighting.variance();
        if (sighting.body.dot(expected) < 0 || error.dot(error) > 16 * spread) {
            return false;
        }
        double variance = sighting.noise * sighting.noise + repeats * sighting.lastingError * sighting.lastingError;
        filter.measure(first, error.dot(first), variance);
        filter.measure(second, error.dot(second), variance);
        filter.correct();
        return true;
    }

    boolean isInDoubt() {
        return fieldRefusedS > DOUBT_S || sunRefusedS > DOUBT_S;
    }

    /** Returns whether {@link #acquisition} has found the attitude. */
    boolean acquire(double timeS) {
        boolean found = acquisition.find(field, sun, timeS);
        if (found) {
            trust();
        }
        return found;
    }

    /** Ends all doubt, since the estimate is new or has been confirmed. */
    void trust() {
        fieldRefusedS = 0;
        sunRefusedS = 0;
        acquisition.forget();
    }
}
