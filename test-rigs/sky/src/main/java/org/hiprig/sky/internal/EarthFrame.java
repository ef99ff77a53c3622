package org.hiprig.sky.internal;

import org.hipparchus.util.FastMath;
import org.hipparchus.util.SinCos;
import org.orekit.bodies.GeodeticPoint;
import org.orekit.bodies.OneAxisEllipsoid;
import org.orekit.frames.Frame;

/** Axes that turn with the Earth. UTC stands in for UT1 and the pole does not wander, which costs up to 15 arcsec. */
public final class EarthFrame {
    /** The WGS 84 ellipsoid. Orekit is handed positions in its own axes, so any frame serves. */
    static final OneAxisEllipsoid ELLIPSOID = new OneAxisEllipsoid(Earth.RADIUS_M, 1 / 298.257223563, Frame.getRoot());

    private EarthFrame() {}

    /**
     * Turns the Earth's axes into J2000 ones, by the precession of 1976, the two largest terms of nutation, and sidereal time. Orekit's
     * own frames interpolate from whichever date was asked for first, so their last bits would depend on the runs before.
     */
    public static Quat toJ2000(Epoch epoch, double tS) {
        double days = epoch.daysFromJ2000(tS);
        double t = days / 36_525;
        Quat precession = Quat.about(Vec3.Z, -(2306.2181 + 0.30188 * t) * t * Angles.ARCSEC)
                .times(Quat.about(Vec3.Y, (2004.3109 - 0.42665 * t) * t * Angles.ARCSEC))
                .times(Quat.about(Vec3.Z, -(2306.2181 + 1.09468 * t) * t * Angles.ARCSEC));
        SinCos node = FastMath.sinCos((125.045 - 1934.136 * t) * Angles.DEGREE);
        SinCos twiceSun = FastMath.sinCos((200.933 + 72_001.540 * t) * Angles.DEGREE);
        double inLongitude = -17.20 * node.sin() - 1.32 * twiceSun.sin();
        double inObliquity = 9.20 * node.cos() + 0.57 * twiceSun.cos();
        // The part of the nutation about the pole cancels against the equation of the equinoxes.
        Quat nutation = Quat.ofRotation(new Vec3(-inObliquity, 0.39778 * inLongitude, 0).times(Angles.ARCSEC));
        double siderealDeg = 280.46061837 + 360.98564736629 * days + 0.000387933 * t * t;
        return precession.times(nutation).times(Quat.about(Vec3.Z, Angles.wrap(siderealDeg * Angles.DEGREE)));
    }

    /** The position of a place in the Earth's axes, from its geodetic latitude and longitude and its height over the ellipsoid. */
    public static Vec3 place(double latitude, double longitude, double heightM) {
        return Vec3.of(ELLIPSOID
                .transform(new GeodeticPoint(latitude, longitude, heightM))
                .toArray());
    }
}
