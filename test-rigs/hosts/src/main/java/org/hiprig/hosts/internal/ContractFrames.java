package org.hiprig.hosts.internal;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Objects;
import java.util.zip.CRC32;
import org.hiprig.bridge.internal.FrameScanner;
import org.hiprig.input.internal.Words;
import org.hiprig.obsw.internal.contract.SpacePacket;
import org.hiprig.vehicle.internal.software.SoftwareFailure;
import org.jspecify.annotations.Nullable;

/** Requests and answers as frames on a pipe or a link: the sync marker, a space packet's headers, the payload and a CRC-32. */
final class ContractFrames extends FrameScanner {
    private static final int SYNC_BYTES = 4;
    private static final int HEAD_BYTES = SYNC_BYTES + SpacePacket.HEADER_BYTES;
    private static final int CRC_BYTES = 4;
    private static final int LONGEST = HEAD_BYTES + Contract.MAX_ANSWER_BYTES + CRC_BYTES;

    private byte[] rest = {};
    private long awaited;
    private @Nullable ByteBuffer answer;
    private long heardBytes;

    static byte[] frame(int identifier, long cycle, byte[] payload, int length) {
        ByteBuffer frame = ByteBuffer.allocate(HEAD_BYTES + length + CRC_BYTES).putInt(Contract.SYNC);
        SpacePacket.writeHeader(frame, SYNC_BYTES, identifier, (int) cycle, frame.capacity() - SYNC_BYTES, cycle);
        return frame.position(HEAD_BYTES)
                .put(payload, 0, length)
                .putInt(crc(frame, 0, frame.capacity()))
                .array();
    }

    private static int crc(ByteBuffer bytes, int at, int length) {
        CRC32 crc = new CRC32();
        crc.update(bytes.slice(at + SYNC_BYTES, length - SYNC_BYTES - CRC_BYTES));
        return (int) crc.getValue();
    }

    /** From now on only an answer for this cycle counts. */
    void await(long cycle) {
        awaited = cycle;
        answer = null;
        heardBytes = 0;
    }

    /** Takes bytes in any pieces. What is no sound answer is passed over. */
    void take(byte[] bytes) {
        heardBytes += bytes.length;
        ByteBuffer joined = ByteBuffer.allocate(rest.length + bytes.length)
                .put(rest)
                .put(bytes)
                .flip();
        scan(
                joined,
                frame -> {
                    if (SpacePacket.cycle(frame, SYNC_BYTES) == awaited) {
                        answer = frame.slice(HEAD_BYTES, frame.limit() - HEAD_BYTES - CRC_BYTES);
                    }
                },
                () -> {});
        rest = Arrays.copyOfRange(joined.array(), joined.position(), joined.limit());
    }

    boolean isAnswered() {
        return answer != null;
    }

    ByteBuffer answer() throws SoftwareFailure {
        ByteBuffer found = Objects.requireNonNull(answer);
        Contract.checked(found.remaining());
        return found;
    }

    /** Words for an answer that has not come in time. */
    String silence(double timeoutS) {
        return "it gave no answer in " + Words.rounded(timeoutS, 3) + " s"
                + (heardBytes == 0
                        ? ""
                        : ", though " + heardBytes + " bytes came; check the frame's cycle, length and CRC");
    }

    @Override
    protected int frameLength(ByteBuffer bytes, int at) {
        if (bytes.get(at) != Contract.SYNC >> 24) {
            return NOT_A_FRAME;
        }
        if (bytes.limit() - at < HEAD_BYTES) {
            return TOO_FEW_BYTES;
        }
        int length = SYNC_BYTES + SpacePacket.length(bytes, at + SYNC_BYTES);
        return bytes.getInt(at) == Contract.SYNC
                        && bytes.getShort(at + SYNC_BYTES) == Contract.FRAME_ANSWER
                        && length >= HEAD_BYTES + CRC_BYTES
                        && length <= LONGEST
                ? length
                : NOT_A_FRAME;
    }

    @Override
    protected boolean isSound(ByteBuffer bytes, int at, int length) {
        return bytes.getInt(at + length - CRC_BYTES) == crc(bytes, at, length);
    }
}
