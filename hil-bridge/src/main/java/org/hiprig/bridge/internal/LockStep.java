package org.hiprig.bridge.internal;

import java.util.function.BooleanSupplier;

/** Asks until answered. Requests and answers are safe to repeat, so a lossy link changes nothing but the time taken. */
public final class LockStep {
    /** The first wait for an answer on a link that is as fast as loopback. */
    public static final long FIRST_RETRY_NANOS = 2_000_000;

    private static final long LAST_RETRY_NANOS = 200_000_000;

    private LockStep() {}

    /** Returns false if there is still no answer after {@code patienceNanos}. */
    public static boolean exchange(
            Inbox inbox, Runnable ask, BooleanSupplier answered, long firstRetryNanos, long patienceNanos) {
        ask.run();
        return await(inbox, ask, answered, firstRetryNanos, patienceNanos);
    }

    /** The same when the first request has gone out already. */
    public static boolean await(
            Inbox inbox, Runnable ask, BooleanSupplier answered, long firstRetryNanos, long patienceNanos) {
        long giveUp = System.nanoTime() + patienceNanos;
        for (long retry = firstRetryNanos; ; retry = Math.max(retry, Math.min(retry + retry / 2, LAST_RETRY_NANOS))) {
            if (inbox.workUntil(answered, Math.min(giveUp, System.nanoTime() + retry))) {
                return true;
            }
            if (System.nanoTime() - giveUp >= 0) {
                return false;
            }
            ask.run();
        }
    }
}
