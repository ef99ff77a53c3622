package org.hiprig.drivers.internal;

import java.util.Arrays;

/** Finds a star tracker that gives its last attitude again, though it has been moving or noisy. */
public final class AttitudeWatch {
    private static final int FEWEST_CHANGES = 5;

    private final Finding.Listener listener;
    private double[] last = {};
    private long changes;
    private long repeats;
    private long longest;

    public AttitudeWatch(Finding.Listener listener) {
        this.listener = listener;
    }

    /** Whether a quaternion is old news. A tracker that is read faster than it measures repeats a few, which is not reported. */
    public boolean isRepeat(double[] quaternion) {
        if (!Arrays.equals(quaternion, last)) {
            longest = isFrozen() || changes == 0 ? longest : Math.max(longest, repeats);
            last = quaternion;
            repeats = 0;
            changes++;
            return false;
        }
        boolean was = isFrozen();
        repeats++;
        if (isFrozen() && !was) {
            listener.found(Finding.BAD_SAMPLES, "its attitude is frozen");
        }
        return changes >= FEWEST_CHANGES;
    }

    public boolean isFrozen() {
        return changes >= FEWEST_CHANGES && repeats > 2 * longest + 2;
    }
}
