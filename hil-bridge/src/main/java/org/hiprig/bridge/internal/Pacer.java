package org.hiprig.bridge.internal;

import java.util.function.BooleanSupplier;

/** Ties simulated time to the real clock. Every deadline is counted from one origin, so lateness never adds up. */
public final class Pacer {
    /** A sleeping thread wakes late, so the last stretch before a deadline is spent awake. */
    private static final long LONGEST_SPIN_NANOS = 2_000_000;

    private static final double SPIN_S = 0.05;

    private final Pace pace;
    private final Inbox inbox;
    private long originNanos = System.nanoTime();

    public Pacer(Pace pace, Inbox inbox) {
        this.pace = pace;
        this.inbox = inbox;
    }

    public Pace pace() {
        return pace;
    }

    /** One on the same inbox, with a clock of its own. */
    public Pacer at(Pace other) {
        return new Pacer(other, inbox);
    }

    public Inbox inbox() {
        return inbox;
    }

    /** Makes the present moment a given simulated time. */
    public void startAt(double timeS) {
        originNanos = System.nanoTime() - pace.nanos(timeS);
    }

    /** The {@link System#nanoTime} of a simulated time. */
    public long nanosAt(double timeS) {
        return originNanos + pace.nanos(timeS);
    }

    /** The simulated time at a {@link System#nanoTime}. */
    public double timeS(long nanos) {
        return (double) (nanos - originNanos) / 1e9 * pace.speed();
    }

    /** Works the inbox until a simulated time, or until told to give up, and returns how many nanoseconds late it is. */
    public long await(double timeS, BooleanSupplier giveUp) {
        long deadline = nanosAt(timeS);
        if (inbox.workUntil(giveUp, deadline - Math.min(LONGEST_SPIN_NANOS, pace.nanos(SPIN_S)))) {
            return 0;
        }
        long now = System.nanoTime();
        while (now - deadline < 0) {
            Thread.onSpinWait();
            now = System.nanoTime();
        }
        return now - deadline;
    }
}
