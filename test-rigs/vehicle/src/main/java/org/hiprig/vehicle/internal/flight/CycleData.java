package org.hiprig.vehicle.internal.flight;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.hiprig.obsw.internal.contract.Packets;

/** One cycle as the bench sees it. Its arrays are used again in the next cycle, so copy what must last. */
public interface CycleData {
    /** Its number, from 0. */
    long cycle();

    /** A value for each channel of the dictionary. */
    double[] channels();

    /** What the flight software put out. A run's digest is made of these bytes. */
    Packets telemetry();

    /** Whether its telemetry reaches the ground. */
    default boolean covered() {
        return true;
    }

    /** Writes all that {@link Playback#read} needs. */
    void write(ByteBuffer bytes);

    /** One that has nothing but its channels and its telemetry. */
    record Plain(long cycle, double[] channels, Packets telemetry) implements CycleData {
        @Override
        public void write(ByteBuffer bytes) {
            for (double value : channels) {
                bytes.putDouble(value);
            }
            StoredBytes.putPackets(bytes, telemetry);
        }

        /** The inverse of {@link #write}, into the arrays of this one. */
        public Plain read(long number, ByteBuffer bytes) {
            Arrays.setAll(channels, channel -> bytes.getDouble());
            StoredBytes.getPackets(bytes, telemetry);
            return new Plain(number, channels, telemetry);
        }
    }
}
