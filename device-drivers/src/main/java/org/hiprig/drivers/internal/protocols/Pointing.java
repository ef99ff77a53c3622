package org.hiprig.drivers.internal.protocols;

import static java.lang.StrictMath.atan2;
import static java.lang.StrictMath.cos;
import static java.lang.StrictMath.hypot;
import static java.lang.StrictMath.sin;

/**
 * A tracker's attitude as the right ascension and declination of its boresight, z, and a right-handed roll about that. At
 * no roll its x points east and its y north. That is the rotation about z, x and z by ra + 90 deg, 90 deg - dec and roll.
 */
final class Pointing {
    private Pointing() {}

    /** Scalar last; NaN for a declination that cannot be. */
    static double[] quaternion(double ra, double dec, double roll) {
        double half = Math.abs(dec) <= Math.PI / 2 + 1e-6 ? (Math.PI / 2 - dec) / 2 : Double.NaN;
        double sum = (ra + Math.PI / 2 + roll) / 2;
        double difference = (ra + Math.PI / 2 - roll) / 2;
        return new double[] {
            sin(half) * cos(difference), sin(half) * sin(difference), cos(half) * sin(sum), cos(half) * cos(sum)
        };
    }

    /** Right ascension, declination and roll. */
    static double[] angles(double x, double y, double z, double w) {
        double sum = atan2(z, w);
        double difference = atan2(y, x);
        return new double[] {
            (sum + difference + 3.5 * Math.PI) % (2 * Math.PI),
            Math.PI / 2 - 2 * atan2(hypot(x, y), hypot(z, w)),
            Math.IEEEremainder(sum - difference, 2 * Math.PI)
        };
    }
}
