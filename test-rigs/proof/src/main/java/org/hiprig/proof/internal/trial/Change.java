package org.hiprig.proof.internal.trial;

import java.util.List;
import org.hiprig.scenario.internal.Scenario;

/** What is on trial: a patch on top of the baseline, or another build of the flight software in its place. */
public record Change(String file, boolean isBuild) {
    public static Change ofPatch(String file) {
        return new Change(file, false);
    }

    public Scenario appliedTo(Scenario scenario) {
        return isBuild ? scenario.withSoftware(file) : scenario.patched(file);
    }

    /** What makes {@code hiprig run} fly it. */
    public List<String> options() {
        return List.of(isBuild ? "--software" : "--patch", file);
    }
}
