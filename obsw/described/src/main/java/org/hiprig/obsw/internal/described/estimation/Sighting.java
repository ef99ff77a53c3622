package org.hiprig.obsw.internal.described.estimation;

import org.hiprig.obsw.internal.described.math.Vector;

/** A direction that is both measured in body axes and known in J2000. */
final class Sighting {
    final Vector body = new Vector();
    final Vector reference = new Vector();

    /** The standard deviations of the part of its error that is new in each reading, and of the part that lasts. */
    double noise;

    double lastingError;
    boolean seen;

    void set(Sighting other) {
        body.set(other.body);
        reference.set(other.reference);
        noise = other.noise;
        lastingError = other.lastingError;
        seen = other.seen;
    }

    double variance() {
        return noise * noise + lastingError * lastingError;
    }
}
