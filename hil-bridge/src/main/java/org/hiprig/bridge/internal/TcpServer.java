package org.hiprig.bridge.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.ServerSocket;

/** Serves one TCP client at a time, as a serial server does. What is sent while there is none is lost. */
final class TcpServer implements Link {
    private final ServerSocket server;
    private final Link clients;

    TcpServer(LinkAddress.Tcp where, Inbox inbox, Receiver receiver) {
        try {
            server = new ServerSocket(
                    where.address().getPort(), 1, where.address().getAddress());
        } catch (IOException e) {
            throw new LinkException(
                    where,
                    "cannot listen there (" + e.getMessage() + ")",
                    "Name an address of this machine and a port that no other program has");
        }
        // That a client comes or goes is no trouble of a server's.
        clients = new ReopeningLink(
                new TcpPort(where, server::accept), inbox, (bytes, nanos) -> receiver.received(bytes, nanos));
    }

    @Override
    public void send(byte[] bytes) {
        clients.send(bytes);
    }

    @Override
    public String address() {
        return "tcp:" + server.getInetAddress().getHostAddress() + ":" + server.getLocalPort();
    }

    @Override
    public void close() {
        try (server) {
            clients.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
