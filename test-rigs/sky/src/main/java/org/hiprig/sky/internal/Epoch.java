package org.hiprig.sky.internal;

import java.time.Instant;

/** The start of a run. Leap seconds are ignored: none moves the Sun by as much as an arcsecond. */
public record Epoch(Instant utc) {
    private static final long NOON_1988_01_01 = 568_036_800;
    private static final double DAYS_1988_TO_J2000 = 4383;

    /** Days from 1988-01-01 12:00 to a time of the run. */
    public double daysFrom1988(double tS) {
        return (utc.getEpochSecond() - NOON_1988_01_01 + utc.getNano() / 1e9 + tS) / 86_400;
    }

    double daysFromJ2000(double tS) {
        return daysFrom1988(tS) - DAYS_1988_TO_J2000;
    }
}
