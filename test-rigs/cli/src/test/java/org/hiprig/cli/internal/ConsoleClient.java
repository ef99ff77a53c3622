package org.hiprig.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.IntStream;

/** What the console's page does over its WebSocket, without a browser. */
final class ConsoleClient implements WebSocket.Listener {
    private static final ObjectMapper JSON = new ObjectMapper();

    private final BlockingQueue<JsonNode> answers = new LinkedBlockingQueue<>();
    private final StringBuilder part = new StringBuilder();
    private final WebSocket socket;
    private volatile JsonNode frame = JSON.createObjectNode();
    private volatile int closeStatus;

    ConsoleClient(String address) {
        socket = HttpClient.newHttpClient()
                .newWebSocketBuilder()
                .buildAsync(socketOf(address), this)
                .join();
    }

    static URI socketOf(String address) {
        return URI.create(address.replace("http:", "ws:").replace("/?", "/live?"));
    }

    @Override
    public CompletionStage<?> onText(WebSocket from, CharSequence text, boolean last) {
        part.append(text);
        if (last) {
            try {
                JsonNode message = JSON.readTree(part.toString());
                if (message.has("form")) {
                    answers.add(message);
                } else {
                    frame = message;
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            part.setLength(0);
        }
        from.request(1);
        return null;
    }

    @Override
    public CompletionStage<?> onClose(WebSocket from, int status, String reason) {
        closeStatus = status;
        return null;
    }

    /** Waits until the server has closed the socket, and returns the status that RFC 6455 gives such an end. */
    int closeStatus() {
        return await().until(() -> closeStatus, status -> status != 0);
    }

    /** Sends a request, and returns the error; empty if it was taken. */
    String ask(String request) {
        tell(request);
        return await().pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(2))
                .until(answers::poll, Objects::nonNull)
                .get("error")
                .asText();
    }

    void ok(String request) {
        assertThat(ask(request)).as(request).isEmpty();
    }

    void tell(String request) {
        socket.sendText(request, true).join();
    }

    JsonNode frame() {
        return frame;
    }

    /** Steps a paused run, and waits until that shows. */
    void step(int cycles) {
        long target = frame.at("/now/cycle").asLong(-1) + cycles;
        IntStream.range(0, cycles).forEach(i -> ok("{do: step}"));
        await().until(() -> frame.at("/now/cycle").asLong(-1) == target);
    }
}
