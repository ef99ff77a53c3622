package org.hiprig.hipparcos.internal.keys;

/** What a streaming gyro's or tracker's output stands for. */
public enum SensorMode {
    /** The spacecraft's motion, as on a rate table. */
    DIRECT,
    /** A unit at rest, whose errors are added to the simulated motion. */
    OVERLAY
}
