package org.hiprig.scenario.internal;

import java.util.Comparator;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hiprig.input.internal.Entry;
import org.hiprig.input.internal.Node;
import org.hiprig.input.internal.Place;
import org.hiprig.input.internal.Words;

/** Something that an operator or a ground system does to a run while it flies. */
public sealed interface Order {
    /** Describes the order for the list of events. */
    String text();

    /** As it stands in a scenario, but for its cycle. */
    Map<String, Node> keys();

    /**
     * A telecommand, sound or not, byte for byte.
     *
     * @param byRadio whether it takes the ground's delay and waits for cover; else it is on board in the same cycle
     */
    record Packet(byte[] bytes, boolean byRadio, String text) implements Order {
        @Override
        public Map<String, Node> keys() {
            return scalars(
                    "packet", HexFormat.of().formatHex(bytes), "by_radio", Boolean.toString(byRadio), "note", text);
        }
    }

    /** A fault that starts at once. */
    record Inject(TimelineEntry fault, Map<String, Node> keys) implements Order {
        /** From the keys of a timeline's fault, without 'at'. */
        public static Inject of(Node node, Entry entry, KeyValues scenario) {
            return new Inject(TimelineReader.faultNow(node, entry, scenario), node.map("a fault"));
        }

        @Override
        public String text() {
            return "inject " + fault.text();
        }
    }

    /** Ends the faults that were injected. */
    record EndFaults() implements Order {
        @Override
        public String text() {
            return "end the injected faults";
        }

        @Override
        public Map<String, Node> keys() {
            return scalars("end", "faults");
        }
    }

    /** An order with the cycle before which it was carried out. */
    record Given(long cycle, Order order) {
        /** The most that a scenario holds. */
        public static final int MOST = 10_000;

        static List<Given> read(Node list, String what, KeyValues scenario) {
            if (list.list(what).size() > MOST) {
                throw list.wrong(what, "Keep it to " + MOST + " entries");
            }
            return list.list(what).stream()
                    .map(item -> readOne(item, scenario))
                    .sorted(Comparator.comparingLong(Given::cycle))
                    .toList();
        }

        private static Given readOne(Node node, KeyValues scenario) {
            Entry entry = new Entry(node, "an operator's order");
            long cycle = entry.required("cycle").whole("cycle");
            Order order = readOrder(node, entry, scenario);
            entry.refuseOthers();
            return new Given(cycle, order);
        }

        private static Order readOrder(Node node, Entry entry, KeyValues scenario) {
            if (entry.optional("packet").isPresent()) {
                return packet(entry);
            }
            if (entry.optional("end").isEmpty()) {
                return Inject.of(node, entry, scenario);
            }
            Node end = entry.required("end");
            Words.choose(end.text("end"), List.of("faults"), "thing to end", end.place());
            return new EndFaults();
        }

        private static Order packet(Entry entry) {
            Node hex = entry.required("packet");
            if (!hex.text("packet").matches("\\p{XDigit}*+")
                    || hex.text("packet").length() % 2 != 0) {
                throw hex.wrong("packet", "Give its bytes in hexadecimal");
            }
            return new Packet(
                    HexFormat.of().parseHex(hex.text("packet")),
                    entry.flag("by_radio"),
                    entry.optional("note").map(note -> note.text("note")).orElse("a telecommand"));
        }

        /** As it stands in a scenario. */
        public Node node() {
            Map<String, Node> keys = scalars("cycle", Long.toString(cycle));
            order.keys().forEach(keys::putIfAbsent);
            return Node.of(keys, Place.of("operated"));
        }
    }

    private static Map<String, Node> scalars(String... keysAndValues) {
        Map<String, Node> keys = new LinkedHashMap<>();
        for (int i = 0; i < keysAndValues.length; i += 2) {
            keys.put(keysAndValues[i], Node.of(keysAndValues[i + 1], Place.of("operated")));
        }
        return keys;
    }
}
