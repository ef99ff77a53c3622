package org.hiprig.sky.internal;

/** The Earth's size, gravity and magnetic field. */
public final class Earth {
    public static final double RADIUS_M = 6_378_137;
    public static final double MU_M3_S2 = 3.986004e14;

    public static final double RATE_RAD_S = 7.292115e-5;
    private static final double J2 = 1.08262668e-3;
    private static final double MAGNETIC_RADIUS_M = 6_371_200;
    /** The degree-one Gauss coefficients g11, h11 and g10 of 1990, in tesla. */
    private static final Vec3 DIPOLE = new Vec3(-1848e-9, 5406e-9, -29_775e-9);

    private Earth() {}

    static Vec3 gravity(Vec3 position, boolean oblate) {
        double square = position.dot(position);
        double central = -MU_M3_S2 / (square * Math.sqrt(square));
        if (!oblate) {
            return position.times(central);
        }
        double bulge = 1.5 * J2 * RADIUS_M * RADIUS_M / square;
        double sinLatitudeSquared = position.z() * position.z() / square;
        return position.times(central * (1 + bulge * (1 - 5 * sinLatitudeSquared)))
                .plus(2 * central * bulge * position.z(), Vec3.Z);
    }

    /** The tilted dipole, turned with the Earth. */
    public static Vec3 dipole(Epoch epoch, double tS) {
        double siderealAngle = (280.46061837 + 360.98564736629 * epoch.daysFromJ2000(tS)) * Angles.DEGREE;
        return Quat.about(Vec3.Z, Angles.wrap(siderealAngle)).rotate(DIPOLE);
    }

    /** The dipole's field at a position, in tesla. */
    static Vec3 magneticField(Vec3 dipole, Vec3 position) {
        double distance = position.norm();
        double ratio = MAGNETIC_RADIUS_M / distance;
        return position.times(3 * dipole.dot(position) / (distance * distance))
                .minus(dipole)
                .times(ratio * ratio * ratio);
    }
}
