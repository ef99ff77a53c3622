package org.hiprig.results.internal.recording;

import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;

/** The container of a recording: a signature, a version, then blocks that each carry their own checksums. */
final class Blocks {
    static final byte[] SIGNATURE = "HIPRIGRC".getBytes(StandardCharsets.US_ASCII);
    static final int VERSION = 1;
    /** Type, length and the CRC of those two. That CRC tells a damaged length from a file that was cut short. */
    static final int HEAD_BYTES = 9;

    static final int CRC_BYTES = 4;
    static final int MAX_PAYLOAD_BYTES = 1 << 23;

    static final int START = 1;
    static final int CYCLE = 2;

    static final int EVENT = 4;
    static final int END = 5;

    private Blocks() {}

    static int crc(byte[] bytes, int from, int length) {
        CRC32 crc = new CRC32();
        crc.update(bytes, from, length);
        return (int) crc.getValue();
    }
}
