package org.hiprig.bridge.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/**
 * Drops what an adapter or a serial server had stored up before a link was opened. That comes in a rush, ahead of a steady
 * stream, so the first bytes are held until the stream has shown its pace. A rush that nothing follows is kept.
 */
final class Backlog implements Receiver {
    private static final long RUSH_NANOS = 50_000_000;
    private static final long WATCH_NANOS = 200_000_000;

    /** A rush is over this many times what the stream brings in as long, and over a few frames. */
    private static final int RUSH_FACTOR = 3;

    private static final int LEAST_BYTES = 200;

    private record Piece(byte[] bytes, long nanos) {}

    private final Receiver next;
    private final List<Piece> held = new ArrayList<>();
    private CompletableFuture<Void> decided = new CompletableFuture<>();
    private long openedNanos = System.nanoTime();
    private int heldBytes;

    Backlog(Receiver next) {
        this.next = next;
    }

    /** The port has just been opened. The future ends when bytes pass freely. */
    synchronized CompletableFuture<Void> watch() {
        CompletableFuture<Void> mine = new CompletableFuture<>();
        decided = mine;
        openedNanos = System.nanoTime();
        CompletableFuture.delayedExecutor(WATCH_NANOS, TimeUnit.NANOSECONDS).execute(() -> decide(mine));
        return mine;
    }

    private synchronized void decide(CompletableFuture<Void> watch) {
        if (watch.isDone()) {
            return;
        }
        long rushEnd = openedNanos + RUSH_NANOS;
        long rush = held.stream()
                .filter(piece -> piece.nanos - rushEnd < 0)
                .mapToLong(piece -> piece.bytes.length)
                .sum();
        boolean flowing = !held.isEmpty() && held.get(held.size() - 1).nanos - openedNanos > WATCH_NANOS / 2;
        boolean stale = flowing
                && rush > LEAST_BYTES + RUSH_FACTOR * (heldBytes - rush) * RUSH_NANOS / (WATCH_NANOS - RUSH_NANOS);
        if (stale) {
            next.warning("dropped " + rush + " bytes that had waited for the link to open");
        }
        held.stream()
                .filter(piece -> !stale || piece.nanos - rushEnd >= 0)
                .forEach(piece -> next.received(piece.bytes, piece.nanos));
        held.clear();
        heldBytes = 0;
        watch.complete(null);
    }

    @Override
    public synchronized void received(byte[] bytes, long nanos) {
        if (decided.isDone()) {
            next.received(bytes, nanos);
            return;
        }
        held.add(new Piece(bytes, nanos));
        heldBytes += bytes.length;
        if (heldBytes > Inbox.CAPACITY_BYTES / 4) {
            decide(decided);
        }
    }

    @Override
    @SuppressWarnings("FutureReturnValueIgnored") // After a reconnection nobody waits.
    public synchronized void connection(boolean up) {
        decide(decided);
        next.connection(up);
        if (up) {
            watch();
        }
    }

    @Override
    public void warning(String text) {
        next.warning(text);
    }
}
