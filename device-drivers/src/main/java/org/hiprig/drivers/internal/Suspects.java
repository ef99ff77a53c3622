package org.hiprig.drivers.internal;

/** What becomes of samples that look frozen, saturated or wild. */
public enum Suspects {
    /** They are reported, and the device counts as missing. */
    REFUSE,

    /** They are reported, and go on to the flight software, whose own defences may be what is under test. */
    REPORT
}
