package org.hiprig.scenario.internal;

/** How far the simulated world departs from what the flight software and the ground assume of it. */
public enum WorldKind {
    /** Every geometry and model is exactly as assumed. */
    IDEAL,
    REALISTIC,
    HARSH
}
