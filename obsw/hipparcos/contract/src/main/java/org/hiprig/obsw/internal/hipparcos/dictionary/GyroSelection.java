package org.hiprig.obsw.internal.hipparcos.dictionary;

/** The rules for a set of gyros, in which bit i stands for gyro i + 1. */
public final class GyroSelection {
    public static final int TRANSVERSE = 0b00111;
    public static final int ON_Z = 0b11000;

    private GyroSelection() {}

    public static boolean hasZGyro(int gyros) {
        return (gyros & ON_Z) != 0;
    }

    public static boolean hasTransversePair(int gyros) {
        return Integer.bitCount(gyros & TRANSVERSE) >= 2;
    }
}
