package org.hiprig.drivers;

/**
 * Takes what a decoder finds: one call for each frame with a sound checksum, and calls for those lost or corrupt.
 *
 * <p>{@code timeS} is when the frame was made, in seconds on the device's own clock from any origin, or NaN if the device
 * has no clock. hiprig maps that clock onto the cycle. It drops readings that are not finite or not new. hiprig
 * implements this interface; a later release may add default methods.
 */
public interface Readings {
    /** A gyro's rotation about its own axes, in radians, in the {@code spanS} seconds up to {@code timeS}. */
    void rotation(double timeS, double spanS, double x, double y, double z);

    /**
     * A gyro's rates, in rad/s, which held for the {@code spanS} seconds up to {@code timeS}. Report a rate so, and not as a
     * rotation: hiprig then sums it by its own clock, and an error of the device's clock does not become one of scale.
     */
    default void rate(double timeS, double spanS, double x, double y, double z) {
        rotation(timeS, spanS, x * spanS, y * spanS, z * spanS);
    }

    /** A star met a slit group {@code ageS} before {@code timeS}. */
    void transit(double timeS, double ageS, double vtMag, double btMag);

    /** One sample of a star mapper's raw counts, of a stream at 600 Hz. hiprig finds the transits in it. */
    void counts(double timeS, int bt, int vt);

    /** The Hamilton quaternion that turned tracker vectors into J2000 ones, {@code ageS} before {@code timeS}. */
    void attitude(double timeS, double ageS, double x, double y, double z, double w);

    /** A frame with no measurement, from a device that is working. */
    void idle(double timeS);

    /** A frame that the device marks as not valid; {@code status} says why in a few words. */
    void invalid(double timeS, String status);

    /** Bytes that should have been a frame and were not. */
    void corrupt();

    /** The device's counter shows this many frames to be missing. */
    void lost(int frames);
}
