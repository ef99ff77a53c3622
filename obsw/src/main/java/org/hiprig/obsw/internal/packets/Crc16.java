package org.hiprig.obsw.internal.packets;

import java.nio.ByteBuffer;

/** CRC-16/CCITT-FALSE, the packet error control of CCSDS and ECSS: polynomial 1021, start FFFF. */
public final class Crc16 {
    /** Entry b of slice k is the remainder of byte b followed by k zero bytes; four bytes then cost one step. */
    private static final char[] SLICES = new char[4 * 256];

    static {
        for (int value = 0; value < 256; value++) {
            int crc = value << 8;
            for (int bit = 1; bit <= 32; bit++) {
                crc = ((crc << 1) ^ ((crc & 0x8000) == 0 ? 0 : 0x1021)) & 0xFFFF;
                if (bit % 8 == 0) {
                    SLICES[(bit / 8 - 1) * 256 + value] = (char) crc;
                }
            }
        }
    }

    private Crc16() {}

    /** The CRC of a range; it is zero over a packet that ends in its own CRC. */
    public static int of(ByteBuffer bytes, int from, int length) {
        int crc = 0xFFFF;
        int at = from;
        int end = from + length;
        for (; at + 4 <= end; at += 4) {
            int word = bytes.getInt(at) ^ (crc << 16);
            crc = SLICES[768 + (word >>> 24)]
                    ^ SLICES[512 + ((word >>> 16) & 0xFF)]
                    ^ SLICES[256 + ((word >>> 8) & 0xFF)]
                    ^ SLICES[word & 0xFF];
        }
        for (; at < end; at++) {
            crc = ((crc << 8) & 0xFFFF) ^ SLICES[((crc >>> 8) ^ bytes.get(at)) & 0xFF];
        }
        return crc;
    }
}
