package org.hiprig.bridge.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.Socket;
import java.net.SocketOption;
import java.util.List;
import jdk.net.ExtendedSocketOptions;

/** A TCP connection, made by this end or taken from a client. */
final class TcpPort implements Port {
    private static final int CONNECT_TIMEOUT_MS = 2000;

    /** A peer that lost its power closes nothing; it is given up after about three times this. */
    private static final int KEEP_ALIVE_S = 2;

    /** Gives the next connection. */
    interface Source {
        Socket next() throws IOException;
    }

    private final Object name;
    private final Source source;
    private volatile Socket socket = new Socket();

    TcpPort(Object name, Source source) {
        this.name = name;
        this.source = source;
    }

    static TcpPort to(LinkAddress.Tcp server) {
        return new TcpPort(server, () -> {
            Socket made = new Socket();
            made.connect(server.address(), CONNECT_TIMEOUT_MS);
            return made;
        });
    }

    @Override
    public void open() {
        try {
            Socket next = source.next();
            socket = next;
            next.setTcpNoDelay(true);
            next.setKeepAlive(true);
            for (SocketOption<Integer> option : List.of(
                    ExtendedSocketOptions.TCP_KEEPIDLE,
                    ExtendedSocketOptions.TCP_KEEPINTERVAL,
                    ExtendedSocketOptions.TCP_KEEPCOUNT)) {
                if (next.supportedOptions().contains(option)) {
                    next.setOption(option, KEEP_ALIVE_S);
                }
            }
        } catch (IOException e) {
            throw new LinkException(
                    name,
                    "cannot connect (" + e.getMessage() + ")",
                    "Check the address, and that the server is running and has no other client");
        }
    }

    @Override
    public int read(byte[] buffer) {
        try {
            return socket.getInputStream().read(buffer);
        } catch (IOException gone) {
            return -1;
        }
    }

    @Override
    public void write(byte[] bytes) {
        try {
            socket.getOutputStream().write(bytes);
        } catch (IOException gone) {
            // The reader finds that out too, and opens it again. Until then bytes are lost, as on a wire.
            return;
        }
    }

    @Override
    public void close() {
        try {
            socket.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
