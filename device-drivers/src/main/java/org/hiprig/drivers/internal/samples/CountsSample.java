package org.hiprig.drivers.internal.samples;

/**
 * A cycle's worth of the star mapper's raw counts, at 600 Hz. The last sample is {@link #LAG} + 1 samples before the
 * cycle's start. They are empty unless the mapper is observing.
 */
public record CountsSample(long cycle, int[] bt, int[] vt) implements Message {
    public static final int SAMPLES = 640;
    /** The lag lets the light of a star that is about to reach its slit be known. */
    public static final int LAG = 40;

    public static final int SATURATED = 65_535;

    /** When the first sample was taken, in seconds of the run. */
    public double startS() {
        return (double) ((cycle - 1) * SAMPLES - LAG) / 600;
    }
}
