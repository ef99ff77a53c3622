package org.hiprig.console.internal;

import io.netty.buffer.Unpooled;
import io.netty.channel.ChannelFutureListener;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.SimpleChannelInboundHandler;
import io.netty.handler.codec.http.DefaultFullHttpResponse;
import io.netty.handler.codec.http.FullHttpRequest;
import io.netty.handler.codec.http.FullHttpResponse;
import io.netty.handler.codec.http.HttpMethod;
import io.netty.handler.codec.http.HttpResponseStatus;
import io.netty.handler.codec.http.HttpVersion;
import io.netty.handler.codec.http.QueryStringDecoder;
import io.netty.handler.timeout.ReadTimeoutHandler;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.List;
import java.util.Locale;

/** Checks a connection's one request. It answers with the page, lets it through to the WebSocket, or refuses it. */
final class AccessCheck extends SimpleChannelInboundHandler<FullHttpRequest> {
    static final String SOCKET_PATH = "/live";

    private static final String POLICY =
            "default-src 'none'; script-src 'nonce-%1$s'; style-src 'nonce-%1$s'; img-src data:; connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

    private final String token;
    private final String page;

    AccessCheck(String token, String page) {
        this.token = token;
        this.page = page;
    }

    @Override
    protected void channelRead0(ChannelHandlerContext context, FullHttpRequest request) {
        int port = ((InetSocketAddress) context.channel().localAddress()).getPort();
        if (!request.decoderResult().isSuccess()) {
            refuse(context, HttpResponseStatus.BAD_REQUEST, "This is no HTTP request, or too long a one.");
        } else if (!isFromHere(request, port)) {
            refuse(
                    context,
                    HttpResponseStatus.FORBIDDEN,
                    "The console serves only its own page, at 127.0.0.1 or localhost.");
        } else if (!hasToken(request)) {
            refuse(context, HttpResponseStatus.FORBIDDEN, "Open the address that hiprig printed, with its token.");
        } else if (!request.method().equals(HttpMethod.GET)) {
            refuse(context, HttpResponseStatus.METHOD_NOT_ALLOWED, "The console takes GET alone.");
        } else {
            admit(context, request, new QueryStringDecoder(request.uri()).rawPath());
        }
    }

    private void admit(ChannelHandlerContext context, FullHttpRequest request, String path) {
        if (path.equals("/")) {
            String nonce = Server.secret();
            answer(
                    context,
                    HttpResponseStatus.OK,
                    "text/html",
                    page.replace(ConsolePage.NONCE, "<script nonce=\"" + nonce + "\">")
                            .replace(ConsolePage.STYLE_NONCE, "<style nonce=\"" + nonce + "\">"),
                    nonce);
        } else if (path.equals(SOCKET_PATH) && request.headers().containsValue("upgrade", "websocket", true)) {
            context.pipeline().remove(ReadTimeoutHandler.class);
            context.fireChannelRead(request.retain());
        } else {
            refuse(context, HttpResponseStatus.NOT_FOUND, "The console has one page, at /.");
        }
    }

    /** Another name for this machine is how a foreign site would reach it, by rebinding its own DNS name. */
    private static boolean isFromHere(FullHttpRequest request, int port) {
        List<String> hosts = request.headers().getAll("host");
        String suffix = port == 80 ? "" : ":" + port;
        return hosts.size() == 1
                && List.of("127.0.0.1" + suffix, "localhost" + suffix)
                        .contains(hosts.get(0).toLowerCase(Locale.ROOT))
                && request.headers().getAll("origin").stream()
                        .allMatch(origin -> origin.equalsIgnoreCase("http://" + hosts.get(0)));
    }

    private boolean hasToken(FullHttpRequest request) {
        return MessageDigest.isEqual(
                ("token=" + token).getBytes(StandardCharsets.UTF_8),
                new QueryStringDecoder(request.uri()).rawQuery().getBytes(StandardCharsets.UTF_8));
    }

    private static void refuse(ChannelHandlerContext context, HttpResponseStatus status, String why) {
        answer(context, status, "text/plain", why + "\n", Server.secret());
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The connection closes whether or not the answer got through.
    private static void answer(
            ChannelHandlerContext context, HttpResponseStatus status, String type, String body, String nonce) {
        FullHttpResponse response = new DefaultFullHttpResponse(
                HttpVersion.HTTP_1_1, status, Unpooled.copiedBuffer(body, StandardCharsets.UTF_8));
        response.headers()
                .set("content-type", type + "; charset=utf-8")
                .set("content-length", response.content().readableBytes())
                .set("content-security-policy", POLICY.formatted(nonce))
                .set("x-content-type-options", "nosniff")
                .set("referrer-policy", "no-referrer")
                .set("cache-control", "no-store")
                .set("connection", "close");
        context.writeAndFlush(response).addListener(ChannelFutureListener.CLOSE);
    }
}
