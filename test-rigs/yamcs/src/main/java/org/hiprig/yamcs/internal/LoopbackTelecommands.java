package org.hiprig.yamcs.internal;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.SocketException;
import org.yamcs.commanding.PreparedCommand;
import org.yamcs.tctm.UdpTcDataLink;

/** Yamcs's UDP telecommand link, but sending from loopback: the stock one binds every interface. */
public final class LoopbackTelecommands extends UdpTcDataLink {
    @Override
    protected void startUp() throws SocketException {
        socket = new DatagramSocket(0, InetAddress.getLoopbackAddress());
    }

    @Override
    public void uplinkCommand(PreparedCommand command) throws IOException {
        byte[] packet = postprocess(command);
        if (packet != null) {
            socket.send(new DatagramPacket(packet, packet.length, new InetSocketAddress(host, port)));
            dataOut(1, packet.length);
            ackCommand(command.getCommandId());
        }
    }
}
