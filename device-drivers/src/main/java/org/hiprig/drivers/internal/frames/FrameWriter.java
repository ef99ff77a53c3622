package org.hiprig.drivers.internal.frames;

import org.hiprig.drivers.internal.samples.Message;

/** Makes frames, counting each kind on its own. */
public final class FrameWriter {
    private final int[] sequence = new int[Frames.KINDS];

    public byte[] write(Message message) {
        return Frames.encode(message, sequence[Frames.id(message) % Frames.KINDS]++);
    }
}
