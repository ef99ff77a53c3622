package org.hiprig.drivers.internal.protocols;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.function.Consumer;

/** The framing of RFC 1055: a marker at each end of a frame, and an escape for the marker inside it. */
final class Slip {
    private static final byte END = (byte) 0xC0;
    private static final byte ESCAPE = (byte) 0xDB;
    private static final byte ESCAPED_END = (byte) 0xDC;
    private static final byte ESCAPED_ESCAPE = (byte) 0xDD;

    private Slip() {}

    static byte[] wrap(byte[] frame) {
        ByteBuffer wrapped = ByteBuffer.allocate(2 * frame.length + 2).put(END);
        for (byte value : frame) {
            if (value == END || value == ESCAPE) {
                wrapped.put(ESCAPE).put(value == END ? ESCAPED_END : ESCAPED_ESCAPE);
            } else {
                wrapped.put(value);
            }
        }
        return Arrays.copyOf(wrapped.put(END).array(), wrapped.position());
    }

    /** Hands on what stands before each marker, and leaves the position after the last. */
    static void unwrap(ByteBuffer bytes, Consumer<ByteBuffer> frames) {
        ByteBuffer frame = ByteBuffer.allocate(bytes.remaining());
        boolean escaped = false;
        for (int at = bytes.position(); at < bytes.limit(); at++) {
            byte value = bytes.get(at);
            if (value == END) {
                bytes.position(at + 1);
                if (frame.position() > 0) {
                    frames.accept(frame.slice(0, frame.position()));
                }
                frame.clear();
            } else if (value != ESCAPE) {
                frame.put(escaped && value == ESCAPED_END ? END : escaped && value == ESCAPED_ESCAPE ? ESCAPE : value);
            }
            escaped = value == ESCAPE;
        }
    }
}
