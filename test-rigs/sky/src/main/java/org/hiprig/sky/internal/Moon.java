package org.hiprig.sky.internal;

import static org.hiprig.sky.internal.Angles.DEGREE;

import org.hipparchus.util.FastMath;

/** The Moon from the largest terms of its motion, good to about 0.3 deg: enough to close a shutter on. */
public final class Moon {
    private Moon() {}

    /** From the Earth's centre, in metres. */
    public static Vec3 position(Epoch epoch, double tS) {
        double days = epoch.daysFromJ2000(tS);
        double anomaly = (134.963 + 13.06499295 * days) * DEGREE;
        double elongation = (297.850 + 12.19074912 * days) * DEGREE;
        double fromNode = (93.272 + 13.22935024 * days) * DEGREE;
        double sunAnomaly = (357.529 + 0.98560028 * days) * DEGREE;
        double evection = 2 * elongation - anomaly;
        double longitudeDeg = 218.316
                + 13.17635823 * days
                + 6.289 * FastMath.sin(anomaly)
                + 1.274 * FastMath.sin(evection)
                + 0.658 * FastMath.sin(2 * elongation)
                + 0.214 * FastMath.sin(2 * anomaly)
                - 0.185 * FastMath.sin(sunAnomaly)
                - 0.114 * FastMath.sin(2 * fromNode);
        double latitudeDeg = 5.128 * FastMath.sin(fromNode)
                + 0.281 * FastMath.sin(anomaly + fromNode)
                + 0.278 * FastMath.sin(anomaly - fromNode)
                + 0.173 * FastMath.sin(2 * elongation - fromNode);
        double distanceKm = 385_001
                - 20_905 * FastMath.cos(anomaly)
                - 3699 * FastMath.cos(evection)
                - 2956 * FastMath.cos(2 * elongation);
        return Sun.ECLIPTIC
                .rotate(Vec3.direction(longitudeDeg * DEGREE, latitudeDeg * DEGREE))
                .times(1000 * distanceKm);
    }
}
