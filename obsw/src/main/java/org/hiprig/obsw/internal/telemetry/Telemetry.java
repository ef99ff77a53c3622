package org.hiprig.obsw.internal.telemetry;

import java.util.Arrays;
import org.hiprig.obsw.internal.dictionary.Field;
import org.hiprig.obsw.internal.dictionary.FlightEvent;
import org.hiprig.obsw.internal.dictionary.Refusal;
import org.hiprig.obsw.internal.dictionary.TelemetryType;
import org.hiprig.obsw.internal.dictionary.WireType;
import org.hiprig.obsw.internal.packets.Packets;
import org.hiprig.obsw.internal.packets.SpacePacket;

/** Writes packets into the current cycle's output: {@link #begin}, one {@link #put} for each field, {@link #end}. */
public final class Telemetry {
    /** Stands in an event for an opcode that is absent or cannot be trusted. */
    public static final int NO_OPCODE = 255;

    private static final WireType[][] LAYOUTS = Arrays.stream(TelemetryType.values())
            .map(type -> type.fields().stream().map(Field::type).toArray(WireType[]::new))
            .toArray(WireType[][]::new);
    private static final int[] LENGTHS = Arrays.stream(LAYOUTS)
            .mapToInt(layout -> SpacePacket.HEADER_BYTES
                    + Arrays.stream(layout).mapToInt(WireType::bytes).sum()
                    + SpacePacket.CRC_BYTES)
            .toArray();

    private final int[] sequence = new int[LAYOUTS.length];
    private final Downlink downlink = new Downlink();
    private Packets out = new Packets(0, 0);
    private long cycle;
    private WireType[] layout = LAYOUTS[0];
    private int start;
    private int at;
    private int field;

    public Downlink downlink() {
        return downlink;
    }

    /** Starts a cycle's output. */
    public void open(long currentCycle, Packets packets) {
        cycle = currentCycle;
        out = packets;
        out.clear();
    }

    public void begin(TelemetryType type) {
        int length = LENGTHS[type.ordinal()];
        layout = LAYOUTS[type.ordinal()];
        start = out.reserve(length);
        at = start + SpacePacket.HEADER_BYTES;
        field = 0;
        SpacePacket.writeHeader(out.bytes(), start, type.apid(), sequence[type.ordinal()]++, length, cycle);
    }

    public void put(double value) {
        WireType type = layout[field++];
        type.write(out.bytes(), at, value);
        at += type.bytes();
    }

    public void end() {
        SpacePacket.seal(out.bytes(), start, at + SpacePacket.CRC_BYTES - start);
    }

    public void event(FlightEvent event, double value) {
        event(event, value, NO_OPCODE, Refusal.NONE);
    }

    public void event(FlightEvent event, double value, int opcode, Refusal refusal) {
        begin(TelemetryType.EVENT);
        put(event.ordinal());
        put(value);
        put(opcode);
        put(refusal.ordinal());
        end();
    }
}
