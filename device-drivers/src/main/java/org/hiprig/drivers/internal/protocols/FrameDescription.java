package org.hiprig.drivers.internal.protocols;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hiprig.drivers.internal.Device;
import org.hiprig.drivers.internal.Reassembly;
import org.hiprig.input.internal.Entry;
import org.hiprig.input.internal.Node;
import org.hiprig.input.internal.Words;
import org.hiprig.input.internal.YamlText;

/**
 * A binary frame, as a YAML file describes it.
 *
 * @param fixedBytes the length; where a field gives that, what must be added to it; 0 for a SLIP frame of any length
 * @param match what tells the wanted frames from the device's others
 * @param fields in the order of the columns
 */
record FrameDescription(
        boolean slip,
        byte[] sync,
        int fixedBytes,
        Optional<BinaryField> lengthField,
        List<BinaryField> match,
        BinaryChecksum checksum,
        List<BinaryField> fields,
        Columns columns) {
    private static final int FORMAT = 1;

    /** A description gives these, and a scenario may give them otherwise. */
    private static final List<String> SETTINGS = List.of("unit", "time_unit", "rate_hz", "counter_modulus");

    static FrameDescription read(Node document, Map<String, String> given) {
        Entry entry = new Entry(document, "the description");
        YamlText.checkFormat(entry.optional("format").orElse(null), FORMAT);
        ByteOrder order = BinaryField.order(entry, ByteOrder.BIG_ENDIAN);
        boolean slip = entry.optional("framing")
                .filter(node ->
                        Words.choose(node.text("framing"), List.of("none", "slip"), "framing", node.place()) == 1)
                .isPresent();
        Optional<Node> length = slip ? entry.optional("length") : Optional.of(entry.required("length"));
        Optional<Entry> counted = length.filter(node -> node.entries() != null).map(node -> new Entry(node, "length"));
        Map<String, BinaryField> fields = new LinkedHashMap<>();
        entry.required("fields")
                .foldedMap("fields")
                .forEach((name, node) -> fields.put(name, field(node, name, order)));
        FrameDescription description = new FrameDescription(
                slip,
                (slip ? entry.optional("sync") : Optional.of(entry.required("sync")))
                        .map(FrameDescription::sync)
                        .orElse(new byte[0]),
                (counted.isPresent() ? counted.get().optional("add") : length)
                        .map(node -> node.whole("length", 0, Reassembly.MAX_FRAME_BYTES))
                        .orElse(0),
                counted.map(keys -> BinaryField.read(keys, order)),
                entry.optional("match").stream()
                        .flatMap(node -> node.oneOrMore().stream())
                        .map(node -> field(node, "match", order))
                        .toList(),
                entry.optional("checksum")
                        .filter(node -> !"none".equals(node.scalar()))
                        .map(node -> BinaryChecksum.read(node, order))
                        .orElse(BinaryChecksum.NONE),
                List.copyOf(fields.values()),
                columns(entry, fields, given));
        counted.ifPresent(Entry::refuseOthers);
        entry.refuseOthers();
        if (counted.isEmpty() && length.isPresent() && description.fixedBytes < description.leastBytes()) {
            throw length.get()
                    .wrong(
                            "length",
                            "The fields and the checksum need " + description.leastBytes()
                                    + " bytes; offsets count from 0");
        }
        return description;
    }

    private static BinaryField field(Node node, String name, ByteOrder order) {
        Entry entry = new Entry(node, name);
        if (name.equals("match") || name.equals("valid")) {
            entry.required("is");
        }
        BinaryField field = BinaryField.read(entry, order);
        entry.refuseOthers();
        return field;
    }

    private static byte[] sync(Node node) {
        String digits = node.text("sync").replaceAll("0[xX]|\\s|\\h", "");
        if (!digits.matches("(\\p{XDigit}{2}){1,16}")) {
            throw node.wrong("sync", "Give the first bytes of a frame in hex, such as FE 81");
        }
        return HexFormat.of().parseHex(digits);
    }

    private static Columns columns(Entry entry, Map<String, BinaryField> fields, Map<String, String> given) {
        Device device = entry.optional("device")
                .map(node -> node.choice("device", List.of(Device.GYROS, Device.STAR_MAPPER, Device.STAR_TRACKER)))
                .orElse(Device.GYROS);
        if (!given.getOrDefault("device", device.key()).equals(device.key())) {
            throw new IllegalArgumentException(
                    "the description is for the device " + device.key() + ". Use it for that one");
        }
        Map<String, String> all = new HashMap<>(Map.of("device", device.key()));
        SETTINGS.forEach(name -> entry.optional(name).ifPresent(node -> all.put(name, node.text(name))));
        if (device == Device.GYROS && !all.containsKey("unit") && !given.containsKey("unit")) {
            entry.required("unit");
        }
        all.putAll(given);
        Settings settings = new Settings(all);
        settings.text(BinaryProtocol.DESCRIPTION, "");
        BinaryField counter = fields.get("counter");
        int modulus = counter == null
                ? 256
                : 1
                        << Math.min(
                                30,
                                Math.min(counter.type().bits, Long.SIZE - Long.numberOfLeadingZeros(counter.mask())));
        Columns columns = Columns.of(settings, List.copyOf(fields.keySet()), modulus);
        settings.refuseOthers();
        return columns;
    }

    /** Whether the bytes from an index on begin as a frame does, as far as they go. */
    boolean hasSync(ByteBuffer bytes, int at) {
        for (int i = 0; i < sync.length && at + i < bytes.limit(); i++) {
            if (bytes.get(at + i) != sync[i]) {
                return false;
            }
        }
        return true;
    }

    /** How many bytes it takes to tell a frame's length. */
    int headBytes() {
        return Math.max(sync.length, lengthField.map(BinaryField::end).orElse(0));
    }

    long length(ByteBuffer bytes, int at) {
        return fixedBytes
                + lengthField
                        .map(field -> (long) field.value(bytes.slice(at, field.end())))
                        .orElse(0L);
    }

    private int leastBytes() {
        return Stream.concat(fields.stream(), match.stream())
                        .mapToInt(BinaryField::end)
                        .reduce(Math.max(headBytes(), checksum.from()), Math::max)
                + checksum.bytes()
                + checksum.trailing();
    }

    boolean isWanted(ByteBuffer frame) {
        return match.stream().allMatch(field -> field.end() <= frame.limit() && field.value(frame) == 1);
    }

    boolean fits(int length) {
        return (lengthField.isEmpty() && fixedBytes > 0) ? length == fixedBytes : length >= leastBytes();
    }

    /** A gyro's reading at the end of its range is infinite; a sum may wrap there. */
    double[] values(ByteBuffer frame) {
        return IntStream.range(0, fields.size())
                .mapToDouble(i -> Columns.AXES.contains(columns.names().get(i))
                                && columns.quantity() != Columns.Quantity.TOTAL
                                && fields.get(i).isAtItsLimit(frame)
                        ? Double.POSITIVE_INFINITY
                        : fields.get(i).value(frame))
                .toArray();
    }

    /** The frame that holds these values, without any SLIP. */
    byte[] frame(Map<String, Double> values) {
        ByteBuffer frame =
                ByteBuffer.allocate(Math.max(fixedBytes, leastBytes())).put(0, sync);
        lengthField.ifPresent(field -> field.put(frame, frame.limit() - fixedBytes));
        match.forEach(field -> field.put(frame, 1));
        for (int i = 0; i < fields.size(); i++) {
            fields.get(i).put(frame, values.getOrDefault(columns.names().get(i), Double.NaN));
        }
        checksum.seal(frame);
        return frame.array();
    }
}
