package org.hiprig.drivers.internal.protocols;

import java.nio.ByteBuffer;
import java.util.stream.IntStream;

/** A cyclic redundancy check of 8 to 32 bits, by the parameters in which catalogues and data sheets give one. */
public final class Crc {
    /** Not the CRC-32 of java.util.zip. */
    public static final Crc MPEG2 = new Crc(32, 0x04C11DB7L, 0xFFFFFFFFL, false, 0);

    public static final Crc XMODEM = new Crc(16, 0x1021, 0, false, 0);

    private final int bits;
    private final int start;
    private final boolean reflected;
    private final long finalXor;
    private final int[] table;

    /** The register is kept in the top bits of an int, whatever its width. */
    public Crc(int bits, long polynomial, long start, boolean reflected, long finalXor) {
        this.bits = bits;
        this.start = (int) (start << (Integer.SIZE - bits));
        this.reflected = reflected;
        this.finalXor = finalXor;
        int divisor = (int) (polynomial << (Integer.SIZE - bits));
        table = IntStream.range(0, 256)
                .map(value -> {
                    int crc = value << 24;
                    for (int bit = 0; bit < Byte.SIZE; bit++) {
                        crc = (crc << 1) ^ (crc < 0 ? divisor : 0);
                    }
                    return crc;
                })
                .toArray();
    }

    public long of(ByteBuffer bytes, int from, int length) {
        return padded(bytes, from, length, 1);
    }

    /** Over a range padded with zero bytes to a multiple of {@code padTo}. */
    long padded(ByteBuffer bytes, int from, int length, int padTo) {
        int crc = start;
        for (int i = 0; i < length || i % padTo != 0; i++) {
            int value = i < length ? bytes.get(from + i) : 0;
            crc = (crc << 8) ^ table[((crc >>> 24) ^ (reflected ? Integer.reverse(value) >>> 24 : value)) & 0xFF];
        }
        return Integer.toUnsignedLong(reflected ? Integer.reverse(crc) : crc >>> (Integer.SIZE - bits)) ^ finalXor;
    }
}
