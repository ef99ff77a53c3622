package org.hiprig.drivers.internal.samples;

/**
 * A star that the instrument has measured and identified.
 *
 * @param x with y and z, its direction in J2000
 * @param azimuth with height, where it stood in the body, in radians from x and from the x-y plane
 */
public record InstrumentSample(
        long cycle, boolean valid, int ageUs, double x, double y, double z, double azimuth, double height)
        implements TimedSample {
    public static InstrumentSample of(long cycle, boolean valid, int ageUs, double[] values) {
        return new InstrumentSample(cycle, valid, ageUs, values[0], values[1], values[2], values[3], values[4]);
    }

    public static InstrumentSample none(long cycle) {
        return new InstrumentSample(cycle, false, 0, 1, 0, 0, 0, 0);
    }

    @Override
    public boolean isPossible() {
        return Math.abs(x * x + y * y + z * z - 1) < 4e-3
                && Math.abs(azimuth) <= 2 * Math.PI
                && Math.abs(height) <= Math.PI / 2;
    }

    @Override
    public double[] values() {
        return new double[] {x, y, z, azimuth, height};
    }
}
