package org.hiprig.sky.internal;

import org.hipparchus.util.FastMath;

/**
 * Sunlight that the Earth scatters onto a flat surface. The disc is taken to be as bright all over as the ground below the spacecraft.
 *
 * @param sinRadius the sine of the Earth's angular radius
 * @param edgeOn the view factor of a surface that is edge-on to the nadir
 */
public record Earthshine(double sinRadius, double edgeOn) {
    /** As it is at a distance from the Earth's centre. */
    public static Earthshine at(double distanceM) {
        double sine = Math.min(1, Earth.RADIUS_M / distanceM);
        return new Earthshine(sine, (FastMath.asin(sine) - sine * Math.sqrt(1 - sine * sine)) / Math.PI);
    }

    /**
     * The view factor to the Earth of a surface whose normal has this cosine with the nadir. While the surface's plane cuts the disc,
     * it is the quartic that meets the exact value edge-on, and the exact value and slope at both ends.
     */
    public double viewFactor(double cosine) {
        double square = sinRadius * sinRadius;
        if (Math.abs(cosine) >= sinRadius) {
            return cosine > 0 ? square * cosine : 0;
        }
        double cube = square * sinRadius;
        double along = cosine * cosine / square;
        return square * cosine / 2 + edgeOn + along * (0.75 * cube - 2 * edgeOn + along * (edgeOn - cube / 4));
    }
}
