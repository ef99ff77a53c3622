package org.hiprig.drivers.internal.samples;

/**
 * The star tracker's attitude: a Hamilton quaternion that turns tracker vectors into J2000 ones.
 *
 * @param ageUs how long before the cycle's start it held
 */
public record TrackerSample(long cycle, boolean valid, int ageUs, double x, double y, double z, double w)
        implements TimedSample {
    public static TrackerSample of(long cycle, boolean valid, int ageUs, double[] values) {
        return new TrackerSample(cycle, valid, ageUs, values[0], values[1], values[2], values[3]);
    }

    public static TrackerSample none(long cycle) {
        return new TrackerSample(cycle, false, 0, 0, 0, 0, 1);
    }

    /** Whether the quaternion has unit length, as far as three printed decimals can; false for NaN. */
    @Override
    public boolean isPossible() {
        return Math.abs(x * x + y * y + z * z + w * w - 1) < 4e-3;
    }

    @Override
    public double[] values() {
        return new double[] {x, y, z, w};
    }
}
