package org.hiprig.obsw.internal.hipparcos.dictionary;

/** How far a patch has come on board. */
public enum PatchState {
    NONE,
    LOADING,
    VERIFIED,
    MONITORING,
    ACTIVE
}
