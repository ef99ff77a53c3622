package org.hiprig.hipparcos.internal.flight;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.hiprig.obsw.internal.contract.Field;
import org.hiprig.obsw.internal.contract.Packets;
import org.hiprig.obsw.internal.contract.SpacePacket;
import org.hiprig.obsw.internal.contract.WireType;
import org.hiprig.obsw.internal.hipparcos.dictionary.TelemetryType;
import org.hiprig.obsw.internal.hipparcos.packets.TelemetryPacket;

/** The telemetry layout with which a recording was made. Fields are matched by name, so later releases may add some. */
final class StoredLayout {
    /** A stored field, and its place among today's; -1 if it has none. */
    private record Slot(WireType type, int index) {}

    private final Map<Integer, List<Slot>> byApid = new HashMap<>();

    /** Reads what {@link #current} gave. */
    StoredLayout(String text) {
        for (String line : text.lines().toList()) {
            String[] words = line.split(" ", -1);
            int apid = Integer.parseInt(words[0]);
            List<String> names = type(apid)
                    .map(type -> type.fields().stream().map(Field::name).toList())
                    .orElse(List.of());
            byApid.put(
                    apid,
                    Arrays.stream(words)
                            .skip(1)
                            .map(word -> word.split(":", -1))
                            .map(field -> new Slot(WireType.valueOf(field[1]), names.indexOf(field[0])))
                            .toList());
        }
    }

    /** A line for each packet: its APID, then name:type for each field. */
    static String current() {
        return Arrays.stream(TelemetryType.values())
                .map(type -> type.fields().stream()
                        .map(field -> field.name() + ":" + field.type())
                        .collect(Collectors.joining(" ", type.apid() + " ", "\n")))
                .collect(Collectors.joining());
    }

    /** In today's layout; a field that was not stored is NaN. */
    List<TelemetryPacket> decode(Packets packets) {
        List<TelemetryPacket> decoded = new ArrayList<>(packets.count());
        for (int packet = 0; packet < packets.count(); packet++) {
            int start = packets.start(packet);
            TelemetryType type =
                    type(SpacePacket.id(packets.bytes(), start)).orElseThrow(IllegalArgumentException::new);
            double[] values = new double[type.fields().size()];
            Arrays.fill(values, Double.NaN);
            int at = start + SpacePacket.HEADER_BYTES;
            for (Slot slot : byApid.getOrDefault(type.apid(), List.of())) {
                if (slot.index >= 0) {
                    values[slot.index] = slot.type.read(packets.bytes(), at);
                    checkLabel(type.fields().get(slot.index), values[slot.index]);
                }
                at += slot.type.bytes();
            }
            decoded.add(new TelemetryPacket(type, SpacePacket.cycle(packets.bytes(), start), values));
        }
        if (decoded.isEmpty() || decoded.get(decoded.size() - 1).type() != TelemetryType.HOUSEKEEPING) {
            throw new IllegalArgumentException("no housekeeping");
        }
        return decoded;
    }

    boolean has(TelemetryType type, int field) {
        return byApid.getOrDefault(type.apid(), List.of()).stream().anyMatch(slot -> slot.index == field);
    }

    private static void checkLabel(Field field, double value) {
        if (!field.labels().isEmpty() && !field.admits(value)) {
            throw new IllegalArgumentException("unknown " + field.name());
        }
    }

    private static Optional<TelemetryType> type(int apid) {
        return apid >= 1 && apid <= TelemetryType.values().length
                ? Optional.of(TelemetryType.values()[apid - 1])
                : Optional.empty();
    }
}
