package org.hiprig.console.internal;

import io.netty.bootstrap.ServerBootstrap;
import io.netty.buffer.Unpooled;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelInitializer;
import io.netty.channel.ChannelOption;
import io.netty.channel.EventLoopGroup;
import io.netty.channel.MultiThreadIoEventLoopGroup;
import io.netty.channel.WriteBufferWaterMark;
import io.netty.channel.group.ChannelGroup;
import io.netty.channel.group.DefaultChannelGroup;
import io.netty.channel.nio.NioIoHandler;
import io.netty.channel.socket.SocketChannel;
import io.netty.channel.socket.SocketProtocolFamily;
import io.netty.channel.socket.nio.NioServerSocketChannel;
import io.netty.handler.codec.http.HttpObjectAggregator;
import io.netty.handler.codec.http.HttpServerCodec;
import io.netty.handler.codec.http.websocketx.WebSocketFrameAggregator;
import io.netty.handler.codec.http.websocketx.WebSocketServerProtocolConfig;
import io.netty.handler.codec.http.websocketx.WebSocketServerProtocolHandler;
import io.netty.handler.timeout.ReadTimeoutHandler;
import io.netty.util.concurrent.DefaultThreadFactory;
import java.net.InetSocketAddress;
import java.nio.channels.spi.SelectorProvider;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.hiprig.bridge.internal.LinkException;

/** The console's HTTP and WebSocket server: loopback only, on one thread of its own. */
final class Server implements AutoCloseable {
    private static final int MOST_CONNECTIONS = 64;
    private static final int MOST_REQUEST_BYTES = 256 * 1024;
    private static final int SILENCE_S = 10;
    private static final long REFRESH_MS = 200;
    private static final WriteBufferWaterMark UNREAD_BYTES = new WriteBufferWaterMark(256 * 1024, 512 * 1024);
    private static final SecureRandom RANDOM = new SecureRandom();

    private final EventLoopGroup thread =
            new MultiThreadIoEventLoopGroup(1, new DefaultThreadFactory("console", true), NioIoHandler.newFactory());
    private final ChannelGroup connections = new DefaultChannelGroup(thread.next());
    private final String token = secret();
    private final int port;

    @SuppressWarnings("FutureReturnValueIgnored") // The refreshing ends with the thread.
    Server(int wantedPort, String page, Supplier<Viewer> viewers) {
        io.netty.channel.ChannelFactory<NioServerSocketChannel> ipv4 =
                () -> new NioServerSocketChannel(SelectorProvider.provider(), SocketProtocolFamily.INET);
        ChannelFuture bound = new ServerBootstrap()
                .group(thread)
                .channelFactory(ipv4)
                .childOption(ChannelOption.WRITE_BUFFER_WATER_MARK, UNREAD_BYTES)
                .childHandler(new ChannelInitializer<SocketChannel>() {
                    @Override
                    protected void initChannel(SocketChannel channel) {
                        accept(channel, page, viewers.get());
                    }
                })
                .bind("127.0.0.1", wantedPort)
                .awaitUninterruptibly();
        if (!bound.isSuccess()) {
            thread.shutdownGracefully(0, 1, TimeUnit.SECONDS);
            throw new LinkException(
                    "the console",
                    "cannot listen on port " + wantedPort + " (" + bound.cause().getMessage() + ")",
                    "Name another with --console-port, or leave that out");
        }
        port = ((InetSocketAddress) bound.channel().localAddress()).getPort();
        thread.scheduleWithFixedDelay(this::refresh, REFRESH_MS, REFRESH_MS, TimeUnit.MILLISECONDS);
    }

    @SuppressWarnings("FutureReturnValueIgnored") // A connection too many is simply closed.
    private void accept(SocketChannel channel, String page, Viewer viewer) {
        if (connections.size() >= MOST_CONNECTIONS) {
            channel.close();
            return;
        }
        connections.add(channel);
        channel.pipeline()
                .addLast(
                        new ReadTimeoutHandler(SILENCE_S),
                        new HttpServerCodec(),
                        new HttpObjectAggregator(0),
                        new AccessCheck(token, page),
                        new WebSocketServerProtocolHandler(WebSocketServerProtocolConfig.newBuilder()
                                .websocketPath(AccessCheck.SOCKET_PATH)
                                .checkStartsWith(true)
                                .maxFramePayloadLength(MOST_REQUEST_BYTES)
                                .forceCloseTimeoutMillis(500)
                                .build()),
                        new WebSocketFrameAggregator(MOST_REQUEST_BYTES),
                        viewer);
    }

    static String secret() {
        byte[] bytes = new byte[16];
        RANDOM.nextBytes(bytes);
        return HexFormat.of().formatHex(bytes);
    }

    String address() {
        return "http://127.0.0.1:" + port + "/?token=" + token;
    }

    private void refresh() {
        connections.forEach(channel -> channel.pipeline().fireUserEventTriggered(Viewer.REFRESH));
    }

    /** Pages get a second to take the last frame. A close frame follows it, since a client may drop what came just before a bare end. */
    @Override
    public void close() {
        thread.submit(this::refresh).awaitUninterruptibly();
        connections.writeAndFlush(Unpooled.EMPTY_BUFFER).awaitUninterruptibly(1, TimeUnit.SECONDS);
        connections.close().awaitUninterruptibly(1, TimeUnit.SECONDS);
        thread.shutdownGracefully(0, 1, TimeUnit.SECONDS).awaitUninterruptibly();
    }
}
