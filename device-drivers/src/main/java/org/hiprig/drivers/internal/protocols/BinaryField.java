package org.hiprig.drivers.internal.protocols;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.hiprig.drivers.internal.Reassembly;
import org.hiprig.input.internal.Entry;
import org.hiprig.input.internal.Node;
import org.hiprig.input.internal.Words;

/**
 * One number in a described frame.
 *
 * @param mask the bits of a whole number that count
 * @param accepted for a flag or an identifier, the values that mean yes; else empty
 */
record BinaryField(int at, Type type, ByteOrder order, double scale, long mask, List<Long> accepted) {
    /** Unsigned, signed or floating, and the bits. */
    enum Type {
        U8,
        U16,
        U24,
        U32,
        U64,
        I8,
        I16,
        I24,
        I32,
        I64,
        F32,
        F64;

        final int bits = Integer.parseInt(name().substring(1));
        final char kind = name().charAt(0);
    }

    /** Takes its keys from an entry, which may have more. */
    static BinaryField read(Entry entry, ByteOrder usual) {
        return new BinaryField(
                entry.required("at").whole("at", 0, Reassembly.MAX_FRAME_BYTES - Long.BYTES),
                entry.optional("type")
                        .map(node -> node.choice("type", List.of(Type.values())))
                        .orElse(Type.U8),
                order(entry, usual),
                entry.optional("scale").map(BinaryField::scale).orElse(1.0),
                entry.optional("mask").map(node -> whole(node, "mask")).orElse(-1L),
                entry.optional("is").stream()
                        .flatMap(node -> node.oneOrMore().stream())
                        .map(node -> whole(node, "is"))
                        .toList());
    }

    static ByteOrder order(Entry entry, ByteOrder usual) {
        return entry.optional("byte_order")
                .map(node ->
                        Words.choose(node.text("byte_order"), List.of("big", "little"), "byte order", node.place()) == 0
                                ? ByteOrder.BIG_ENDIAN
                                : ByteOrder.LITTLE_ENDIAN)
                .orElse(usual);
    }

    /** Decimal, or hexadecimal after 0x. */
    static long whole(Node node, String what) {
        String text = node.text(what).strip();
        return text.matches("0[xX]\\p{XDigit}{1,16}")
                ? HexFormat.fromHexDigitsToLong(text.substring(2))
                : node.whole(what);
    }

    /** A number, a fraction such as 1/131, or a power such as 2^-14. */
    private static double scale(Node node) {
        String text = node.text("scale");
        double[] parts = Arrays.stream(text.split("[/^]", 2))
                .mapToDouble(part -> Words.number(part).orElse(Double.NaN))
                .toArray();
        double scale = parts.length == 1
                ? parts[0]
                : text.contains("/")
                        ? parts[0] / parts[1]
                        : Math.signum(parts[0]) * StrictMath.pow(Math.abs(parts[0]), parts[1]);
        if (!Double.isFinite(scale) || scale == 0) {
            throw node.wrong("scale", "Give a number other than zero, such as 0.01, 1/131 or 2^-14");
        }
        return scale;
    }

    int end() {
        return at + type.bits / Byte.SIZE;
    }

    static long bits(ByteBuffer frame, int from, int count, ByteOrder order) {
        long bits = 0;
        for (int i = 0; i < count; i++) {
            bits = (bits << Byte.SIZE)
                    | Byte.toUnsignedLong(frame.get(from + (order.equals(ByteOrder.BIG_ENDIAN) ? i : count - 1 - i)));
        }
        return bits;
    }

    static void putBits(ByteBuffer frame, int from, int count, ByteOrder order, long bits) {
        for (int i = 0; i < count; i++) {
            frame.put(
                    from + (order.equals(ByteOrder.BIG_ENDIAN) ? count - 1 - i : i), (byte) (bits >> (Byte.SIZE * i)));
        }
    }

    long bits(ByteBuffer frame) {
        return bits(frame, at, type.bits / Byte.SIZE, order) & mask;
    }

    /** A flag gives 1 or 0. */
    double value(ByteBuffer frame) {
        long bits = bits(frame);
        if (!accepted.isEmpty()) {
            return accepted.contains(bits) ? 1 : 0;
        }
        return scale
                * (type == Type.F32
                        ? Float.intBitsToFloat((int) bits)
                        : type == Type.F64 ? Double.longBitsToDouble(bits) : (double) signed(bits));
    }

    private long signed(long bits) {
        return type.kind == 'I' ? bits << (Long.SIZE - type.bits) >> (Long.SIZE - type.bits) : bits;
    }

    /** Whether a signed whole number stands at an end of its range, where a converter clips. */
    boolean isAtItsLimit(ByteBuffer frame) {
        return type.kind == 'I' && Math.abs((double) signed(bits(frame))) >= limit();
    }

    private double limit() {
        return Math.scalb(1.0, type.bits - 1) - 1;
    }

    void put(ByteBuffer frame, double value) {
        double counts = type.kind == 'I' ? Math.max(-limit(), Math.min(limit(), value / scale)) : value / scale;
        long bits = !accepted.isEmpty()
                ? (value == 1 ? accepted.get(0) : ~accepted.get(0))
                : type == Type.F32
                        ? Float.floatToIntBits((float) counts)
                        : type == Type.F64 ? Double.doubleToLongBits(counts) : Math.round(counts);
        int count = type.bits / Byte.SIZE;
        putBits(frame, at, count, order, (bits(frame, at, count, order) & ~mask) | (bits & mask));
    }
}
