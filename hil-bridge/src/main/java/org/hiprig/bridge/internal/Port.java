package org.hiprig.bridge.internal;

/** Something that carries a stream of bytes, and can be opened again after it has gone. */
interface Port {
    /**
     * Opens it, for the first time or anew.
     *
     * @throws LinkException if it is not there, or is no longer the same
     */
    void open();

    /** Waits a little for bytes, and returns how many came; negative once it has gone. */
    int read(byte[] buffer);

    /** May block while the peer does not read. Bytes that cannot be written are lost. */
    void write(byte[] bytes);

    /** Ends any read or write. Any thread may call it, and more than once. */
    void close();
}
