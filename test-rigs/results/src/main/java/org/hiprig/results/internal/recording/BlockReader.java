package org.hiprig.results.internal.recording;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.hiprig.input.internal.InputException;
import org.hiprig.input.internal.Place;
import org.hiprig.input.internal.TextFile;
import org.jspecify.annotations.Nullable;

/** Reads the blocks of a recording, and tells a file that was cut short from one that is damaged. */
final class BlockReader implements AutoCloseable {
    private final Path file;
    private final InputStream in;
    private long offset;
    private long blockOffset;
    private int type;

    BlockReader(Path file) {
        this.file = file;
        try {
            in = new BufferedInputStream(Files.newInputStream(file), 1 << 16);
        } catch (IOException e) {
            throw TextFile.unreadable(file, e);
        }
    }

    void readSignature() {
        byte[] start = read(Blocks.SIGNATURE.length + Short.BYTES);
        if (start.length < Blocks.SIGNATURE.length + Short.BYTES
                || !Arrays.equals(Arrays.copyOf(start, Blocks.SIGNATURE.length), Blocks.SIGNATURE)) {
            throw Place.of(file).error("this is not a hiprig recording", "Name a run's folder or its recording.bin");
        }
        int version = Short.toUnsignedInt(ByteBuffer.wrap(start).getShort(Blocks.SIGNATURE.length));
        if (version != Blocks.VERSION) {
            throw Place.of(file)
                    .error(
                            "the recording is of format " + version + ", and this hiprig reads format "
                                    + Blocks.VERSION,
                            "Use a newer hiprig");
        }
    }

    /** The next block's payload; null where the file ends, cleanly or not. */
    @Nullable
    ByteBuffer next() {
        blockOffset = offset;
        byte[] head = read(Blocks.HEAD_BYTES);
        if (head.length < Blocks.HEAD_BYTES) {
            return null;
        }
        ByteBuffer fields = ByteBuffer.wrap(head);
        type = fields.get();
        int length = fields.getInt();
        if (fields.getInt() != Blocks.crc(head, 0, Blocks.HEAD_BYTES - Blocks.CRC_BYTES)
                || length < 0
                || length > Blocks.MAX_PAYLOAD_BYTES) {
            return unlessOnlyZerosFollow(head);
        }
        byte[] body = read(length + Blocks.CRC_BYTES);
        if (body.length < length + Blocks.CRC_BYTES) {
            return null;
        }
        return ByteBuffer.wrap(body).getInt(length) == Blocks.crc(body, 0, length)
                ? ByteBuffer.wrap(body, 0, length)
                : unlessOnlyZerosFollow(body);
    }

    /** After a power cut a file may end in zeros where its last blocks should be. */
    private @Nullable ByteBuffer unlessOnlyZerosFollow(byte[] failed) {
        boolean zeros = failed[failed.length - 1] == 0;
        for (byte[] more = read(4096); zeros && more.length > 0; more = read(4096)) {
            zeros = Arrays.equals(more, new byte[more.length]);
        }
        if (!zeros) {
            throw damaged("a checksum fails");
        }
        return null;
    }

    int type() {
        return type;
    }

    /** Where the last block began. */
    long blockOffset() {
        return blockOffset;
    }

    InputException damaged(String how) {
        return Place.of(file)
                .error(
                        "the recording is damaged: " + how + " in the block at byte " + blockOffset,
                        "Copy it again, or cut the file at that byte to keep the cycles before");
    }

    private byte[] read(int count) {
        try {
            byte[] bytes = in.readNBytes(count);
            offset += bytes.length;
            return bytes;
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
