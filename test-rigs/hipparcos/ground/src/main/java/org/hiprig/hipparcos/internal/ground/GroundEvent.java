package org.hiprig.hipparcos.internal.ground;

/** The steps of its own work that the ground reports. */
public enum GroundEvent {
    RECOVERY_START,
    OPERATORS_READY,
    GYRO_RATE,
    SCAN_RATE,
    RATE_CORRECTION,
    PHASE,
    CONVERGED,
    RECOVERY_RETRY,
    STATE_UPLINK,
    LOCK_CONFIRMED,
    RECOVERY_END,
    CALIBRATION_START,
    CALIBRATION_UPLINK,
    INITIAL_SEARCH,
    INITIAL_END
}
