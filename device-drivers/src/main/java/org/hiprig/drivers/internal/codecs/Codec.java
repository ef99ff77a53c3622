package org.hiprig.drivers.internal.codecs;

import java.nio.ByteBuffer;
import org.hiprig.drivers.internal.samples.Message;
import org.jspecify.annotations.Nullable;

/** The payload of one kind of message. */
public abstract class Codec<M extends Message> {
    private final int id;
    private final Class<M> type;

    Codec(int id, Class<M> type) {
        this.id = id;
        this.type = type;
    }

    /** The identifier in its space packet. */
    public final int id() {
        return id;
    }

    public final Class<M> type() {
        return type;
    }

    /** The size of a payload whose second byte is {@code items}, or -1 if there is no such payload. */
    public abstract int payloadBytes(int items);

    /** What the second byte counts, in a payload whose size varies. */
    public int items(M message) {
        return 0;
    }

    public abstract void put(M message, ByteBuffer payload);

    /** Null if a value in the payload is impossible. */
    public abstract @Nullable M get(long cycle, ByteBuffer payload);
}
