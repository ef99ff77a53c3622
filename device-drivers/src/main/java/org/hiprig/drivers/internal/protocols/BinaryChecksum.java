package org.hiprig.drivers.internal.protocols;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.codec.digest.XXHash32;
import org.hiprig.drivers.internal.Reassembly;
import org.hiprig.input.internal.Entry;
import org.hiprig.input.internal.Node;

/**
 * The check of a described frame.
 *
 * @param from the first byte that it covers; it covers all from there to itself
 * @param trailing how many bytes follow it
 */
record BinaryChecksum(int bytes, int from, int trailing, ByteOrder order, ToLongFunction<ByteBuffer> sum) {
    static final BinaryChecksum NONE = new BinaryChecksum(0, 0, 0, ByteOrder.BIG_ENDIAN, covered -> 0);

    private enum Type {
        SUM8,
        SUM16,
        NEGATED_SUM8,
        XOR8,
        FLETCHER16,
        XXHASH32,
        CRC8,
        CRC16,
        CRC32
    }

    static BinaryChecksum read(Node node, ByteOrder usual) {
        Entry entry = new Entry(node, "the checksum");
        Type type = entry.required("type").choice("checksum type", List.of(Type.values()));
        int bits = Integer.parseInt(type.name().replaceAll("\\D", ""));
        ToLongFunction<ByteBuffer> sum = switch (type) {
            case SUM8, SUM16 -> covered -> unsigned(covered).sum();
            case NEGATED_SUM8 -> covered -> -unsigned(covered).sum();
            case XOR8 -> covered -> unsigned(covered).reduce(0, (known, other) -> known ^ other);
            case FLETCHER16 -> covered -> MicroStrain.fletcher(covered, 0, covered.limit());
            case XXHASH32 -> xxHash((int) whole(entry, "seed"));
            case CRC8, CRC16, CRC32 ->
                crc(new Crc(
                        bits,
                        BinaryField.whole(entry.required("polynomial"), "polynomial"),
                        whole(entry, "start"),
                        entry.flag("reflected"),
                        whole(entry, "final_xor")));
        };
        BinaryChecksum checksum = new BinaryChecksum(
                bits / Byte.SIZE,
                offset(entry, "from"),
                offset(entry, "trailing"),
                BinaryField.order(entry, type == Type.FLETCHER16 ? ByteOrder.BIG_ENDIAN : usual),
                covered -> sum.applyAsLong(covered) & ((1L << bits) - 1));
        entry.refuseOthers();
        return checksum;
    }

    private static long whole(Entry entry, String key) {
        return entry.optional(key).map(node -> BinaryField.whole(node, key)).orElse(0L);
    }

    private static int offset(Entry entry, String key) {
        return entry.optional(key)
                .map(node -> node.whole(key, 0, Reassembly.MAX_FRAME_BYTES))
                .orElse(0);
    }

    private static LongStream unsigned(ByteBuffer bytes) {
        return IntStream.range(0, bytes.limit()).mapToLong(i -> Byte.toUnsignedLong(bytes.get(i)));
    }

    private static ToLongFunction<ByteBuffer> crc(Crc crc) {
        return covered -> crc.of(covered, 0, covered.limit());
    }

    private static ToLongFunction<ByteBuffer> xxHash(int seed) {
        return covered -> {
            XXHash32 hash = new XXHash32(seed);
            hash.update(covered.array(), covered.arrayOffset(), covered.limit());
            return hash.getValue();
        };
    }

    boolean holds(ByteBuffer frame) {
        int at = frame.limit() - trailing - bytes;
        return at >= from && BinaryField.bits(frame, at, bytes, order) == sum.applyAsLong(frame.slice(from, at - from));
    }

    void seal(ByteBuffer frame) {
        int at = frame.limit() - trailing - bytes;
        BinaryField.putBits(frame, at, bytes, order, sum.applyAsLong(frame.slice(from, at - from)));
    }
}
