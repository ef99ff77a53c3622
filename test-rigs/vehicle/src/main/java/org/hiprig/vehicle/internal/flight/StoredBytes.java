package org.hiprig.vehicle.internal.flight;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import org.hiprig.obsw.internal.contract.Packets;

/** Writes texts and packets into the blocks of a recording, and reads them back. */
public final class StoredBytes {
    private StoredBytes() {}

    public static void putText(ByteBuffer bytes, String text) {
        byte[] utf8 = text.getBytes(StandardCharsets.UTF_8);
        bytes.putInt(utf8.length).put(utf8);
    }

    public static String getText(ByteBuffer bytes) {
        return new String(getBytes(bytes, bytes.getInt()), StandardCharsets.UTF_8);
    }

    public static byte[] getBytes(ByteBuffer bytes, int count) {
        if (count < 0 || count > bytes.remaining()) {
            throw new BufferUnderflowException();
        }
        byte[] some = new byte[count];
        bytes.get(some);
        return some;
    }

    public static void putPackets(ByteBuffer bytes, Packets packets) {
        bytes.putShort((short) packets.count());
        for (int packet = 0; packet < packets.count(); packet++) {
            bytes.putShort((short) packets.length(packet))
                    .put(packets.bytes().array(), packets.start(packet), packets.length(packet));
        }
    }

    public static void getPackets(ByteBuffer bytes, Packets packets) {
        packets.clear();
        for (int left = bytes.getShort(); left > 0; left--) {
            packets.add(getBytes(bytes, bytes.getShort()));
        }
    }
}
