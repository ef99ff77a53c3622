package org.hiprig.drivers.internal.frames;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.hiprig.drivers.internal.Device;
import org.hiprig.drivers.internal.codecs.Codec;
import org.hiprig.drivers.internal.codecs.ControlCodecs;
import org.hiprig.drivers.internal.samples.Message;
import org.hiprig.obsw.internal.contract.SpacePacket;
import org.jspecify.annotations.Nullable;

/** The layout of a frame: the CCSDS sync marker, a space packet, and the CRC-32 of that packet. */
final class Frames {
    static final int SYNC = 0x1ACFFC1D;
    static final int SYNC_BYTES = 4;
    static final int HEAD_BYTES = SYNC_BYTES + SpacePacket.HEADER_BYTES;
    static final int CRC_BYTES = 4;

    /** The low bits of the identifiers tell the kinds of message apart. */
    static final int KINDS = 16;

    private static final Codec<?>[] CODECS = Stream.concat(
                    Arrays.stream(Device.values()).filter(Device::isSensor).map(Device::codec),
                    ControlCodecs.ALL.stream())
            .toArray(Codec<?>[]::new);

    private Frames() {}

    static Codec<?> codec(Class<?> type) {
        for (Codec<?> codec : CODECS) {
            if (codec.type() == type) {
                return codec;
            }
        }
        throw new IllegalArgumentException(type.getSimpleName() + " has no frame: declare its sensor in Device");
    }

    /** Null for an unknown identifier. */
    static @Nullable Codec<?> codec(int id) {
        for (Codec<?> codec : CODECS) {
            if (codec.id() == id) {
                return codec;
            }
        }
        return null;
    }

    static byte[] encode(Message message, int sequence) {
        return encode(codec(message.getClass()), message, sequence);
    }

    static <M extends Message> byte[] encode(Codec<M> codec, Message message, int sequence) {
        M typed = codec.type().cast(message);
        int length = HEAD_BYTES + codec.payloadBytes(codec.items(typed)) + CRC_BYTES;
        ByteBuffer frame = ByteBuffer.allocate(length).putInt(SYNC).position(HEAD_BYTES);
        SpacePacket.writeHeader(frame, SYNC_BYTES, codec.id(), sequence, length - SYNC_BYTES, message.cycle());
        codec.put(typed, frame);
        return frame.putInt(crc(frame, 0, length)).array();
    }

    /** The message of a sound frame; null if a value in it is impossible. */
    static @Nullable Message decode(ByteBuffer frame) {
        return Objects.requireNonNull(codec(SpacePacket.id(frame, SYNC_BYTES)))
                .get(SpacePacket.cycle(frame, SYNC_BYTES), frame.position(HEAD_BYTES));
    }

    /** The CRC that belongs in the frame of this length at this index. */
    static int crc(ByteBuffer bytes, int at, int length) {
        CRC32 crc = new CRC32();
        crc.update(bytes.array(), bytes.arrayOffset() + at + SYNC_BYTES, length - SYNC_BYTES - CRC_BYTES);
        return (int) crc.getValue();
    }
}
