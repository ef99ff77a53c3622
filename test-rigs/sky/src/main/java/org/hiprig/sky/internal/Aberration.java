package org.hiprig.sky.internal;

/** The displacement of the stars by the observer's velocity, to first order: the next is under a milliarcsecond. */
public final class Aberration {
    private static final double LIGHT_M_S = 299_792_458;

    private Aberration() {}

    /** Where a star seems to be, for an observer with this velocity against the Sun in m/s. */
    public static Vec3 apparent(Vec3 direction, Vec3 velocity) {
        return direction.plus(1 / LIGHT_M_S, velocity).unit();
    }
}
