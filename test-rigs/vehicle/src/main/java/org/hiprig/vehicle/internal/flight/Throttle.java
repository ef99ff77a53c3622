package org.hiprig.vehicle.internal.flight;

/** Lets the first few of a kind of warning through, and then ever fewer. */
public final class Throttle {
    private static final int ALWAYS = 8;

    private long count;

    /** Counts one, and says whether to report it. */
    public boolean admit() {
        return ++count <= ALWAYS || Long.bitCount(count) == 1;
    }

    public long count() {
        return count;
    }
}
