package org.hiprig.hosts.internal;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Finds and ends other programs. */
public final class Programs {
    private static final long GRACE_MS = 1000;

    private Programs() {}

    /** A name with a slash is taken as it is. */
    public static Optional<Path> onPath(String name) {
        return (name.contains("/") || name.contains(File.separator)
                        ? Stream.of("")
                        : Stream.of(Objects.requireNonNullElse(System.getenv("PATH"), "")
                                        .split(File.pathSeparator, -1))
                                .filter(folder -> !folder.isEmpty()))
                .map(folder -> Path.of(folder, name).toAbsolutePath())
                .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
                .findFirst();
    }

    /** Gives a program whose input has been closed a moment to end by itself, and then kills it and all that it started. */
    static void end(Process process) {
        List<ProcessHandle> family = Stream.concat(process.descendants(), Stream.of(process.toHandle()))
                .toList();
        if (!process.onExit()
                .thenApply(exited -> true)
                .completeOnTimeout(false, GRACE_MS, TimeUnit.MILLISECONDS)
                .join()) {
            family.forEach(ProcessHandle::destroyForcibly);
        }
    }

    static void daemon(String name, Runnable work) {
        Thread thread = new Thread(work, name);
        thread.setDaemon(true);
        thread.start();
    }
}
