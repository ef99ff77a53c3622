package org.hiprig.vehicle.internal.flight;

import org.HdrHistogram.Histogram;

/**
 * How one link fared.
 *
 * @param missedCycles those for which it delivered nothing, or too late
 * @param latencyNanos from poll to answer; for a stream, how much later than the quickest its frames came
 * @param clockOffsetS the cycle's clock less a streaming device's; NaN for a polled one
 */
public record LinkHealth(
        String name,
        boolean silent,
        long good,
        long invalid,
        long corrupt,
        long lost,
        long strangers,
        long missedCycles,
        Histogram latencyNanos,
        double clockOffsetS,
        double clockDriftPpm) {}
