package org.hiprig.drivers.internal.protocols;

import java.nio.ByteBuffer;
import java.util.stream.IntStream;

/** CRC-32/MPEG-2, which is not the one of java.util.zip: polynomial 04C11DB7, start FFFFFFFF, not reflected. */
final class Mpeg2Crc {
    private static final int[] TABLE = IntStream.range(0, 256)
            .map(value -> {
                int crc = value << 24;
                for (int bit = 0; bit < 8; bit++) {
                    crc = (crc << 1) ^ (crc < 0 ? 0x04C11DB7 : 0);
                }
                return crc;
            })
            .toArray();

    private Mpeg2Crc() {}

    /** Over a range padded with zero bytes to a multiple of {@code padTo}. */
    static int of(ByteBuffer bytes, int from, int length, int padTo) {
        int crc = -1;
        for (int i = 0; i < length || i % padTo != 0; i++) {
            crc = (crc << 8) ^ TABLE[((crc >>> 24) ^ (i < length ? bytes.get(from + i) : 0)) & 0xFF];
        }
        return crc;
    }
}
