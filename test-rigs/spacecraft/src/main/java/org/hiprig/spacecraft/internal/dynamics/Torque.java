package org.hiprig.spacecraft.internal.dynamics;

/** The disturbance torques. */
public enum Torque {
    SOLAR,
    GRAVITY_GRADIENT,
    AERODYNAMIC,
    MAGNETIC,
    GYRO_MOMENTUM
}
