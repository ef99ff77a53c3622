package org.hiprig.obsw.internal.hipparcos.packets;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32;
import org.hiprig.obsw.internal.contract.SpacePacket;
import org.hiprig.obsw.internal.contract.WireType;
import org.hiprig.obsw.internal.hipparcos.dictionary.Telecommand;

/**
 * A patch as it lies in memory: a version byte, a count of telecommands, those telecommands, the length of the code (u32), the
 * code, and zeros up to a whole number of 32-bit words.
 */
public final class PatchImage {

    public static final int VERSION = 1;
    private static final int PIECE_BYTES = 992;

    private final byte[] bytes;

    /** The sender's side; the flight software itself never makes one. */
    public PatchImage(List<CommandRequest> settings, byte[] code) {
        ByteBuffer image =
                ByteBuffer.allocate(settings.size() * SpacePacket.MAX_BYTES + code.length + 3 * Integer.BYTES);
        image.put((byte) VERSION).put((byte) settings.size());
        settings.forEach(setting -> image.put(setting.encode(0)));
        image.putInt(code.length).put(code);
        bytes = Arrays.copyOf(image.array(), (image.position() + 3) / Integer.BYTES * Integer.BYTES);
    }

    public byte[] bytes() {
        return bytes.clone();
    }

    public long crc32() {
        CRC32 crc = new CRC32();
        crc.update(bytes);
        return crc.getValue();
    }

    /** The telecommands that load and verify it. */
    public List<CommandRequest> load() {
        List<CommandRequest> load = new ArrayList<>(List.of(CommandRequest.now(Telecommand.BEGIN_PATCH, bytes.length)));
        for (int offset = 0; offset < bytes.length; offset += PIECE_BYTES) {
            double[] values = new double[1 + Math.min(PIECE_BYTES, bytes.length - offset) / Integer.BYTES];
            values[0] = offset;
            for (int word = 1; word < values.length; word++) {
                values[word] = WireType.U32.read(ByteBuffer.wrap(bytes), offset + (word - 1) * Integer.BYTES);
            }
            load.add(CommandRequest.now(Telecommand.LOAD_PATCH, values));
        }
        load.add(CommandRequest.now(Telecommand.VERIFY_PATCH, (double) crc32()));
        return load;
    }

    public CommandRequest activation(boolean asMonitor) {
        return CommandRequest.now(Telecommand.ACTIVATE_PATCH, (double) crc32(), asMonitor ? 1 : 0);
    }
}
