package org.hiprig.yamcs.internal;

import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.SocketException;
import org.yamcs.tctm.UdpTmDataLink;

/** Yamcs's UDP telemetry link, but on loopback alone: the stock one listens on every interface. */
public final class LoopbackTelemetry extends UdpTmDataLink {
    @Override
    public void doEnable() throws SocketException {
        tmSocket = new DatagramSocket(port, InetAddress.getLoopbackAddress());
        new Thread(this, linkName).start();
    }
}
