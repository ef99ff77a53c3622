package org.hiprig.drivers.internal;

/** What has come in on a link. */
public final class FrameCounts {
    private long good;
    private long invalid;
    private long corrupt;
    private long lost;

    public void countGood() {
        good++;
    }

    public void countInvalid() {
        invalid++;
    }

    /** Those of the good frames whose measurement could not be used. */
    public long invalid() {
        return invalid;
    }

    public void countCorrupt() {
        corrupt++;
    }

    /** Negative when a frame that was given up turns out only to be late. */
    public void countLost(long frames) {
        lost += frames;
    }

    /** Frames with a sound checksum. */
    public long good() {
        return good;
    }

    /** Runs of bytes that began like a frame, or stood where one was due, and were not one. */
    public long corrupt() {
        return corrupt;
    }

    /** Frames that the sender's counter shows never to have come whole. */
    public long lost() {
        return lost;
    }
}
