package org.hiprig.obsw.internal.hipparcos.telemetry;

import org.hiprig.obsw.internal.contract.Packets;
import org.hiprig.obsw.internal.contract.SpacePacket;
import org.hiprig.obsw.internal.hipparcos.dictionary.FlightEvent;
import org.hiprig.obsw.internal.hipparcos.dictionary.Refusal;
import org.hiprig.obsw.internal.hipparcos.dictionary.TelemetryType;
import org.hiprig.obsw.internal.hipparcos.packets.Layout;

/** Writes packets into the current cycle's output: whole, or by {@link #begin}, one {@link #put} for each field, {@link #end}. */
public final class Telemetry {
    /** Stands in an event for an opcode that is absent or cannot be trusted. */
    public static final int NO_OPCODE = 255;

    private final int[] sequence = new int[TelemetryType.values().length];
    private final Downlink downlink = new Downlink();
    private final double[] fields =
            new double[TelemetryType.HOUSEKEEPING.fields().size()];
    private Packets out = new Packets(0, 0);
    private long cycle;
    private TelemetryType begun = TelemetryType.EVENT;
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

    public void write(TelemetryType type, double[] values) {
        Layout layout = Layout.of(type);
        int length = layout.packetBytes();
        int start = out.reserve(length);
        SpacePacket.writeHeader(out.bytes(), start, type.apid(), sequence[type.ordinal()]++, length, cycle);
        layout.write(values, out.bytes(), start);
        SpacePacket.seal(out.bytes(), start, length);
    }

    public void begin(TelemetryType type) {
        begun = type;
        field = 0;
    }

    public void put(double value) {
        fields[field++] = value;
    }

    public void end() {
        write(begun, fields);
    }

    public void event(FlightEvent event, double value) {
        event(event, value, NO_OPCODE, Refusal.NONE);
    }

    public void event(FlightEvent event, double value, int opcode, Refusal refusal) {
        begin(TelemetryType.EVENT);
        put(event.code());
        put(value);
        put(opcode);
        put(refusal.code());
        end();
    }
}
