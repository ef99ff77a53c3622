package org.hiprig.bridge.internal;

import java.util.Arrays;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.locks.LockSupport;

/** A link on a port, which it opens again whenever that has gone. */
final class ReopeningLink implements Link {
    private static final long REOPEN_NANOS = 100_000_000;
    private static final long CROWDED_NANOS = 1_000_000;

    private final Port port;

    private final Inbox inbox;
    private final Receiver receiver;

    /** Writing has its own thread because a write blocks while the peer does not read. */
    private final BlockingQueue<byte[]> outgoing = new ArrayBlockingQueue<>(1 << 16);

    private final Thread writer;
    private volatile boolean closed;

    ReopeningLink(Port port, Inbox inbox, Receiver receiver) {
        this.port = port;

        this.inbox = inbox;
        this.receiver = receiver;
        writer = Links.daemon("port-write", this::write);
        Links.daemon("port-read", this::read);
    }

    private void read() {
        byte[] buffer = new byte[16_384];
        while (!closed) {
            if (inbox.isCrowded()) {
                LockSupport.parkNanos(CROWDED_NANOS);
                continue;
            }
            int count = port.read(buffer);
            if (count > 0) {
                receiver.received(Arrays.copyOf(buffer, count), System.nanoTime());
            } else if (count < 0 && !closed) {
                receiver.connection(false);
                port.close();
                reopen();
            }
        }
        port.close();
    }

    private void reopen() {
        boolean warned = false;
        while (!closed) {
            // A server that takes a connection only to drop it must not be hammered.
            LockSupport.parkNanos(REOPEN_NANOS);
            try {
                port.open();
                receiver.connection(true);
                return;
            } catch (LinkException.OtherDevice other) {
                if (!warned) {
                    receiver.warning(other.why());
                    warned = true;
                }
            } catch (LinkException stillGone) {
                port.close();
            }
        }
    }

    private void write() {
        try {
            while (!closed) {
                port.write(outgoing.take());
            }
        } catch (InterruptedException closing) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void send(byte[] bytes) {
        outgoing.offer(bytes);
    }

    @Override
    public void close() {
        closed = true;
        writer.interrupt();
        port.close();
    }
}
