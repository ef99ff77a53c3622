package org.hiprig.drivers.internal;

/** Tells when a reading that has been noisy stays the same for far longer than it ever did. One that never had noise cannot be told. */
public final class FrozenWatch {
    private static final int FEWEST_CHANGES = 8;

    /** Noise turns back in two changes of three, and motion seldom. */
    private static final double LEAST_REVERSING = 0.4;

    /** The longest run is remembered for between so many changes and twice as many. */
    private static final int MEMORY = 300;

    /** A smaller change is the rounding of a sum or of a print-out, and no gyro's noise. */
    private static final double ROUNDING = 1e-10;

    private double last = Double.NaN;
    private double lastChange;
    private double reversing;
    private long changes;
    private int repeats;
    private int longest = 1;
    private int longestBefore = 1;

    /** Takes a reading in radians, or in rad/s. */
    public void take(double value) {
        if (Math.abs(value - last) <= ROUNDING) {
            repeats = Math.min(repeats + 1, Integer.MAX_VALUE - 1);
            return;
        }
        if (!isFrozen() && changes > 0) {
            longest = Math.max(longest, repeats + 1);
        }
        if (++changes % MEMORY == 0) {
            longestBefore = longest;
            longest = 1;
        }
        if (changes > 2) {
            reversing += (((value - last) * lastChange < 0 ? 1 : 0) - reversing) / (double) Math.min(changes - 2, 50);
        }
        lastChange = value - last;
        last = value;
        repeats = 0;
    }

    /** How often the last value has come again. */
    public int repeats() {
        return repeats;
    }

    public boolean isFrozen() {
        return changes >= FEWEST_CHANGES
                && reversing >= LEAST_REVERSING
                && repeats >= 6L * Math.max(longest, longestBefore) + 3;
    }
}
