package org.hiprig.drivers.internal;

/** What a driver can find wrong with a device. */
public enum Finding {
    RESTART,

    /** Frozen, saturated, wild, stale or impossible. */
    BAD_SAMPLES,

    /** Its clock, or the rate of its frames, is not what the settings say. */
    CLOCK,

    ASSUMPTION;

    /** Is told of each. */
    public interface Listener {
        void found(Finding finding, String text);
    }
}
