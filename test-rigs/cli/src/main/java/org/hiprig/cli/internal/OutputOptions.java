package org.hiprig.cli.internal;

import java.nio.file.Path;
import org.hiprig.bench.internal.output.RunFolder;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where a command's files go. */
final class OutputOptions {
    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "The folder for the files (default: a new one under runs/).")
    @Nullable
    Path out;

    @Option(names = "--force", description = "Replace the files of an earlier run in that folder.")
    boolean force;

    RunFolder folder(String name) {
        return RunFolder.choose(out, name, force);
    }
}
