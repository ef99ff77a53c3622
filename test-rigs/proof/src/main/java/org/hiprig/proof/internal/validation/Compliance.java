package org.hiprig.proof.internal.validation;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;
import org.hiprig.input.internal.Words;
import org.hiprig.proof.internal.suite.Measure;
import org.hiprig.proof.internal.suite.Requirement;
import org.hiprig.proof.internal.trial.Pair;
import org.hiprig.proof.internal.trial.Trial;

/** How the worst runs of one case stand to one requirement. */
record Compliance(Requirement requirement, Pair worst, double baseline, double patched) {
    /** A requirement that the baseline breaks cannot be held against the patch. */
    enum Status {
        MET,
        BROKEN,
        NOT_MET_BY_BASELINE
    }

    /** For each requirement of the case to which the pairs belong. */
    static Stream<Compliance> of(List<Pair> pairs, ToDoubleBiFunction<Trial, Measure> value) {
        return pairs.get(0).ofCase().requirements().stream().map(requirement -> {
            Measure measure = requirement.measure();
            Pair worst = Collections.max(
                    pairs, Comparator.comparingDouble(pair -> value.applyAsDouble(pair.patched(), measure)));
            return new Compliance(
                    requirement,
                    worst,
                    pairs.stream()
                            .mapToDouble(pair -> value.applyAsDouble(pair.baseline(), measure))
                            .max()
                            .orElseThrow(),
                    value.applyAsDouble(worst.patched(), measure));
        });
    }

    Status status() {
        return patched <= requirement.max()
                ? Status.MET
                : baseline <= requirement.max() ? Status.BROKEN : Status.NOT_MET_BY_BASELINE;
    }

    String finding() {
        return worst.ofCase().name() + ": " + requirement.id() + " asks for " + requirement.limit() + "; the patch has "
                + Words.rounded(patched, 3) + " and the baseline " + Words.rounded(baseline, 3);
    }
}
