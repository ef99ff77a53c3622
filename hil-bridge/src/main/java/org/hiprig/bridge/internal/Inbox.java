package org.hiprig.bridge.internal;

import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;

/** Brings arrivals from the I/O threads, and tasks whose time has come, to the one thread that runs the cycle. */
public final class Inbox {
    /** Seconds of the fastest stream. Past this, arrivals are lost as on a wire, and the sequence counts show it. */
    private static final int CAPACITY = 16_384;

    static final int CAPACITY_BYTES = 8 << 20;

    private record Timed(long nanos, long order, Runnable task) {}

    private final BlockingQueue<Runnable> arrivals = new ArrayBlockingQueue<>(CAPACITY);
    private final PriorityQueue<Timed> timed =
            new PriorityQueue<>(Comparator.comparingLong(Timed::nanos).thenComparingLong(Timed::order));
    private final AtomicInteger waitingBytes = new AtomicInteger();
    private long scheduled;

    /** A receiver that any thread may call, and that passes everything on to {@code target} on the cycle's thread. */
    Receiver relayTo(Receiver target) {
        return new Receiver() {
            @Override
            public void received(byte[] bytes, long nanos) {
                Runnable delivery = () -> {
                    waitingBytes.addAndGet(-bytes.length);
                    target.received(bytes, nanos);
                };
                if (waitingBytes.addAndGet(bytes.length) > CAPACITY_BYTES || !arrivals.offer(delivery)) {
                    waitingBytes.addAndGet(-bytes.length);
                }
            }

            @Override
            public void connection(boolean up) {
                arrivals.offer(() -> target.connection(up));
            }

            @Override
            public void warning(String text) {
                arrivals.offer(() -> target.warning(text));
            }

            @Override
            public void stranger() {
                arrivals.offer(target::stranger);
            }
        };
    }

    /** Whether a link that can make its sender wait should do so now. Any thread may ask. */
    boolean isCrowded() {
        return waitingBytes.get() > CAPACITY_BYTES / 2 || arrivals.size() > CAPACITY / 2;
    }

    /** Makes {@link #workUntil} look at its condition again. Any thread may call it. */
    public void wake() {
        arrivals.offer(() -> {});
    }

    /** Runs a task at a time of {@link System#nanoTime}, or as soon after as the inbox is worked. */
    public void at(long nanos, Runnable task) {
        timed.add(new Timed(nanos, scheduled++, task));
    }

    /** Works until a condition holds (true) or a deadline has passed (false). What has already come is still taken. */
    public boolean workUntil(BooleanSupplier done, long deadlineNanos) {
        while (!done.getAsBoolean()) {
            long now = System.nanoTime();
            Timed next = timed.peek();
            if (next != null && next.nanos - Math.min(now, deadlineNanos) <= 0) {
                timed.remove().task.run();
            } else if (now - deadlineNanos >= 0) {
                for (int waiting = arrivals.size(); waiting > 0; waiting--) {
                    arrivals.remove().run();
                }
                return done.getAsBoolean();
            } else {
                runArrival((next == null ? deadlineNanos : Math.min(deadlineNanos, next.nanos)) - now);
            }
        }
        return true;
    }

    private void runArrival(long waitNanos) {
        try {
            Runnable arrival = arrivals.poll(waitNanos, TimeUnit.NANOSECONDS);
            if (arrival != null) {
                arrival.run();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new LinkException("links", "interrupted while waiting", "Run it again");
        }
    }
}
