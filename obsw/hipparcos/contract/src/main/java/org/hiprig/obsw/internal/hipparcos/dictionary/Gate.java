package org.hiprig.obsw.internal.hipparcos.dictionary;

/** A pairing gate, and the gain set that goes with it. */
public enum Gate {
    EXTENDED,
    NARROW
}
