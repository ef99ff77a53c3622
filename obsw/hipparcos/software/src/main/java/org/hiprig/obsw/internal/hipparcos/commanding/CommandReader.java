package org.hiprig.obsw.internal.hipparcos.commanding;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.hiprig.obsw.internal.contract.Crc16;
import org.hiprig.obsw.internal.contract.Field;
import org.hiprig.obsw.internal.contract.SpacePacket;
import org.hiprig.obsw.internal.hipparcos.dictionary.Cycle;
import org.hiprig.obsw.internal.hipparcos.dictionary.Refusal;
import org.hiprig.obsw.internal.hipparcos.dictionary.Telecommand;
import org.hiprig.obsw.internal.hipparcos.telemetry.Telemetry;

/** Checks a telecommand packet against the dictionary, and hands out its values in order. */
final class CommandReader implements DoubleSupplier {

    private static final int SHORTEST = SpacePacket.HEADER_BYTES + 1 + SpacePacket.CRC_BYTES;

    private final double[] values = new double[SpacePacket.MAX_BYTES];
    private int opcode;
    private int rows;
    private int count;
    private int next;
    private int at;

    /** Reads a packet. Its values may be used only if the answer is {@link Refusal#NONE}. */
    Refusal read(ByteBuffer bytes, int start, int length) {
        opcode = Telemetry.NO_OPCODE;
        if (length < SHORTEST || length > SpacePacket.MAX_BYTES || SpacePacket.length(bytes, start) != length) {
            return Refusal.BAD_LENGTH;
        }
        if (Crc16.of(bytes, start, length) != 0) {
            return Refusal.BAD_CRC;
        }
        if (SpacePacket.id(bytes, start) != SpacePacket.COMMAND_ID) {
            return Refusal.NOT_A_TELECOMMAND;
        }
        at = start + SpacePacket.HEADER_BYTES;
        opcode = Byte.toUnsignedInt(bytes.get(at++));
        return opcode < Telecommand.ALL.size()
                ? readValues(bytes, start + length - SpacePacket.CRC_BYTES)
                : Refusal.UNKNOWN_OPCODE;
    }

    private Refusal readValues(ByteBuffer bytes, int end) {
        count = 0;
        next = 0;
        rows = 0;
        Refusal refusal = readFields(command().arguments(), bytes, end);
        if (refusal == Refusal.NONE && !command().row().isEmpty()) {
            rows = Byte.toUnsignedInt(bytes.get(at++));
            for (int row = 0; row < rows && refusal == Refusal.NONE; row++) {
                refusal = readFields(command().row(), bytes, end);
            }
        }
        return refusal == Refusal.NONE && at != end ? Refusal.BAD_LENGTH : refusal;
    }

    private Refusal readFields(List<Field> fields, ByteBuffer bytes, int end) {
        for (int i = 0; i < fields.size(); i++) {
            Field field = fields.get(i);
            if (at + field.type().bytes() > end) {
                return Refusal.BAD_LENGTH;
            }
            values[count] = field.type().read(bytes, at);
            at += field.type().bytes();
            if (!field.admits(values[count++])) {
                return Refusal.OUT_OF_RANGE;
            }
        }
        return Refusal.NONE;
    }

    int opcode() {
        return opcode;
    }

    Telecommand command() {
        return Telecommand.ALL.get(opcode);
    }

    int rows() {
        return rows;
    }

    double number() {
        return values[next++];
    }

    int whole() {
        return (int) number();
    }

    /** The next value, from arcsec to radians. */
    double radians() {
        return number() * Cycle.ARCSEC;
    }

    @Override
    public double getAsDouble() {
        return number();
    }
}
