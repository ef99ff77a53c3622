package org.hiprig.obsw.internal.packets;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hiprig.obsw.internal.dictionary.TelemetryType;
import org.hiprig.obsw.internal.dictionary.WireType;

/** Where the fields of a telemetry packet lie, as runs of one type, since a loop over a run is far quicker than a switch. */
public final class Layout {
    private static final VarHandle FLOATS = MethodHandles.byteArrayViewVarHandle(float[].class, ByteOrder.BIG_ENDIAN);
    private static final Layout[] OF_TYPE =
            Arrays.stream(TelemetryType.values()).map(Layout::new).toArray(Layout[]::new);

    private record Run(WireType type, int first, int end, int offset) {}

    private final Run[] runs;
    private final int fields;
    private final int packetBytes;

    private Layout(TelemetryType packet) {
        List<Run> found = new ArrayList<>();
        fields = packet.fields().size();
        int offset = SpacePacket.HEADER_BYTES;
        for (int first = 0, end = 1; first < fields; end++) {
            WireType type = packet.fields().get(first).type();
            if (end == fields || packet.fields().get(end).type() != type) {
                found.add(new Run(type, first, end, offset));
                offset += (end - first) * type.bytes();
                first = end;
            }
        }
        runs = found.toArray(Run[]::new);
        packetBytes = offset + SpacePacket.CRC_BYTES;
    }

    public static Layout of(TelemetryType type) {
        return OF_TYPE[type.ordinal()];
    }

    public int packetBytes() {
        return packetBytes;
    }

    /** Into the packet that starts there, in a buffer on the heap. */
    public void write(double[] values, ByteBuffer buffer, int start) {
        byte[] bytes = buffer.array();
        for (Run run : runs) {
            int at = buffer.arrayOffset() + start + run.offset;
            for (int field = run.first; field < run.end; field++) {
                double value = values[field];
                if (run.type == WireType.F32) {
                    // One NaN stands for all, so that the bits do not depend on the machine.
                    FLOATS.set(bytes, at, Double.isNaN(value) ? Float.NaN : (float) value);
                    at += Float.BYTES;
                } else if (run.type == WireType.U8) {
                    bytes[at++] = (byte) (int) value;
                } else {
                    run.type.write(buffer, at - buffer.arrayOffset(), value);
                    at += run.type.bytes();
                }
            }
        }
    }

    double[] read(ByteBuffer buffer, int start) {
        double[] values = new double[fields];
        byte[] bytes = buffer.array();
        for (Run run : runs) {
            int at = buffer.arrayOffset() + start + run.offset;
            for (int field = run.first; field < run.end; field++) {
                if (run.type == WireType.F32) {
                    values[field] = (float) FLOATS.get(bytes, at);
                    at += Float.BYTES;
                } else if (run.type == WireType.U8) {
                    values[field] = Byte.toUnsignedInt(bytes[at++]);
                } else {
                    values[field] = run.type.read(buffer, at - buffer.arrayOffset());
                    at += run.type.bytes();
                }
            }
        }
        return values;
    }
}
