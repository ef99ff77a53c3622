package org.hiprig.obsw.internal.hipparcos.packets;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hiprig.obsw.internal.contract.Field;
import org.hiprig.obsw.internal.contract.SpacePacket;
import org.hiprig.obsw.internal.hipparcos.dictionary.Telecommand;

/**
 * A telecommand as its sender composes it. The flight software itself never makes one.
 *
 * @param cycle when to execute it, or {@link #AT_ONCE}
 * @param values its arguments, then its rows one after another, in the dictionary's units
 */
public record CommandRequest(Telecommand command, long cycle, double... values) {
    public static final long AT_ONCE = 0;

    public static CommandRequest now(Telecommand command, double... values) {
        return new CommandRequest(command, AT_ONCE, values);
    }

    /** The inverse of {@link #encode}, for the packet that starts there. It checks nothing, and may throw on any other. */
    public static CommandRequest decode(ByteBuffer bytes, int start) {
        int at = start + SpacePacket.HEADER_BYTES;
        Telecommand command = Telecommand.ALL.get(bytes.get(at++));
        List<Field> fields = new ArrayList<>(command.arguments());
        int countAt =
                at + fields.stream().mapToInt(field -> field.type().bytes()).sum();
        for (int rows = command.row().isEmpty() ? 0 : Byte.toUnsignedInt(bytes.get(countAt)); rows > 0; rows--) {
            fields.addAll(command.row());
        }
        double[] values = new double[fields.size()];
        for (int i = 0; i < values.length; i++) {
            at += at == countAt ? 1 : 0;
            values[i] = fields.get(i).type().read(bytes, at);
            at += fields.get(i).type().bytes();
        }
        return new CommandRequest(command, SpacePacket.cycle(bytes, start), values);
    }

    /** Empty for bytes that are too few, or that name no known command. */
    public static Optional<CommandRequest> ofPacket(byte[] packet) {
        try {
            return Optional.of(decode(ByteBuffer.wrap(packet), 0));
        } catch (IndexOutOfBoundsException unreadable) {
            return Optional.empty();
        }
    }

    public CommandRequest at(long executionCycle) {
        return new CommandRequest(command, executionCycle, values);
    }

    /** The packet that carries it. */
    public byte[] encode(int sequence) {
        return command.encode(sequence, cycle, values);
    }
}
