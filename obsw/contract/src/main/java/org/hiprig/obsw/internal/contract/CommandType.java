package org.hiprig.obsw.internal.contract;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;

/** A kind of telecommand, as the dictionary of some flight software declares it. */
public interface CommandType extends Coded {
    /** The name by which users know it. */
    String label();

    /** What it does, in a sentence or two. */
    String meaning();

    /** The fields that follow its opcode. */
    List<Field> arguments();

    /** The fields of each row after the arguments; empty if the command has no rows. */
    List<Field> row();

    /** The packet for an execution cycle, where 0 means at once. Ranges are not checked here: that is the receiver's duty. */
    default byte[] encode(int sequence, long cycle, double... values) {
        ByteBuffer bytes = ByteBuffer.allocate(SpacePacket.MAX_BYTES);
        int at = SpacePacket.HEADER_BYTES;
        bytes.put(at++, (byte) code());
        int next = 0;
        for (Field field : arguments()) {
            field.type().write(bytes, at, values[next++]);
            at += field.type().bytes();
        }
        if (!row().isEmpty()) {
            bytes.put(at++, (byte) ((values.length - next) / row().size()));
            while (next < values.length) {
                for (Field field : row()) {
                    field.type().write(bytes, at, values[next++]);
                    at += field.type().bytes();
                }
            }
        }
        int length = at + SpacePacket.CRC_BYTES;
        SpacePacket.writeHeader(bytes, 0, SpacePacket.COMMAND_ID, sequence, length, cycle);
        SpacePacket.seal(bytes, 0, length);
        return Arrays.copyOf(bytes.array(), length);
    }
}
