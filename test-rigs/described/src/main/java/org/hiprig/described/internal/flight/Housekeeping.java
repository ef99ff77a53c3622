package org.hiprig.described.internal.flight;

import java.util.List;
import java.util.stream.IntStream;
import org.hiprig.described.internal.cycle.Columns;
import org.hiprig.obsw.internal.contract.Field;
import org.hiprig.obsw.internal.contract.PacketType;
import org.hiprig.obsw.internal.contract.Packets;
import org.hiprig.obsw.internal.contract.SpacePacket;
import org.hiprig.obsw.internal.contract.WireType;
import org.hiprig.scenario.internal.Channel;

/** The one telemetry packet of a cycle: the orders, the estimate and the software's own values, each with every digit. */
public final class Housekeeping implements PacketType {
    private final int[] channels;
    private final List<Field> fields;

    public Housekeeping(Columns columns) {
        List<Channel> all = columns.channels();
        channels = IntStream.range(Columns.ESTIMATE, all.size())
                .filter(channel -> all.get(channel).role() != Channel.Role.WORLD)
                .toArray();
        fields = IntStream.of(channels)
                .mapToObj(channel -> all.get(channel).field())
                .map(field -> Field.signed(
                        field.name().replace("]", "").replaceAll("\\W", "_"),
                        WireType.F64,
                        field.unit(),
                        Double.MAX_VALUE,
                        field.meaning()))
                .toList();
    }

    @Override
    public String label() {
        return "housekeeping";
    }

    @Override
    public int apid() {
        return 1;
    }

    @Override
    public List<Field> fields() {
        return fields;
    }

    /** Replaces what the packets hold by that of one cycle. */
    void write(long cycle, double[] values, Packets packets) {
        int length = SpacePacket.HEADER_BYTES + Double.BYTES * channels.length + SpacePacket.CRC_BYTES;
        packets.clear();
        int at = packets.reserve(length);
        SpacePacket.writeHeader(packets.bytes(), at, apid(), (int) cycle, length, cycle);
        for (int field = 0; field < channels.length; field++) {
            WireType.F64.write(
                    packets.bytes(), at + SpacePacket.HEADER_BYTES + Double.BYTES * field, values[channels[field]]);
        }
        SpacePacket.seal(packets.bytes(), at, length);
    }
}
