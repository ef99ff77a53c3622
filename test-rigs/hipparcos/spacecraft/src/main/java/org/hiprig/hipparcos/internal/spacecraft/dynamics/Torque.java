package org.hiprig.hipparcos.internal.spacecraft.dynamics;

/** The disturbance torques. */
public enum Torque {
    SOLAR,
    GRAVITY_GRADIENT,
    AERODYNAMIC,
    MAGNETIC,
    GYRO_MOMENTUM
}
