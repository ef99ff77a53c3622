package org.hiprig.drivers.internal.protocols;

import org.hiprig.drivers.internal.DecoderReadings;

/** Unwraps a small frame counter. It cannot see a gap of a whole turn or more; the clock mapping mends that. */
final class FrameCounter {
    /** So many frames in a row that lie behind, and follow one another, are of a new start and were not overtaken. */
    private static final int BEHIND_FOR_A_RESTART = 4;

    private final int modulus;
    private int last = -1;
    private int lastBehind;
    private int behind;
    private long count;

    FrameCounter(int modulus) {
        this.modulus = modulus;
    }

    /**
     * The counts since the last new frame: -1 for the very first, and 0 for one that is repeated or has been overtaken. It
     * reports the frames that are lost, and a restart.
     */
    int advance(int value, DecoderReadings readings) {
        int step = last < 0 ? -1 : Math.floorMod(value - last, modulus);
        if (step > modulus * 3L / 4) {
            behind = value == (lastBehind + 1) % modulus ? behind + 1 : 1;
            lastBehind = value;
            if (behind < BEHIND_FOR_A_RESTART) {
                return 0;
            }
            readings.restarted("its frame counter went back");
            step = behind;
        }
        if (step != 0) {
            behind = 0;
            last = value;
            count += Math.max(0, step);
            readings.lost(Math.max(0, step - 1));
        }
        return step;
    }

    /** The counts since the first frame. */
    long count() {
        return count;
    }
}
