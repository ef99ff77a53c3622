package org.hiprig.obsw.internal.hipparcos;

/** The inputs that consist of an age and a fixed number of values. Recordings name them by position, so a new one goes last. */
public enum TimedInput {
    /** The quaternion x, y, z, w that turns tracker vectors into J2000 ones. */
    TRACKER(4),
    /** A star's direction x, y, z in J2000, then its azimuth and height in the body, in radians. */
    INSTRUMENT(5);

    private final int size;

    TimedInput(int size) {
        this.size = size;
    }

    /** How many values it has. */
    public int size() {
        return size;
    }
}
