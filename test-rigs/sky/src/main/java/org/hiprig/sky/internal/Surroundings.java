package org.hiprig.sky.internal;

import org.hipparchus.util.FastMath;
import org.hipparchus.util.SinCos;

/**
 * What is around the spacecraft at one time, in J2000 axes.
 *
 * @param sun unit vector to the Sun
 * @param sunPressure of full sunlight, in Pa
 * @param moon the Moon's position from the Earth's centre
 * @param dipole the Earth's magnetic dipole, as its field at the equator in tesla
 * @param earthVelocity about the Sun
 */
public record Surroundings(
        Vec3 position, Vec3 velocity, Vec3 sun, double sunPressure, Vec3 moon, Vec3 dipole, Vec3 earthVelocity) {
    private static final double SUN_RADIUS = 16 * Angles.ARCMIN;

    public double altitudeM() {
        return position.norm() - Earth.RADIUS_M;
    }

    /** The Earth's magnetic field, in tesla. */
    public Vec3 magneticField() {
        return Earth.magneticField(dipole, position);
    }

    /** The air's density, in kg/m3. */
    public double airDensity() {
        return altitudeM() >= Atmosphere.TOP_M ? 0 : Atmosphere.density(position, sun);
    }

    /** The share of the Sun's disc that the Earth leaves in view, taken as linear across the penumbra. */
    public double sunlight() {
        if (position.dot(sun) > 0 || position.cross(sun).norm() > Earth.RADIUS_M + 2 * SUN_RADIUS * position.norm()) {
            return 1;
        }
        double overLimb = position.times(-1).angleTo(sun) - FastMath.asin(Earth.RADIUS_M / position.norm());
        return Math.max(0, Math.min(1, 0.5 + overLimb / (2 * SUN_RADIUS)));
    }

    /** Whether the Earth's limb is within a margin of a unit direction, or the Earth covers it. */
    public boolean earthNear(Vec3 direction, SinCos margin) {
        double toLimb = Math.sqrt(position.dot(position) - Earth.RADIUS_M * Earth.RADIUS_M);
        return -position.dot(direction) > toLimb * margin.cos() - Earth.RADIUS_M * margin.sin();
    }

    /** Whether the Moon's centre is within a margin of a unit direction. */
    public boolean moonNear(Vec3 direction, SinCos margin) {
        Vec3 toMoon = moon.minus(position);
        return toMoon.dot(direction) > toMoon.norm() * margin.cos();
    }
}
