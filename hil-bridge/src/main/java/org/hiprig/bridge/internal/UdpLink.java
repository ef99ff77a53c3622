package org.hiprig.bridge.internal;

import io.netty.bootstrap.Bootstrap;
import io.netty.buffer.ByteBufUtil;
import io.netty.buffer.Unpooled;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelOption;
import io.netty.channel.EventLoopGroup;
import io.netty.channel.FixedRecvByteBufAllocator;
import io.netty.channel.SimpleChannelInboundHandler;
import io.netty.channel.socket.DatagramPacket;
import io.netty.channel.socket.nio.NioDatagramChannel;
import java.net.InetSocketAddress;

/** A UDP socket that speaks with one peer, and drops what anyone else sends. */
final class UdpLink implements Link {
    private static final int MAX_DATAGRAM_BYTES = 65_536;
    private static final int SOCKET_BUFFER_BYTES = 1 << 21;

    private final Channel channel;
    private final UdpPeer peer;

    UdpLink(EventLoopGroup group, InetSocketAddress local, UdpPeer peer, Receiver receiver) {
        this.peer = peer;
        ChannelFuture bound = new Bootstrap()
                .group(group)
                .channel(NioDatagramChannel.class)
                .option(ChannelOption.SO_RCVBUF, SOCKET_BUFFER_BYTES)
                .option(ChannelOption.RECVBUF_ALLOCATOR, new FixedRecvByteBufAllocator(MAX_DATAGRAM_BYTES))
                .handler(new Arrivals(peer, receiver))
                .bind(local)
                .awaitUninterruptibly();
        if (!bound.isSuccess()) {
            throw new LinkException(
                    "udp:" + local.getHostString() + ":" + local.getPort(),
                    "cannot listen there (" + bound.cause().getMessage() + ")",
                    "Name an address of this machine and a port that no other program has");
        }
        channel = bound.channel();
    }

    InetSocketAddress localAddress() {
        return (InetSocketAddress) channel.localAddress();
    }

    @Override
    @SuppressWarnings("FutureReturnValueIgnored") // A datagram that cannot be sent is lost, like any other.
    public void send(byte[] bytes) {
        InetSocketAddress to = peer.address();
        if (to != null && channel.isWritable()) {
            channel.writeAndFlush(new DatagramPacket(Unpooled.wrappedBuffer(bytes), to));
        }
    }

    @Override
    public String address() {
        return "udp:" + localAddress().getAddress().getHostAddress() + ":"
                + localAddress().getPort();
    }

    @Override
    public void close() {
        channel.close().awaitUninterruptibly();
    }

    private static final class Arrivals extends SimpleChannelInboundHandler<DatagramPacket> {
        private final UdpPeer peer;
        private final Receiver receiver;

        Arrivals(UdpPeer peer, Receiver receiver) {
            this.peer = peer;
            this.receiver = receiver;
        }

        @Override
        protected void channelRead0(ChannelHandlerContext context, DatagramPacket datagram) {
            long nanos = System.nanoTime();
            if (peer.admits(datagram.sender(), nanos)) {
                receiver.received(ByteBufUtil.getBytes(datagram.content()), nanos);
            } else {
                receiver.stranger();
            }
        }
    }
}
