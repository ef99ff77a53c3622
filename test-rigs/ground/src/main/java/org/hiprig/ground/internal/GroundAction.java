package org.hiprig.ground.internal;

/** What the ground can be told to do by itself. */
public enum GroundAction {
    /** Restart the monitor from the telemetry of the filter in control. */
    RESET_MONITOR
}
