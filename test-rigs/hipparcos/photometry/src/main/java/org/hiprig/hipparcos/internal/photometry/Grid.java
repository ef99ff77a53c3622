package org.hiprig.hipparcos.internal.photometry;

import org.hipparchus.util.FastMath;

/** The star mapper's slit groups and sampling, as published. Angles are arcsec. */
public final class Grid {
    public static final int SAMPLE_HZ = 600;
    public static final double SLOWEST_ARCSEC_S = 60;
    public static final double FASTEST_ARCSEC_S = 280;

    /** From the first slit of a group to the fourth. */
    static final double SPAN = 33.75;
    /** Where the four slits stand, as shares of that span. */
    static final double[] SLITS = {0, 1 / 6.0, 2 / 3.0, 1};
    /** The spans in samples that are searched, with a little to spare at each end. */
    static final double SHORTEST_SPAN = spanAt(1.03 * FASTEST_ARCSEC_S);

    static final double LONGEST_SPAN = spanAt(0.97 * SLOWEST_ARCSEC_S);

    /** Counts in a sample at the peak of a star of magnitude 9 (assumed). */
    private static final double NINTH_MAGNITUDE = 6;

    private Grid() {}

    /** The samples from first slit to fourth at a scan rate; also the scan rate at such a number of samples. */
    static double spanAt(double value) {
        return SPAN * SAMPLE_HZ / value;
    }

    static double magnitude(double peakCounts) {
        return 9 - 2.5 * FastMath.log10(Math.max(0.05, peakCounts) / NINTH_MAGNITUDE);
    }
}
