package org.hiprig.validation.internal.trial;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import org.hiprig.vehicle.internal.judging.Measure;
import org.hiprig.vehicle.internal.judging.TelemetryNotes;

/**
 * What one flight showed.
 *
 * @param measures by their keys, and NaN where there was nothing to measure
 * @param days the same for each day that was begun
 * @param complete false if the software failed before the flight's end
 * @param behaviour a digest of the estimates and the actuation alone, which a patch that does nothing leaves as it is
 * @param failure when and why a build first broke down; else empty
 */
public record Trial(
        Map<String, Double> measures,
        List<Map<String, Double>> days,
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
     * @param coverage by the number of each class or function, the probes that it passed
     */
    public record CodeUse(long mostSteps, long allocations, Map<Long, boolean[]> coverage) implements Serializable {}

    public double get(Measure measure) {
        return measures.getOrDefault(measure.key(), Double.NaN);
    }

    /** Days count from 0. */
    public double onDay(int day, Measure measure) {
        return day < days.size() ? days.get(day).getOrDefault(measure.key(), Double.NaN) : Double.NaN;
    }
}
