package org.hiprig.bridge.internal;

import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.Locale;
import org.hiprig.input.internal.Place;
import org.jspecify.annotations.Nullable;

/** Where a link leads. Its text is what a user would write for it. */
public sealed interface LinkAddress {
    /** To a device that is emulated in this process. */
    record Emulated(Transport transport) implements LinkAddress {
        @Override
        public String toString() {
            return transport.name().toLowerCase(Locale.ROOT);
        }
    }

    /**
     * A UDP address: the peer's if this end speaks first, otherwise the one to listen on.
     *
     * @param peer when listening, the only sender to accept (port 0 for any); null for whoever speaks first
     */
    record Udp(InetSocketAddress address, @Nullable InetSocketAddress peer) implements LinkAddress {
        @Override
        public String toString() {
            return "udp:" + address.getHostString() + ":" + address.getPort();
        }
    }

    /** A TCP address: the server's to connect to, or the one to serve on. */
    record Tcp(InetSocketAddress address) implements LinkAddress {
        @Override
        public String toString() {
            return "tcp:" + address.getHostString() + ":" + address.getPort();
        }
    }

    /** A serial port. */
    record Serial(String port, int baud, SerialFormat format) implements LinkAddress {
        public Serial withBaud(int other) {
            return new Serial(port, other, format);
        }

        @Override
        public String toString() {
            return "serial:" + port;
        }
    }

    /** A file of the bytes that a device once sent. */
    record Capture(Path file) implements LinkAddress {
        @Override
        public String toString() {
            return "file:" + file;
        }
    }

    /** Whether it leads outside this process, and to something that is there now. */
    default boolean isLive() {
        return !(this instanceof Emulated || this instanceof Capture);
    }

    /** Reads a link as a user writes it. */
    static LinkAddress parse(String text, Place place) {
        return new LinkParser(text.strip(), place).parse();
    }
}
