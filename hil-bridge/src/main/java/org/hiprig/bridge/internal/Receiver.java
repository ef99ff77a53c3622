package org.hiprig.bridge.internal;

/** Takes what arrives at one end of a link. */
public interface Receiver {
    /** Bytes came at a time of {@link System#nanoTime}. They may be any part of any number of frames. */
    void received(byte[] bytes, long nanos);

    /** The port has gone, or has been opened again. */
    default void connection(boolean up) {}

    /** Something that the user should know of the link. */
    default void warning(String text) {}

    /** A datagram from someone other than the peer was dropped. */
    default void stranger() {}
}
