package org.hiprig.bridge.internal;

import io.netty.channel.EventLoopGroup;
import io.netty.channel.MultiThreadIoEventLoopGroup;
import io.netty.channel.nio.NioIoHandler;
import io.netty.util.concurrent.DefaultThreadFactory;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Opens links, and closes them all at the end. Every receiver is called on the thread that works the inbox. */
public final class Links implements AutoCloseable {
    /** Both ends of a link inside this process. */
    public record Pair(Link flightEnd, Link deviceEnd) {}

    private static final int PTY_BAUD = 921_600;

    private final Inbox inbox = new Inbox();
    private final Deque<Link> opened = new ArrayDeque<>();
    private @Nullable EventLoopGroup sockets;

    public Inbox inbox() {
        return inbox;
    }

    /** A link between the flight software and a device emulated here. */
    public Pair pair(Transport transport, Receiver atFlightEnd, Receiver atDeviceEnd) {
        return switch (transport) {
            case DIRECT ->
                new Pair(
                        bytes -> atDeviceEnd.received(bytes, System.nanoTime()),
                        bytes -> atFlightEnd.received(bytes, System.nanoTime()));
            case UDP -> udpPair(atFlightEnd, atDeviceEnd);
            case SERIAL -> {
                PseudoTerminal terminal = pseudoTerminal(atDeviceEnd);
                yield new Pair(
                        listen(new LinkAddress.Serial(terminal.port(), PTY_BAUD, SerialFormat.USUAL), atFlightEnd),
                        terminal);
            }
        };
    }

    private Pair udpPair(Receiver atFlightEnd, Receiver atDeviceEnd) {
        InetSocketAddress anyPort = new InetSocketAddress(InetAddress.getLoopbackAddress(), 0);
        UdpPeer flightPeer = new UdpPeer(anyPort);
        UdpLink deviceEnd = udp(anyPort, flightPeer, atDeviceEnd);
        UdpLink flightEnd = udp(anyPort, new UdpPeer(deviceEnd.localAddress()), atFlightEnd);
        flightPeer.fix(flightEnd.localAddress());
        return new Pair(flightEnd, deviceEnd);
    }

    /** A link on which this end speaks first. It binds loopback unless the peer is elsewhere. */
    public Link connect(LinkAddress address, Receiver receiver) {
        if (address instanceof LinkAddress.Udp udp) {
            InetAddress host = udp.address().getAddress();
            InetAddress loopback = host instanceof Inet6Address ? host : InetAddress.getLoopbackAddress();
            return udp(
                    host.isLoopbackAddress() ? new InetSocketAddress(loopback, 0) : new InetSocketAddress(0),
                    new UdpPeer(udp.address()),
                    receiver);
        }
        return listen(address, receiver);
    }

    /** A link on which the other end speaks first. Over TCP this end is still the client. */
    public Link listen(LinkAddress address, Receiver receiver) {
        if (address instanceof LinkAddress.Udp udp) {
            return udp(udp.address(), new UdpPeer(udp.peer()), receiver);
        }
        return keep(new ReopeningLink(openPort(address), inbox, inbox.relayTo(receiver)));
    }

    /** The same for a sensor that sends unasked: nothing arrives that it sent before now. */
    public Link stream(LinkAddress address, Receiver receiver) {
        if (address instanceof LinkAddress.Udp) {
            return listen(address, receiver);
        }
        Port port = openPort(address);
        Backlog backlog = new Backlog(inbox.relayTo(receiver));
        CompletableFuture<Void> fresh = backlog.watch();
        Link link = keep(new ReopeningLink(port, inbox, backlog));
        fresh.join();
        return link;
    }

    private static Port openPort(LinkAddress address) {
        Port port = address instanceof LinkAddress.Tcp tcp
                ? TcpPort.to(tcp)
                : new SerialDevice((LinkAddress.Serial) address);
        port.open();
        return port;
    }

    /** A port that only receives, from any number of senders. */
    public Link collect(LinkAddress.Udp address, Receiver receiver) {
        return udp(address.address(), new UdpPeer(address.peer()).shared(), receiver);
    }

    /** Like {@link #listen}, for a program elsewhere to find: plain udp is any free port on loopback, plain serial a pseudo-terminal. */
    public Link offer(LinkAddress address, Receiver receiver) {
        if (address instanceof LinkAddress.Emulated emulated) {
            return emulated.transport() == Transport.SERIAL
                    ? pseudoTerminal(receiver)
                    : udp(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), new UdpPeer(null), receiver);
        }
        return address instanceof LinkAddress.Tcp tcp
                ? keep(new TcpServer(tcp, inbox, inbox.relayTo(receiver)))
                : listen(address, receiver);
    }

    /** A line for each serial port that the system knows of. */
    public static List<String> serialPorts() {
        return SerialDevice.ports();
    }

    public PseudoTerminal pseudoTerminal(Receiver receiver) {
        return keep(new PseudoTerminal(inbox.relayTo(receiver)));
    }

    private UdpLink udp(InetSocketAddress local, UdpPeer peer, Receiver receiver) {
        if (sockets == null) {
            sockets = new MultiThreadIoEventLoopGroup(
                    1, new DefaultThreadFactory("udp", true), NioIoHandler.newFactory());
        }
        return keep(new UdpLink(sockets, local, peer, inbox.relayTo(receiver)));
    }

    private <L extends Link> L keep(L link) {
        opened.push(link);
        return link;
    }

    static Thread daemon(String name, Runnable work) {
        Thread thread = new Thread(work, name);
        thread.setDaemon(true);
        thread.start();
        return thread;
    }

    @Override
    public void close() {
        while (!opened.isEmpty()) {
            opened.pop().close();
        }
        if (sockets != null) {
            sockets.shutdownGracefully(0, 1, TimeUnit.SECONDS).awaitUninterruptibly();
        }
    }
}
