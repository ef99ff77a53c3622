package org.hiprig.bridge.internal;

import java.nio.ByteBuffer;
import java.util.function.Consumer;

/** Finds frames in a stream of bytes. After a bad one it moves on a single byte, so the next good one is kept. */
public abstract class FrameScanner {
    /** What {@link #frameLength} gives where no frame starts. */
    protected static final int NOT_A_FRAME = 0;
    /** What it gives while too few bytes have come to tell. */
    protected static final int TOO_FEW_BYTES = Integer.MAX_VALUE;

    /** Whether the last bytes were a sound frame, so that another is due. */
    private boolean inStep;

    /** The length of the frame that would start at an index, which is before the buffer's limit. */
    protected abstract int frameLength(ByteBuffer bytes, int at);

    protected abstract boolean isSound(ByteBuffer bytes, int at, int length);

    /** Whether noise could well pass for a frame. One that follows no other then counts only if the next is sound too. */
    protected boolean isWeak() {
        return false;
    }

    /** Whether a byte may stand between frames. */
    protected boolean isFiller(byte value) {
        return false;
    }

    /** Whether a byte, where a frame is due, begins some other message, to be passed over without a fault. */
    protected boolean beginsOtherMessage(byte value) {
        return false;
    }

    /**
     * Hands on each sound frame, and leaves the position at the first byte that may still begin one. All the bad bytes
     * between two good frames count as one corrupt frame; those before the first count as none.
     */
    public final void scan(ByteBuffer bytes, Consumer<ByteBuffer> frames, Runnable corrupt) {
        int settled = bytes.position();
        boolean waiting = false;
        // The search goes on past a frame that is not yet whole, since a damaged length must not hold up the next.
        for (int at = settled; at < bytes.limit(); ) {
            int length = frameLength(bytes, at);
            boolean whole = length <= bytes.limit() - at;
            boolean sound = whole && length != NOT_A_FRAME && isSound(bytes, at, length);
            if (sound && isWeak() && !inStep) {
                int next = afterFiller(bytes, at + length);
                int nextLength = next < bytes.limit() ? frameLength(bytes, next) : TOO_FEW_BYTES;
                whole = nextLength <= bytes.limit() - next;
                sound = whole && nextLength != NOT_A_FRAME && isSound(bytes, next, nextLength);
            }
            if (!whole && isWeak()) {
                break;
            }
            if (sound) {
                passOver(bytes, settled, at, corrupt);
                frames.accept(bytes.slice(at, length));
                inStep = true;
                waiting = false;
                at += length;
                settled = at;
            } else {
                waiting |= !whole;
                at++;
                settled = waiting ? settled : passOver(bytes, settled, at, corrupt);
            }
        }
        bytes.position(settled);
    }

    private int afterFiller(ByteBuffer bytes, int from) {
        int at = from;
        while (at < bytes.limit() && isFiller(bytes.get(at))) {
            at++;
        }
        return at;
    }

    private int passOver(ByteBuffer bytes, int from, int to, Runnable corrupt) {
        for (int at = from; at < to && inStep; at++) {
            inStep = isFiller(bytes.get(at));
            if (!inStep && !beginsOtherMessage(bytes.get(at))) {
                corrupt.run();
            }
        }
        return to;
    }
}
