package org.hiprig.obsw.internal.hipparcos.dictionary;

/** The attitude estimators. */
public enum Filter {
    NONE,
    THREE_GYRO,
    TWO_GYRO,
    GYROLESS
}
