package org.hiprig.obsw.internal.dictionary;

/** How far a patch has come on board. */
public enum PatchState {
    NONE,
    LOADING,
    VERIFIED,
    MONITORING,
    ACTIVE
}
