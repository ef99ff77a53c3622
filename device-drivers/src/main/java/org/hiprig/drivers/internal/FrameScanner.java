package org.hiprig.drivers.internal;

import java.nio.ByteBuffer;
import java.util.function.Consumer;

/** Finds frames in a stream of bytes. After a bad one it moves on a single byte, so the next good one is kept. */
public abstract class FrameScanner {
    /** What {@link #frameLength} gives where no frame starts. */
    protected static final int NOT_A_FRAME = 0;
    /** What it gives while too few bytes have come to tell. */
    protected static final int TOO_FEW_BYTES = Integer.MAX_VALUE;

    private enum State {
        JOINING,
        IN_STEP,
        LOST
    }

    private State state = State.JOINING;

    /** The length of the frame that would start at an index, which is before the buffer's limit. */
    protected abstract int frameLength(ByteBuffer bytes, int at);

    protected abstract boolean isSound(ByteBuffer bytes, int at, int length);

    /** Whether a byte may stand between frames without being a fault. */
    protected boolean isFiller(byte value) {
        return false;
    }

    /**
     * Hands on each sound frame, and leaves the position at the first byte that may still begin one. All the bad bytes
     * between two good frames count as one corrupt frame; the tail of a frame at the very start counts as none.
     */
    public final void scan(ByteBuffer bytes, Consumer<ByteBuffer> frames, Runnable corrupt) {
        int at = bytes.position();
        while (at < bytes.limit()) {
            int length = frameLength(bytes, at);
            if (length > bytes.limit() - at) {
                break;
            }
            if (length != NOT_A_FRAME && isSound(bytes, at, length)) {
                state = State.IN_STEP;
                frames.accept(bytes.slice(at, length));
                at += length;
            } else {
                if (state == State.IN_STEP && !isFiller(bytes.get(at))) {
                    state = State.LOST;
                    corrupt.run();
                }
                at++;
            }
        }
        bytes.position(at);
    }
}
