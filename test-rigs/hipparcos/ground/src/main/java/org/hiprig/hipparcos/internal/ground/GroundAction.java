package org.hiprig.hipparcos.internal.ground;

/** What the ground can be told to do by itself. */
public enum GroundAction {
    /** Restart the monitor from the telemetry of the filter in control. */
    RESET_MONITOR,
    /** Calibrate Ad and Bd from the next two unbroken hours in lock, far from the Earth, and uplink them. */
    CALIBRATE_TORQUE_MODEL,
    /** Neither hear nor reach the spacecraft, whatever its altitude. */
    LOSE_SIGNAL,
    /** End one such loss. */
    REGAIN_SIGNAL
}
