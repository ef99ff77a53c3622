package org.hiprig.hipparcos.internal.shortfalls;

import java.util.List;
import java.util.stream.Collectors;
import org.hiprig.input.internal.Words;

/** A patch that ran, and how it stood at the run's end. */
public record PatchOutcome(String name, State state, boolean codeDropped) {
    /** How it stood. */
    public enum State {
        IN_FORCE,
        MONITORING,
        ROLLED_BACK
    }

    /** A sentence that names them all; empty if there are none. */
    public static String sentence(List<PatchOutcome> patches) {
        String inForce = names(patches, State.IN_FORCE);
        String monitoring = names(patches, State.MONITORING);
        String rolledBack = names(patches, State.ROLLED_BACK);
        return patches.isEmpty()
                ? ""
                : "Patches in force at the end: " + (inForce.isEmpty() ? "none" : inForce) + "."
                        + (monitoring.isEmpty() ? "" : " As monitor only: " + monitoring + ".")
                        + (rolledBack.isEmpty() ? "" : " Rolled back: " + rolledBack + ".");
    }

    private static String names(List<PatchOutcome> patches, State state) {
        return patches.stream()
                .filter(patch -> patch.state == state)
                .map(patch -> Words.oneLine(patch.name) + (patch.codeDropped ? " (its code was dropped)" : ""))
                .collect(Collectors.joining(", "));
    }
}
