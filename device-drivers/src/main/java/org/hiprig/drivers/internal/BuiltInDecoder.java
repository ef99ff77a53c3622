package org.hiprig.drivers.internal;

import java.nio.ByteBuffer;
import org.hiprig.drivers.Protocol;
import org.hiprig.drivers.Readings;

/** A decoder that can report more than a user's own, and be told more. */
public interface BuiltInDecoder extends Protocol.Decoder {
    void read(ByteBuffer bytes, DecoderReadings readings);

    @Override
    default void decode(ByteBuffer bytes, Readings readings) {
        read(bytes, (DecoderReadings) readings);
    }

    /** The same where the bytes from {@code start} on are one datagram. */
    default void readDatagram(ByteBuffer bytes, int start, DecoderReadings readings) {
        read(bytes, readings);
    }

    /** The link was opened anew, and so may begin in the middle of a frame. */
    default void rejoin() {}
}
