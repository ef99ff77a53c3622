package org.hiprig.described.internal.world;

/** A torque from the surroundings. */
public enum Disturbance {
    SOLAR,
    GRAVITY_GRADIENT,
    AERODYNAMIC,
    MAGNETIC;

    public boolean needsHull() {
        return this == SOLAR || this == AERODYNAMIC;
    }
}
