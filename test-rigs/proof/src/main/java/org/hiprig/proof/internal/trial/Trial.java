package org.hiprig.proof.internal.trial;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import org.hiprig.proof.internal.suite.Measure;

/**
 * What one flight or replay showed.
 *
 * @param measures in the order of {@link Measure}; gas is in rtc
 * @param days the same for each day that was begun
 * @param behaviour a digest of the estimates and on-times alone, which a patch that does nothing leaves as it is
 * @param failure when and why a patch's code was first dropped, or a build first broke down; else empty
 * @param activations how often a patch came into force
 * @param coverage by the number of each class of code, the probes that it passed
 */
public record Trial(
        double[] measures,
        List<double[]> days,
        long cycles,
        long behaviour,
        String outputsSha256,
        String failure,
        int activations,
        long mostSteps,
        long allocations,
        Map<Long, boolean[]> coverage)
        implements Serializable {
    public double get(Measure measure) {
        return measures[measure.ordinal()];
    }

    public double onDay(int day, Measure measure) {
        return days.get(day)[measure.ordinal()];
    }
}
