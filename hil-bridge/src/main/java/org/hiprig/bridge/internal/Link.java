package org.hiprig.bridge.internal;

/** One end of a link. */
public interface Link extends AutoCloseable {
    /** Hands bytes over without waiting. Like a wire, a link that is down or full loses them. */
    void send(byte[] bytes);

    @Override
    default void close() {}
}
