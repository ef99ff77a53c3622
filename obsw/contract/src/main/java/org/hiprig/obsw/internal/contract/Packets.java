package org.hiprig.obsw.internal.contract;

import java.nio.ByteBuffer;
import java.util.Arrays;

/** The packets of one cycle, end to end in a buffer of fixed size. */
public final class Packets {
    /** The most telecommands that a cycle takes. */
    public static final int MAX_UPLINK = 96;
    /** The same for cycle 0, which may also bring a whole memory of patches. */
    private static final int MAX_BOOT_UPLINK = 3 * MAX_UPLINK;

    private final ByteBuffer bytes;
    private final int[] ends;
    private int count;

    public Packets(int maxPackets, int maxBytes) {
        bytes = ByteBuffer.allocate(maxBytes);
        ends = new int[maxPackets + 1];
    }

    /** A buffer that holds a cycle's telecommands. */
    public static Packets forUplink() {
        return new Packets(MAX_BOOT_UPLINK, MAX_BOOT_UPLINK * (SpacePacket.MAX_BYTES + 1));
    }

    public void clear() {
        count = 0;
    }

    /** Appends a copy. An oversized packet is cut one byte past the limit, which is enough to have it refused. */
    public void add(byte[] packet) {
        int length = Math.min(packet.length, SpacePacket.MAX_BYTES + 1);
        bytes.put(reserve(length), packet, 0, length);
    }

    /** Makes room for a packet and returns where it starts in {@link #bytes}. */
    public int reserve(int length) {
        int at = ends[count];
        ends[++count] = at + length;
        return at;
    }

    public int count() {
        return count;
    }

    public int start(int packet) {
        return ends[packet];
    }

    public int length(int packet) {
        return ends[packet + 1] - ends[packet];
    }

    /** A copy of one packet, for code that may allocate. */
    public byte[] copy(int packet) {
        return Arrays.copyOfRange(bytes.array(), ends[packet], ends[packet + 1]);
    }

    public int totalBytes() {
        return ends[count];
    }

    /** The backing buffer, for absolute reads and writes only. */
    public ByteBuffer bytes() {
        return bytes;
    }
}
