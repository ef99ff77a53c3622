package org.hiprig.obsw.internal.contract;

import java.nio.ByteBuffer;

/** The CCSDS 133.0-B primary header, followed by a cycle number as secondary header. */
public final class SpacePacket {
    public static final int HEADER_BYTES = 10;
    public static final int CRC_BYTES = 2;
    public static final int MAX_BYTES = 1024;
    public static final int SEQUENCE_MODULUS = 1 << 14;
    /** The type bit of the identification word. */
    public static final int TELECOMMAND = 0x1000;
    /** Type bit and application identifier of the flight software's telecommands. */
    public static final int COMMAND_ID = TELECOMMAND | 16;

    private static final int HAS_SECONDARY_HEADER = 0x0800;
    private static final int UNSEGMENTED = 0xC000;
    private static final int UNCOUNTED_BYTES = 7;

    private SpacePacket() {}

    /** Writes both headers; {@code id} is the type bit with the APID, {@code length} that of the whole packet. */
    public static void writeHeader(ByteBuffer bytes, int at, int id, int sequence, int length, long cycle) {
        bytes.putShort(at, (short) (HAS_SECONDARY_HEADER | id));
        bytes.putShort(at + 2, (short) (UNSEGMENTED | (sequence & (SEQUENCE_MODULUS - 1))));
        bytes.putShort(at + 4, (short) (length - UNCOUNTED_BYTES));
        bytes.putInt(at + 6, (int) cycle);
    }

    /** Fills the last two bytes of a packet with its CRC. */
    public static void seal(ByteBuffer bytes, int at, int length) {
        bytes.putShort(at + length - CRC_BYTES, (short) Crc16.of(bytes, at, length - CRC_BYTES));
    }

    /** Type bit and APID. Another version, or a missing secondary header, gives a value that no packet here has. */
    public static int id(ByteBuffer bytes, int at) {
        return Short.toUnsignedInt(bytes.getShort(at)) ^ HAS_SECONDARY_HEADER;
    }

    public static int sequence(ByteBuffer bytes, int at) {
        return bytes.getShort(at + 2) & (SEQUENCE_MODULUS - 1);
    }

    /** The whole packet's length, as its header gives it. */
    public static int length(ByteBuffer bytes, int at) {
        return Short.toUnsignedInt(bytes.getShort(at + 4)) + UNCOUNTED_BYTES;
    }

    public static long cycle(ByteBuffer bytes, int at) {
        return Integer.toUnsignedLong(bytes.getInt(at + 6));
    }
}
