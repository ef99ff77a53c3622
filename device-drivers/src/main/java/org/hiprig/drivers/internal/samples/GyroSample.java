package org.hiprig.drivers.internal.samples;

/**
 * The five gyros at the start of a cycle.
 *
 * @param valid bit i is set if gyro i + 1 stands by its reading
 * @param microarcsec the angle that each has accumulated, so that a lost sample loses none
 */
public record GyroSample(long cycle, int valid, long[] microarcsec) implements Message {
    public static final int GYROS = 5;
    public static final int ALL_VALID = (1 << GYROS) - 1;
}
