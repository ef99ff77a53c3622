package org.hiprig.output.internal.files;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.UserPrincipal;
import java.util.Comparator;
import java.util.stream.Stream;

/** A temporary folder that is removed when it is closed. If its process is killed, the next one that makes such a folder removes it. */
public final class ScratchFolder implements AutoCloseable {
    private static final String PREFIX = "hiprig-scratch-";

    private final Path path;
    private final FolderLock lock;

    private ScratchFolder(Path path, FolderLock lock) {
        this.path = path;
        this.lock = lock;
    }

    public static ScratchFolder make() throws IOException {
        return makeIn(Path.of(System.getProperty("java.io.tmpdir")).toAbsolutePath());
    }

    static ScratchFolder makeIn(Path parent) throws IOException {
        while (true) {
            Path path = Files.createTempDirectory(parent, PREFIX);
            FolderLock lock = FolderLock.tryToTake(path);
            // Another process may just then have taken the new folder for an abandoned one.
            if (lock != null) {
                removeAbandoned(parent, Files.getOwner(path));
                return new ScratchFolder(path, lock);
            }
        }
    }

    /** A folder whose lock file is there and can be taken has lost its process. */
    private static void removeAbandoned(Path parent, UserPrincipal user) throws IOException {
        try (DirectoryStream<Path> folders = Files.newDirectoryStream(parent, PREFIX + "*")) {
            for (Path folder : folders) {
                removeIfAbandoned(folder, user);
            }
        }
    }

    private static void removeIfAbandoned(Path folder, UserPrincipal user) throws IOException {
        try {
            FolderLock lock = Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)
                            && Files.getOwner(folder).equals(user)
                            && Files.exists(folder.resolve(FolderLock.FILE))
                    ? FolderLock.tryToTake(folder)
                    : null;
            if (lock != null) {
                new ScratchFolder(folder, lock).close();
            }
        } catch (NoSuchFileException removedByAnother) {
            // Another process was removing it at the same time.
        }
    }

    /** Removes a folder with all that it holds, and follows no link. */
    public static void remove(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.deleteIfExists(file);
            }
        }
    }

    public Path path() {
        return path;
    }

    @Override
    public void close() throws IOException {
        try (Stream<Path> held = Files.list(path)) {
            for (Path file :
                    held.filter(file -> !file.endsWith(FolderLock.FILE)).toList()) {
                remove(file);
            }
        } finally {
            lock.release();
        }
        Files.deleteIfExists(path);
    }
}
