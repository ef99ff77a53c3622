package org.hiprig.hipparcos.internal.keys;

import org.hiprig.scenario.internal.Key;

/** What Hipparcos's calibrations and replays must know of a key. */
public enum KeyRole implements Key.Role {
    /** It is part of the filters' first state. */
    STARTS_FILTERS,
    /** The calibration flight before a run has it too: it is part of the sensors, the body or what the ground gets wrong. */
    CALIBRATED_WITH
}
