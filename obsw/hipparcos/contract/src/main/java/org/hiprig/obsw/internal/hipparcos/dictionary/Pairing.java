package org.hiprig.obsw.internal.hipparcos.dictionary;

/** What a filter did with a measured transit. */
public enum Pairing {
    NOT_RUNNING,
    USED,
    NO_PARTNER,
    /** Two predictions fit the transit, or two transits the prediction. */
    AMBIGUOUS,
    /** A thruster has fired since, so the attitude at the transit cannot be interpolated. */
    NEAR_FIRING
}
