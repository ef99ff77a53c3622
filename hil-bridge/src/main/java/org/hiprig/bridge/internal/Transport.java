package org.hiprig.bridge.internal;

/** What carries an emulated device's bytes. */
public enum Transport {
    /** A method call. */
    DIRECT,
    /** Two sockets on loopback. */
    UDP,
    /** A serial port on a pseudo-terminal. */
    SERIAL
}
