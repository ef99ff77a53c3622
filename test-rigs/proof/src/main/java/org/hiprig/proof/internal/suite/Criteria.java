package org.hiprig.proof.internal.suite;

import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What the flights of a case are judged by.
 *
 * @param margins those that the suite gives
 * @param scatter whether each margin grows to the baseline's own scatter, since the runs part by chance
 * @param waived the measures that are neither compared nor held to a requirement
 */
public record Criteria(
        Map<Measure, Double> margins, boolean scatter, List<Requirement> requirements, List<Measure> waived) {
    /** With no requirement. */
    public static Criteria ofMargins(Map<Measure, Double> margins, boolean scatter) {
        return new Criteria(margins, scatter, List.of(), List.of());
    }

    /** A suite that allows pointing to be worse, and says nothing of the largest angle, allows that as much. */
    public double margin(Measure measure) {
        return margins.getOrDefault(
                measure,
                measure == Measure.LARGEST_ANGLE_ARCMIN
                        ? Math.max(measure.margin(), margin(Measure.POINTING_ARCMIN))
                        : measure.margin());
    }

    /** The measures in which baseline and patch are compared. */
    public List<Measure> compared() {
        return Measure.compared().stream()
                .filter(measure -> !waived.contains(measure))
                .toList();
    }

    /** The requirements that are not waived. */
    public List<Requirement> held() {
        return requirements.stream()
                .filter(requirement -> !waived.contains(requirement.measure()))
                .toList();
    }

    public Criteria waiving(Set<Measure> measures) {
        return new Criteria(
                margins, scatter, requirements, measures.stream().sorted().toList());
    }
}
