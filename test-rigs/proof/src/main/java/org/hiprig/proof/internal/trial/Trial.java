package org.hiprig.proof.internal.trial;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import org.hiprig.proof.internal.suite.Measure;

/**
 * What one flight showed.
 *
 * @param measures in the order of {@link Measure}, and NaN where there was nothing to measure; gas is in rtc
 * @param days the same for each day that was begun
 * @param complete false if the software failed before the flight's end
 * @param behaviour a digest of the estimates and on-times alone, which a patch that does nothing leaves as it is
 * @param failure when and why a build first broke down; else empty
 */
public record Trial(
        double[] measures,
        List<double[]> days,
        long cycles,
        boolean complete,
        long behaviour,
        String outputsSha256,
        String failure,
        CodeUse code,
        TelemetryNotes telemetry)
        implements Serializable {
    /**
     * What the code under test did.
     *
     * @param activations how often a patch came into force
     * @param drops by layer and slot, when and why the code of a patch was dropped
     * @param coverage by the number of each class or function, the probes that it passed
     */
    public record CodeUse(
            int activations, Map<String, String> drops, long mostSteps, long allocations, Map<Long, boolean[]> coverage)
            implements Serializable {}

    public double get(Measure measure) {
        return measures[measure.ordinal()];
    }

    /** Days count from 0. */
    public double onDay(int day, Measure measure) {
        return day < days.size() ? days.get(day)[measure.ordinal()] : Double.NaN;
    }
}
