package org.hiprig.cli.internal;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The patches of a run. */
final class PatchOptions {
    @Option(
            names = "--patch",
            paramLabel = "PATCH",
            completionCandidates = CompletionCommand.Patches.class,
            description = "A shipped name (see 'hiprig patch list') or a file. Its code runs with your own rights.")
    List<String> patches = new ArrayList<>();
}
