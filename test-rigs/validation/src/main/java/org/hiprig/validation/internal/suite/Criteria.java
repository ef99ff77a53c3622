package org.hiprig.validation.internal.suite;

import java.util.List;
import java.util.Map;
import org.hiprig.vehicle.internal.judging.Measure;

/**
 * What the flights of a case are judged by.
 *
 * @param margins those that the suite gives
 * @param scatter whether each margin grows to the baseline's own scatter, since the runs part by chance
 * @param waived the measures that are neither compared nor held to a requirement
 */
public record Criteria(
        Map<Measure, Double> margins, boolean scatter, List<Requirement> requirements, List<Measure> waived) {
    /** Criteria that have margins and no requirement. */
    public static Criteria ofMargins(Map<Measure, Double> margins, boolean scatter) {
        return new Criteria(margins, scatter, List.of(), List.of());
    }

    public double margin(Measure measure) {
        return margins.getOrDefault(
                measure,
                measure.follows()
                        .map(other -> Math.max(measure.margin(), margin(other)))
                        .orElse(measure.margin()));
    }

    /** The requirements that are not waived. */
    public List<Requirement> held() {
        return requirements.stream()
                .filter(requirement -> !waived.contains(requirement.measure()))
                .toList();
    }
}
