package org.hiprig.bridge.internal;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hiprig.input.internal.TextFile;

/** Reads a file of a device's bytes, a piece at a time. */
public final class CaptureFile implements AutoCloseable {
    private static final int PIECE_BYTES = 512;

    private final Path file;
    private final InputStream in;

    public CaptureFile(Path file) {
        this.file = file;
        try {
            in = new BufferedInputStream(Files.newInputStream(file), 1 << 16);
        } catch (IOException e) {
            throw TextFile.unreadable(file, e);
        }
    }

    /** Empty at the end. */
    public byte[] next() {
        try {
            return in.readNBytes(PIECE_BYTES);
        } catch (IOException e) {
            throw TextFile.unreadable(file, e);
        }
    }

    @Override
    public void close() {
        try {
            in.close();
        } catch (IOException e) {
            throw TextFile.unreadable(file, e);
        }
    }
}
