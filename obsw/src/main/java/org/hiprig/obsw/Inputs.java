package org.hiprig.obsw;

/** What the flight software knows in this cycle. The flight software implements it, and later releases may add methods. */
public interface Inputs {
    /** Counted from 0; each lasts 16/15 s. */
    long cycle();

    /** The rotation about a body axis over the last cycle, drift included. With no z gyro selected, z is the nominal scan. */
    double gyroArcsec(int axis);

    /** The signed on-time that was fired at the start of the last cycle, in 1/75 s. */
    int firedRtc(int axis);

    /** False while the star mapper is blinded, shuttered or silent. */
    boolean mapperObserving();

    /** Whether the built-in filter has been started, given a state or moved to another Omega0 since the last cycle. */
    boolean restarted();

    /** How many transits the built-in filter paired with a star in this cycle. */
    int stars();

    /** What one of those measures: the sum, over the axes, of the true error angle times its {@link #starSensitivity}. */
    double starArcsec(int star);

    /** The share of one axis's error angle in {@link #starArcsec}. */
    double starSensitivity(int star, int axis);
}
