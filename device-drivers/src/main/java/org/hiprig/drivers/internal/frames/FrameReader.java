package org.hiprig.drivers.internal.frames;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.hiprig.bridge.internal.FrameScanner;
import org.hiprig.drivers.internal.FrameCounts;
import org.hiprig.drivers.internal.Reassembly;
import org.hiprig.drivers.internal.codecs.Codec;
import org.hiprig.drivers.internal.samples.GyroSample;
import org.hiprig.drivers.internal.samples.Message;
import org.hiprig.obsw.internal.contract.SpacePacket;

/** Reads frames from bytes that may come in any pieces, and counts those that are corrupt or lost. */
public final class FrameReader extends FrameScanner {
    private final Reassembly pieces = new Reassembly();
    private final SequenceWindow[] sequences = new SequenceWindow[Frames.KINDS];
    private final FrameCounts counts;
    private int gyroSequence;

    public FrameReader(FrameCounts counts) {
        this.counts = counts;
        Arrays.setAll(sequences, kind -> new SequenceWindow());
    }

    public void read(byte[] bytes, Consumer<Message> messages) {
        // On a direct link an answer to a message can come back here at once, so messages wait until the bytes are
        // dealt with.
        List<Message> found = new ArrayList<>(1);
        pieces.feed(bytes, buffer -> scan(buffer, frame -> take(frame, found), counts::countCorrupt));
        found.forEach(messages);
    }

    private void take(ByteBuffer frame, List<Message> found) {
        SequenceWindow window = sequences[SpacePacket.id(frame, Frames.SYNC_BYTES) % Frames.KINDS];
        counts.countLost(window.missedBefore(SpacePacket.sequence(frame, Frames.SYNC_BYTES)));
        Message message = Frames.decode(frame);
        if (message instanceof GyroSample) {
            gyroSequence = SpacePacket.sequence(frame, Frames.SYNC_BYTES);
        }
        if (message == null) {
            counts.countCorrupt();
        } else {
            counts.countGood();
            found.add(message);
        }
    }

    /** The sequence count of the last gyro frame. */
    int gyroSequence() {
        return gyroSequence;
    }

    /** The stated length must be the one that the content implies, so a damaged one never stalls the stream. */
    @Override
    protected int frameLength(ByteBuffer bytes, int at) {
        if (bytes.get(at) != Frames.SYNC >> 24) {
            return NOT_A_FRAME;
        }
        if (bytes.limit() - at < Frames.HEAD_BYTES + Frames.CRC_BYTES) {
            return TOO_FEW_BYTES;
        }
        int packet = at + Frames.SYNC_BYTES;
        Codec<?> codec = Frames.codec(SpacePacket.id(bytes, packet));
        int payload =
                codec == null ? -1 : codec.payloadBytes(Byte.toUnsignedInt(bytes.get(at + Frames.HEAD_BYTES + 1)));
        int length = Frames.SYNC_BYTES + SpacePacket.length(bytes, packet);
        return bytes.getInt(at) == Frames.SYNC
                        && payload >= 0
                        && length == Frames.HEAD_BYTES + payload + Frames.CRC_BYTES
                ? length
                : NOT_A_FRAME;
    }

    @Override
    protected boolean isSound(ByteBuffer bytes, int at, int length) {
        return bytes.getInt(at + length - Frames.CRC_BYTES) == Frames.crc(bytes, at, length);
    }
}
