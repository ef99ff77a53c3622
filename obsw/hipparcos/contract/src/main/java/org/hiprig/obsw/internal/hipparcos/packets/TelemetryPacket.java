package org.hiprig.obsw.internal.hipparcos.packets;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.hiprig.obsw.internal.contract.Packets;
import org.hiprig.obsw.internal.contract.SpacePacket;
import org.hiprig.obsw.internal.hipparcos.dictionary.Housekeeping;
import org.hiprig.obsw.internal.hipparcos.dictionary.TelemetryType;

/**
 * A telemetry packet as its receiver reads it. The flight software itself never makes one.
 *
 * @param values in the order and units of the type's fields
 */
public record TelemetryPacket(TelemetryType type, long cycle, double[] values) {
    private static final List<TelemetryType> TYPES = List.of(TelemetryType.values());

    /** Reads all that a cycle put out. */
    public static List<TelemetryPacket> decode(Packets packets) {
        List<TelemetryPacket> decoded = new ArrayList<>(packets.count());
        ByteBuffer bytes = packets.bytes();
        for (int packet = 0; packet < packets.count(); packet++) {
            int start = packets.start(packet);
            TelemetryType type = TYPES.get(SpacePacket.id(bytes, start) - 1);
            decoded.add(new TelemetryPacket(
                    type, SpacePacket.cycle(bytes, start), Layout.of(type).read(bytes, start)));
        }
        return decoded;
    }

    /** A field of a housekeeping packet. */
    public double get(Housekeeping field) {
        return values[field.ordinal()];
    }

    public double get(String fieldName) {
        return values[type.indexOf(fieldName)];
    }
}
