package org.hiprig.drivers.internal.frames;

import org.hiprig.drivers.internal.codecs.Codec;
import org.hiprig.drivers.internal.samples.Message;

/** Makes frames, counting each kind on its own. */
public final class FrameWriter {
    private final int[] sequence = new int[Frames.KINDS];

    public byte[] write(Message message) {
        Codec<?> codec = Frames.codec(message.getClass());
        return Frames.encode(codec, message, sequence[codec.id() % Frames.KINDS]++);
    }
}
