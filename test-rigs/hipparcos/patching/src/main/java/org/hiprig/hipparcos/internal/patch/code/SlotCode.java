package org.hiprig.hipparcos.internal.patch.code;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The class files of each slot that a patch fills. */
public record SlotCode(Map<Slot, List<byte[]>> classes) {
    /** For each class its slot (u8), its length (u32) and its bytes. */
    public byte[] bytes() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        new TreeMap<>(classes)
                .forEach((slot, files) -> files.forEach(file -> {
                    bytes.writeBytes(ByteBuffer.allocate(1 + Integer.BYTES)
                            .put((byte) slot.ordinal())
                            .putInt(file.length)
                            .array());
                    bytes.writeBytes(file);
                }));
        return bytes.toByteArray();
    }

    public static SlotCode of(byte[] bytes) {
        Map<Slot, List<byte[]>> classes = new EnumMap<>(Slot.class);
        for (ByteBuffer in = ByteBuffer.wrap(bytes); in.hasRemaining(); ) {
            Slot slot = Slot.values()[in.get()];
            byte[] file = new byte[Math.min(in.getInt(), in.remaining())];
            in.get(file);
            classes.computeIfAbsent(slot, none -> new ArrayList<>()).add(file);
        }
        return new SlotCode(classes);
    }

    /** Whether a class names one of the inputs that come from the orbit. */
    public boolean asksForOrbit() {
        return classes.values().stream()
                .flatMap(List::stream)
                .map(file -> new String(file, StandardCharsets.ISO_8859_1))
                .anyMatch(text -> text.contains("org/hiprig/obsw/Inputs")
                        && Stream.of("hasOrbit", "positionKm", "airspeedKmS", "magneticFieldNt")
                                .anyMatch(text::contains));
    }
}
