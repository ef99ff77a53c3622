package org.hiprig.bridge.internal;

/** One end of a link. */
public interface Link extends AutoCloseable {
    /** Hands bytes over without waiting. Like a wire, a link that is down or full loses them. */
    void send(byte[] bytes);

    /** For a link that others may open or send to, the address that they should use; else empty. */
    default String address() {
        return "";
    }

    @Override
    default void close() {}
}
