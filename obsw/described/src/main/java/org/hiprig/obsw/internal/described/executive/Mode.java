package org.hiprig.obsw.internal.described.executive;

/** What the built-in software is doing. The place of each is its number in telemetry and in the command set_mode. */
public enum Mode {
    /** It estimates, and drives nothing. */
    OFF,
    DETUMBLE,
    POINT,
    /** Only ever commanded: the software chooses between detumbling and pointing, as it does from the start. */
    AUTOMATIC
}
