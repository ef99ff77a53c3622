package org.hiprig.cli.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hiprig.input.internal.Place;
import org.hiprig.output.internal.files.RunFolder;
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

    private final List<RunFolder> folders = new ArrayList<>();

    /** Refuses to write over a file unless that was asked for. */
    static void requireNew(@Nullable Path file, boolean force) {
        if (file != null && !force && Files.exists(file)) {
            throw Place.of(file).error("the file exists", "Name another, or replace it with --force");
        }
    }

    /** For a command whose files are less than a run's. */
    RunFolder folder(String name) {
        return runFolder(name).apartFromRuns();
    }

    RunFolder runFolder(String name) {
        return keep(RunFolder.choose(out, name, force));
    }

    /** The folder is released when the command ends. */
    RunFolder keep(RunFolder folder) {
        folders.add(folder);
        return folder;
    }

    void release() {
        folders.forEach(RunFolder::close);
    }
}
