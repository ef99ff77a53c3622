package org.hiprig.drivers.internal;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.function.Consumer;

/** Joins the pieces in which bytes arrive, keeping whatever a decoder leaves for the next time. */
public final class Reassembly {
    /** The longest frame of any protocol. A decoder that leaves more than this loses the oldest part. */
    public static final int MAX_FRAME_BYTES = 4096;

    private static final byte[] NOTHING = {};

    private byte[] rest = NOTHING;

    /** Forgets what was left. */
    public void clear() {
        rest = NOTHING;
    }

    /** Offers the decoder what was left and what has come; it moves the buffer's position past all that it is done with. */
    public void feed(byte[] bytes, Consumer<ByteBuffer> decoder) {
        byte[] joined = bytes;
        if (rest.length > 0) {
            joined = Arrays.copyOf(rest, rest.length + bytes.length);
            System.arraycopy(bytes, 0, joined, rest.length, bytes.length);
        }
        ByteBuffer buffer = ByteBuffer.wrap(joined);
        decoder.accept(buffer);
        int from = Math.max(buffer.position(), joined.length - MAX_FRAME_BYTES);
        rest = from == joined.length ? NOTHING : Arrays.copyOfRange(joined, from, joined.length);
    }
}
