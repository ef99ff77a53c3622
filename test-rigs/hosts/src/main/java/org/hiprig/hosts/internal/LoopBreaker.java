package org.hiprig.hosts.internal;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * Interrupts a thread that stays too long in one call. It counts that thread's processor time, so that a busy or sleeping machine
 * does not fail sound software. The interrupt never outlives the call.
 */
final class LoopBreaker implements AutoCloseable {
    private static final long LOOK_MS = 50;
    private static final long FIRED = -1;
    private static final ScheduledThreadPoolExecutor TIMER = new ScheduledThreadPoolExecutor(1, work -> {
        Thread thread = new Thread(work, "loop-breaker");
        thread.setDaemon(true);
        return thread;
    });

    /** Odd during a call. */
    private final AtomicLong state = new AtomicLong();

    private final double limitS;
    private final ScheduledFuture<?> looking;
    private volatile @Nullable Thread caller;
    private long calls;
    private long seen;
    private long seenAtNanos = -1;

    LoopBreaker(double limitS) {
        this.limitS = limitS;
        looking = TIMER.scheduleWithFixedDelay(this::look, LOOK_MS, LOOK_MS, TimeUnit.MILLISECONDS);
    }

    void enter() {
        if (calls == 0) {
            caller = Thread.currentThread();
        }
        state.lazySet(++calls);
    }

    void leave() {
        if (!state.compareAndSet(calls, ++calls)) {
            synchronized (this) {
                // The lock is free only once the interrupt has been set, so this clears it for good.
                boolean unused = Thread.interrupted();
            }
        }
    }

    boolean hasFired() {
        return state.get() == FIRED;
    }

    private synchronized void look() {
        long now = state.get();
        Thread thread = caller;
        if (now != seen || now % 2 != 1 || thread == null) {
            seen = now;
            seenAtNanos = -1;
            return;
        }
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        long nanos = threads.isThreadCpuTimeSupported() ? threads.getThreadCpuTime(thread.getId()) : System.nanoTime();
        seenAtNanos = seenAtNanos == -1 ? nanos : seenAtNanos;
        if ((double) (nanos - seenAtNanos) / 1e9 > limitS && state.compareAndSet(now, FIRED)) {
            thread.interrupt();
        }
    }

    @Override
    public void close() {
        looking.cancel(false);
    }
}
