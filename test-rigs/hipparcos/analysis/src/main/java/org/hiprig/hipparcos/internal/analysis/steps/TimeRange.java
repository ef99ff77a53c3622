package org.hiprig.hipparcos.internal.analysis.steps;

/** A stretch of a run or a file, in seconds. */
public record TimeRange(double fromS, double toS) {
    public static final TimeRange ALL = new TimeRange(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    public boolean holds(double timeS) {
        return timeS >= fromS && timeS <= toS;
    }
}
