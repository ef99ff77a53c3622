package org.hiprig.obsw.internal.hipparcos.packets;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.hiprig.obsw.internal.contract.Field;
import org.hiprig.obsw.internal.contract.SpacePacket;
import org.hiprig.obsw.internal.contract.WireType;
import org.hiprig.obsw.internal.hipparcos.dictionary.TelemetryType;

/** Where the fields of a telemetry packet lie. They are listed by type, since a loop over one type is far quicker than a switch. */
public final class Layout {
    private static final VarHandle FLOATS = MethodHandles.byteArrayViewVarHandle(float[].class, ByteOrder.BIG_ENDIAN);
    private static final Layout[] OF_TYPE =
            Arrays.stream(TelemetryType.values()).map(Layout::new).toArray(Layout[]::new);

    private final WireType[] types;

    /** Of each field, and last of the CRC. */
    private final int[] offsets;

    private final int[] floats;
    private final int[] singleBytes;
    private final int[] others;

    private Layout(TelemetryType packet) {
        types = packet.fields().stream().map(Field::type).toArray(WireType[]::new);
        offsets = new int[types.length + 1];
        offsets[0] = SpacePacket.HEADER_BYTES;
        for (int field = 0; field < types.length; field++) {
            offsets[field + 1] = offsets[field] + types[field].bytes();
        }
        floats = fields(type -> type == WireType.F32);
        singleBytes = fields(type -> type == WireType.U8);
        others = fields(type -> type != WireType.F32 && type != WireType.U8);
    }

    private int[] fields(Predicate<WireType> wanted) {
        return IntStream.range(0, types.length)
                .filter(field -> wanted.test(types[field]))
                .toArray();
    }

    public static Layout of(TelemetryType type) {
        return OF_TYPE[type.ordinal()];
    }

    public int packetBytes() {
        return offsets[types.length] + SpacePacket.CRC_BYTES;
    }

    /** Into the packet that starts there, in a buffer on the heap. */
    public void write(double[] values, ByteBuffer buffer, int start) {
        byte[] bytes = buffer.array();
        int base = buffer.arrayOffset() + start;
        for (int field : floats) {
            // One NaN stands for all, so that the bits do not depend on the machine.
            FLOATS.set(bytes, base + offsets[field], Double.isNaN(values[field]) ? Float.NaN : (float) values[field]);
        }
        for (int field : singleBytes) {
            bytes[base + offsets[field]] = (byte) (int) values[field];
        }
        for (int field : others) {
            types[field].write(buffer, start + offsets[field], values[field]);
        }
    }

    double[] read(ByteBuffer buffer, int start) {
        double[] values = new double[types.length];
        byte[] bytes = buffer.array();
        int base = buffer.arrayOffset() + start;
        for (int field : floats) {
            values[field] = (float) FLOATS.get(bytes, base + offsets[field]);
        }
        for (int field : singleBytes) {
            values[field] = Byte.toUnsignedInt(bytes[base + offsets[field]]);
        }
        for (int field : others) {
            values[field] = types[field].read(buffer, start + offsets[field]);
        }
        return values;
    }
}
