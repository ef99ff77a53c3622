package org.hiprig.bridge.internal;

import java.net.InetSocketAddress;
import org.jspecify.annotations.Nullable;

/** Whom a UDP link speaks with: the configured address, or else whoever speaks first. */
final class UdpPeer {
    /** After such a silence, a peer that was not fully configured may come back from another port. */
    private static final long FORGOTTEN_NANOS = 3_000_000_000L;

    private volatile @Nullable InetSocketAddress configured;
    private volatile @Nullable InetSocketAddress current;
    private long lastHeardNanos;
    private long loyalNanos = FORGOTTEN_NANOS;

    /** Null stands for any sender, and port 0 for any port of that host. */
    UdpPeer(@Nullable InetSocketAddress configured) {
        this.configured = configured;
        current = configured != null && configured.getPort() != 0 ? configured : null;
    }

    /** For a socket that never answers: any allowed sender may speak at any time. */
    UdpPeer shared() {
        loyalNanos = Long.MIN_VALUE;
        return this;
    }

    /** Configures the peer once its port is known. */
    void fix(InetSocketAddress peer) {
        configured = peer;
        current = peer;
    }

    /** For the socket's thread alone. */
    boolean admits(InetSocketAddress sender, long nanos) {
        InetSocketAddress wanted = configured;
        boolean allowed = wanted == null
                || (wanted.getAddress().equals(sender.getAddress())
                        && (wanted.getPort() == 0 || wanted.getPort() == sender.getPort()));
        if (!allowed || (current != null && !sender.equals(current) && nanos - lastHeardNanos < loyalNanos)) {
            return false;
        }
        current = sender;
        lastHeardNanos = nanos;
        return true;
    }

    @Nullable
    InetSocketAddress address() {
        return current;
    }
}
