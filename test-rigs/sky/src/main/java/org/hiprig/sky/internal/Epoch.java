package org.hiprig.sky.internal;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;

/** The start of a run. Leap seconds are ignored: none moves the Sun by as much as an arcsecond. */
public record Epoch(Instant utc) {
    private static final long NOON_1988_01_01 = 568_036_800;
    private static final double DAYS_1988_TO_J2000 = 4383;

    /** Days from 1988-01-01 12:00 to a time of the run. */
    public double daysFrom1988(double tS) {
        return (utc.getEpochSecond() - NOON_1988_01_01 + utc.getNano() / 1e9 + tS) / 86_400;
    }

    /** The year with its fraction at a time of the run. */
    public double year(double tS) {
        LocalDate day = LocalDate.ofInstant(utc.plusSeconds((long) tS), ZoneOffset.UTC);
        double seconds =
                (double) (utc.getEpochSecond() - 86_400 * day.withDayOfYear(1).toEpochDay()) + tS;
        return day.getYear() + seconds / (86_400.0 * day.lengthOfYear());
    }

    double daysFromJ2000(double tS) {
        return daysFrom1988(tS) - DAYS_1988_TO_J2000;
    }
}
