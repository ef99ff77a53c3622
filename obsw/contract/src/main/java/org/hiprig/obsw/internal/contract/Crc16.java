package org.hiprig.obsw.internal.contract;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** CRC-16/CCITT-FALSE, the packet error control of CCSDS and ECSS: polynomial 1021, start FFFF. */
public final class Crc16 {
    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);

    /** Entry b of slice k is the remainder of byte b followed by k zero bytes; many bytes then cost one step. */
    private static final char[] SLICES = new char[2 * Long.BYTES * 256];

    static {
        for (int value = 0; value < 256; value++) {
            int crc = value << 8;
            for (int bit = 1; bit <= 2 * Long.SIZE; bit++) {
                crc = ((crc << 1) ^ ((crc & 0x8000) == 0 ? 0 : 0x1021)) & 0xFFFF;
                if (bit % 8 == 0) {
                    SLICES[(bit / 8 - 1) * 256 + value] = (char) crc;
                }
            }
        }
    }

    private Crc16() {}

    /** The CRC of a range of a buffer on the heap; it is zero over a packet that ends in its own CRC. */
    public static int of(ByteBuffer buffer, int from, int length) {
        byte[] bytes = buffer.array();
        int crc = 0xFFFF;
        int at = buffer.arrayOffset() + from;
        int end = at + length;
        for (; at + 2 * Long.BYTES <= end; at += 2 * Long.BYTES) {
            crc = fold(0, (long) LONGS.get(bytes, at + Long.BYTES), 0)
                    ^ fold(crc, (long) LONGS.get(bytes, at), Long.BYTES);
        }
        if (at + Long.BYTES <= end) {
            crc = fold(crc, (long) LONGS.get(bytes, at), 0);
            at += Long.BYTES;
        }
        for (; at < end; at++) {
            crc = ((crc << 8) & 0xFFFF) ^ slice(0, (crc >>> 8) ^ bytes[at]);
        }
        return crc;
    }

    /** The remainder of eight bytes followed by so many zeros. Only the first two wait for the step before. */
    private static int fold(int crc, long word, int zeros) {
        int later = slice(zeros, word)
                ^ slice(zeros + 1, word >>> 8)
                ^ slice(zeros + 2, word >>> 16)
                ^ slice(zeros + 3, word >>> 24)
                ^ slice(zeros + 4, word >>> 32)
                ^ slice(zeros + 5, word >>> 40);
        int first = (int) (word >>> 48) ^ crc;
        return later ^ slice(zeros + 6, first) ^ slice(zeros + 7, first >>> 8);
    }

    private static int slice(int zeros, long lowByte) {
        return SLICES[256 * zeros + ((int) lowByte & 0xFF)];
    }
}
