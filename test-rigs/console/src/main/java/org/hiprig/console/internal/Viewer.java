package org.hiprig.console.internal;

import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.SimpleChannelInboundHandler;
import io.netty.handler.codec.http.websocketx.TextWebSocketFrame;
import io.netty.handler.codec.http.websocketx.WebSocketServerProtocolHandler;
import java.util.Optional;
import org.hiprig.input.internal.Entry;
import org.hiprig.input.internal.InputException;
import org.hiprig.input.internal.Node;
import org.hiprig.input.internal.YamlText;
import org.hiprig.output.internal.text.Json;

/** One open page. Each frame stands alone, so a page that reads slowly just gets fewer. */
final class Viewer extends SimpleChannelInboundHandler<TextWebSocketFrame> {
    /** As a user event: show the board if it has changed. */
    static final Object REFRESH = new Object();

    private final Board board;
    private final Requests requests;
    private boolean open;
    private int windowCycles;
    private long eventsSeen;
    private long shown = -1;

    Viewer(Board board, Requests requests) {
        this.board = board;
        windowCycles = board.windows().get(1);
        this.requests = requests;
    }

    @Override
    public void userEventTriggered(ChannelHandlerContext context, Object event) {
        open |= event instanceof WebSocketServerProtocolHandler.HandshakeComplete;
        refresh(context);
    }

    private void refresh(ChannelHandlerContext context) {
        long changes = board.changes();
        if (open && changes != shown && context.channel().isWritable()) {
            Board.Frame frame = board.frame(windowCycles, eventsSeen);
            shown = changes;
            eventsSeen = frame.events();
            send(context, frame.json());
        }
    }

    @Override
    protected void channelRead0(ChannelHandlerContext context, TextWebSocketFrame frame) {
        String form = "run";
        String error = "";
        try {
            // JSON is YAML, and that reader words its errors for people.
            Entry request = new Entry(YamlText.value(frame.text(), "the request"), "a request");
            form = request.optional("form").map(node -> node.text("form")).orElse(form);
            Optional<Node> window = request.optional("window");
            if (window.isPresent()) {
                windowCycles = window.get().whole("window", 1, Integer.MAX_VALUE);
            } else {
                requests.serve(request);
            }
        } catch (InputException e) {
            error = String.valueOf(e.getMessage()).replaceFirst("^the request: ", "");
        }
        send(context, Json.text(Json.object("form", form).with("error", error)));
        board.touch();
    }

    /** A page that does not read is not listened to either, so its answers cannot pile up. */
    @Override
    public void channelWritabilityChanged(ChannelHandlerContext context) {
        context.channel().config().setAutoRead(context.channel().isWritable());
    }

    @Override
    @SuppressWarnings("FutureReturnValueIgnored") // The connection is given up either way.
    public void exceptionCaught(ChannelHandlerContext context, Throwable cause) {
        context.close();
    }

    @SuppressWarnings("FutureReturnValueIgnored") // A page that has gone needs nothing.
    private static void send(ChannelHandlerContext context, String json) {
        context.writeAndFlush(new TextWebSocketFrame(json));
    }
}
