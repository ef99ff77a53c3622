package org.hiprig.scenario.internal.code;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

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
}
