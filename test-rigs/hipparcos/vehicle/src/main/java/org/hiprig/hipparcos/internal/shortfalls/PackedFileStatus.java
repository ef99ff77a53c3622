package org.hiprig.hipparcos.internal.shortfalls;

import java.util.List;
import java.util.Optional;
import org.hiprig.hipparcos.internal.keys.ScenarioPatches;
import org.hiprig.hipparcos.internal.patch.Binding;
import org.hiprig.hipparcos.internal.software.BuiltInSoftware;
import org.hiprig.input.internal.Words;
import org.hiprig.scenario.internal.Scenario;

/**
 * Whether a packed patch that a run names was validated.
 *
 * @param verdict the line of the verdict to which the file is bound
 * @param onThisSoftware whether that verdict was reached on the built-in flight software as it is now
 */
public record PackedFileStatus(String file, Optional<String> verdict, boolean onThisSoftware) {
    public static List<PackedFileStatus> of(Scenario scenario) {
        return ScenarioPatches.all(scenario)
                .flatMap(patch -> patch.packedFiles().stream())
                .distinct()
                .map(packed -> new PackedFileStatus(
                        packed.name(),
                        packed.binding().map(Binding::verdict),
                        packed.binding().stream()
                                .anyMatch(binding -> binding.softwareSha256()
                                        .equals(BuiltInSoftware.FACTORY
                                                .identity()
                                                .sha256()))))
                .toList();
    }

    public String sentence() {
        return Words.oneLine("The packed file " + file
                + verdict.map(line -> " was validated"
                                + (onThisSoftware ? "" : " on ANOTHER BUILD of the flight software") + ": " + line)
                        .orElse(" is " + Binding.NONE)
                + ".");
    }
}
