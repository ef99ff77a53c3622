package org.hiprig.probe.internal;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hiprig.bridge.internal.CaptureFile;
import org.hiprig.bridge.internal.LinkAddress;
import org.hiprig.bridge.internal.Links;
import org.hiprig.drivers.internal.Device;
import org.hiprig.drivers.internal.protocols.Protocols;

/** Finds a sensor's protocol, and on a serial port its baud rate, by listening alone. */
public final class Discovery {
    /** The commonest first. */
    private static final List<Integer> BAUD_RATES = List.of(
            921_600, 115_200, 460_800, 230_400, 57_600, 38_400, 19_200, 9600, 374_400, 1_843_200, 2_000_000, 1_000_000,
            4800);

    private static final int KEPT_BYTES = 1 << 20;

    /** So many bytes at the right rate hold several frames of any protocol. */
    private static final int AMPLE_BYTES = 1500;

    private static final long STEP_NANOS = 250_000_000;

    /** A rate of frames is measured over at least this long. */
    private static final double LEAST_S = 1;

    /**
     * What was heard.
     *
     * @param link as a scenario names it, with the baud rate that was found
     */
    public record Result(String link, boolean anyBytes, Optional<Guess> guess) {}

    private final Protocols protocols;
    private final Device expected;
    private final ByteArrayOutputStream heard = new ByteArrayOutputStream();
    private int pieces;
    private long firstNanos;
    private long lastNanos;
    private boolean anyBytes;

    private Discovery(Protocols protocols, Device expected) {
        this.expected = expected;
        this.protocols = protocols;
    }

    /** {@code written} is the link as the user gave it. It listens for up to {@code seconds} at each baud rate. */
    public static Result of(LinkAddress link, String written, Protocols protocols, Device expected, double seconds) {
        Discovery discovery = new Discovery(protocols, expected);
        if (link instanceof LinkAddress.Serial serial) {
            for (int baud : Stream.concat(Stream.of(serial.baud()), BAUD_RATES.stream())
                    .distinct()
                    .toList()) {
                Optional<Guess> guess = discovery.listen(serial.withBaud(baud), seconds);
                if (guess.isPresent()) {
                    String others = written.strip()
                            .replaceFirst("^[^?]*", "")
                            .replace('?', '&')
                            .replaceAll("(?i)&baud=\\d*", "");
                    return new Result(serial + "?baud=" + baud + others, true, guess);
                }
                // A unit that sends makes some bytes at any lower rate, and at most higher ones.
                if (!discovery.anyBytes && baud == 9600) {
                    break;
                }
            }
            return new Result(written, discovery.anyBytes, Optional.empty());
        }
        Optional<Guess> guess = link instanceof LinkAddress.Capture capture
                ? discovery.read(capture.file())
                : discovery.listen(link, seconds);
        return new Result(
                link instanceof LinkAddress.Capture capture
                        ? "file:" + capture.file().toAbsolutePath()
                        : written,
                discovery.anyBytes,
                guess);
    }

    private Optional<Guess> read(Path capture) {
        try (CaptureFile file = new CaptureFile(capture)) {
            for (byte[] bytes = file.next(); bytes.length > 0 && heard.size() < KEPT_BYTES; bytes = file.next()) {
                heard.writeBytes(bytes);
                anyBytes = true;
            }
        }
        return Guess.of(heard.toByteArray(), Double.NaN, protocols, expected);
    }

    private Optional<Guess> listen(LinkAddress link, double seconds) {
        heard.reset();
        pieces = 0;
        try (Links links = new Links()) {
            links.stream(link, (bytes, nanos) -> take(bytes, nanos, link instanceof LinkAddress.Udp));
            for (long step = 1; ; step++) {
                links.inbox().workUntil(() -> false, System.nanoTime() + STEP_NANOS);
                double listenedS = (double) (step * STEP_NANOS) / 1e9;
                // The first piece was on its way for about as long as each of the others.
                double tookS = pieces < 3 || lastNanos - firstNanos < STEP_NANOS
                        ? Double.NaN
                        : (double) (lastNanos - firstNanos) / 1e9 * pieces / (pieces - 1);
                Optional<Guess> guess = Guess.of(heard.toByteArray(), tookS, protocols, expected);
                boolean wrongRate =
                        guess.isEmpty() && heard.size() >= AMPLE_BYTES && link instanceof LinkAddress.Serial;
                if (listenedS >= seconds || wrongRate || (guess.isPresent() && listenedS >= LEAST_S)) {
                    return guess;
                }
            }
        }
    }

    private void take(byte[] bytes, long nanos, boolean datagram) {
        anyBytes = true;
        if (heard.size() < KEPT_BYTES) {
            firstNanos = pieces++ == 0 ? nanos : firstNanos;
            lastNanos = nanos;
            heard.writeBytes(bytes);
            if (datagram && new String(bytes, StandardCharsets.ISO_8859_1).matches("[\\p{Print}\\t]+")) {
                heard.write('\n');
            }
        }
    }
}
