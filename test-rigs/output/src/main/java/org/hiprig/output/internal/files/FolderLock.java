package org.hiprig.output.internal.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** A lock of the operating system on a file in a folder. The system drops it when its process dies, however that happens. */
final class FolderLock {
    static final String FILE = ".hiprig-lock";

    /** Closing any channel on a file drops the process's locks on it, so a file that is held here is not opened again. */
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private final Path file;
    private final FileChannel channel;

    private FolderLock(Path file, FileChannel channel) {
        this.file = file;
        this.channel = channel;
    }

    /** Null if someone else has it. */
    static @Nullable FolderLock tryToTake(Path folder) throws IOException {
        Path file = folder.toRealPath().resolve(FILE);
        if (!HELD.add(file)) {
            return null;
        }
        boolean taken = false;
        try {
            FileChannel channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            // A holder that has just ended has removed the file, and a lock on that one would keep nobody out.
            taken = locks(channel) && Files.exists(file);
            if (!taken) {
                channel.close();
            }
            return taken ? new FolderLock(file, channel) : null;
        } finally {
            if (!taken) {
                HELD.remove(file);
            }
        }
    }

    /** A file system that has no locks must still take a run's files. */
    private static boolean locks(FileChannel channel) {
        try {
            return channel.tryLock() != null;
        } catch (IOException unsupported) {
            return true;
        }
    }

    void release() {
        try (channel) {
            Files.deleteIfExists(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            HELD.remove(file);
        }
    }
}
