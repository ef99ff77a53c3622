package org.hiprig.obsw.internal.hipparcos.dictionary;

/** The time base and the nominal scan. Cycle n starts at n * 16/15 s. */
public final class Cycle {
    /** Length of a cycle in seconds. */
    public static final double SECONDS = 16.0 / 15.0;
    /** The unit of thruster on-time, in seconds. */
    public static final double RTC_S = 1.0 / 75.0;
    /** One arcsecond in radians. */
    public static final double ARCSEC = Math.PI / 648_000;
    /** The nominal inertial rate about z, in rad/s (published). */
    public static final double SCAN_RATE = 168.75 * ARCSEC;

    private Cycle() {}

    /** When a cycle starts, in seconds; computed from its number so that no error adds up. */
    public static double startS(long cycle) {
        return cycle * 16 / 15.0;
    }

    /** The first cycle that starts at or after a time; a microsecond of rounding is forgiven. */
    public static long atOrAfter(double seconds) {
        return (long) Math.ceil((seconds - 1e-6) * 15 / 16);
    }
}
