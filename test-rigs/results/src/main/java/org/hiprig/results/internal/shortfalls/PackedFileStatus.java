package org.hiprig.results.internal.shortfalls;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.hiprig.hosts.internal.Hosts;
import org.hiprig.input.internal.Words;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.scenario.internal.patch.Binding;

/**
 * Whether a packed patch that a run names was validated.
 *
 * @param verdict the line of the verdict to which the file is bound
 * @param onThisSoftware whether that verdict was reached on the built-in flight software as it is now
 */
public record PackedFileStatus(String file, Optional<String> verdict, boolean onThisSoftware) {
    public static List<PackedFileStatus> of(Scenario scenario) {
        return scenario.allPatches()
                .flatMap(patch -> patch.packedFiles().stream())
                .distinct()
                .map(packed -> new PackedFileStatus(
                        packed.name(),
                        packed.binding().map(Binding::verdict),
                        packed.binding().stream()
                                .anyMatch(binding -> binding.softwareSha256()
                                        .equals(Hosts.builtInIdentity().sha256()))))
                .toList();
    }

    /** One for each packed file of a scenario, as a paragraph. */
    public static String sentences(Scenario scenario) {
        return of(scenario).stream().map(PackedFileStatus::sentence).collect(Collectors.joining(" "));
    }

    public String sentence() {
        return Words.oneLine("The packed file " + file
                + verdict.map(line -> " was validated"
                                + (onThisSoftware ? "" : " on ANOTHER BUILD of the flight software") + ": " + line)
                        .orElse(" is " + Binding.NONE)
                + ".");
    }
}
