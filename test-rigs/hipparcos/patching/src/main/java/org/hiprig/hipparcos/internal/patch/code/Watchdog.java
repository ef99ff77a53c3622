package org.hiprig.hipparcos.internal.patch.code;

/**
 * Counts what a patch's code does on this thread, and times it out. Its clock is the count of steps (calls and turns of
 * loops), so that a time-out falls in the same cycle on every machine.
 */
public final class Watchdog {
    public static final long TIME_OUT_STEPS = 5_000_000;
    private static final ThreadLocal<Watchdog> OF_THREAD = ThreadLocal.withInitial(Watchdog::new);

    private long steps;
    private long allocations;

    private Watchdog() {}

    /** An error, so that code which catches exceptions does not swallow it. */
    static final class TimedOut extends Error {
        private static final long serialVersionUID = 1;

        TimedOut() {
            super("timed out after " + TIME_OUT_STEPS + " steps");
        }
    }

    /** Starts the counts of this thread again, for one call of the code. */
    public static Watchdog restart() {
        Watchdog watchdog = OF_THREAD.get();
        watchdog.steps = 0;
        watchdog.allocations = 0;
        return watchdog;
    }

    /** Called from a patch's code. */
    public static Watchdog ofThread() {
        return OF_THREAD.get();
    }

    /** Called from a patch's code. */
    public void step() {
        if (++steps > TIME_OUT_STEPS) {
            throw new TimedOut();
        }
    }

    /** Called from a patch's code. */
    public void allocate() {
        allocations++;
    }

    public long steps() {
        return steps;
    }

    public long allocations() {
        return allocations;
    }
}
