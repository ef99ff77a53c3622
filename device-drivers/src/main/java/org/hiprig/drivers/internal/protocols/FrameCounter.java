package org.hiprig.drivers.internal.protocols;

/** Unwraps a small frame counter. It cannot see a gap of a whole turn or more; the clock mapping mends that. */
final class FrameCounter {
    private final int modulus;
    private int last = -1;
    private long count;

    FrameCounter(int modulus) {
        this.modulus = modulus;
    }

    /** The counts since the last new frame: -1 for the very first, and 0 for one that is repeated or has been overtaken. */
    int advance(int value) {
        int step = last < 0 ? -1 : Math.floorMod(value - last, modulus);
        if (step == 0 || step > modulus * 3L / 4) {
            return 0;
        }
        last = value;
        count += Math.max(0, step);
        return step;
    }

    /** The counts since the first frame. */
    long count() {
        return count;
    }
}
