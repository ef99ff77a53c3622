package org.hiprig.scenario.internal;

/** The length of a vehicle's cycle, as a fraction of seconds. Every time follows from a cycle's number, so that no error adds up. */
public record Period(long numerator, long denominator) {
    public Period {
        if (numerator < 1 || denominator < 1) {
            throw new IllegalArgumentException("a period is a fraction of two positive whole numbers");
        }
    }

    public double seconds() {
        return (double) numerator / (double) denominator;
    }

    /** When a cycle starts, in seconds. */
    public double startS(long cycle) {
        return (double) (cycle * numerator) / (double) denominator;
    }

    /** The first cycle that starts at or after a time; a microsecond of rounding is forgiven. */
    public long atOrAfter(double seconds) {
        return (long) Math.ceil((seconds - 1e-6) * (double) denominator / (double) numerator);
    }

    /** A cycle's start in hours, minutes and seconds. */
    public String clock(long cycle) {
        long seconds = Math.round(startS(cycle));
        long minute = seconds / 60 % 60;
        return seconds / 3600 + (minute < 10 ? ":0" : ":") + minute + (seconds % 60 < 10 ? ":0" : ":") + seconds % 60;
    }
}
