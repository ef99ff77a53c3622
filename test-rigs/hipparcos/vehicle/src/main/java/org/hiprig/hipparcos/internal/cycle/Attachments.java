package org.hiprig.hipparcos.internal.cycle;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.hiprig.drivers.internal.Device;
import org.hiprig.drivers.internal.samples.CountsSample;
import org.hiprig.vehicle.internal.flight.Attachment;
import org.hiprig.vehicle.internal.flight.StoredBytes;

/** What passes beside Hipparcos's cycles, and how a recording holds it. */
public final class Attachments {
    private static final int DEVICE_BYTES = 3;
    private static final int COUNTS = 6;
    /** In the first byte of a device's bytes: the rest is the number of a single gyro unit, and no bits of devices. */
    private static final int GYRO_UNIT = 0x80;

    private Attachments() {}

    /** The star mapper's raw counts. */
    public record Counts(CountsSample counts) implements Attachment {
        @Override
        public int blockType() {
            return COUNTS;
        }

        @Override
        public void write(ByteBuffer bytes) {
            for (int i = 0; i < counts.vt().length; i++) {
                bytes.putShort((short) counts.bt()[i]).putShort((short) counts.vt()[i]);
            }
        }
    }

    /** What a device outside this process sent. {@code unit} is the number of a single gyro unit, and else 0. */
    public record DeviceBytes(Set<Device> devices, int unit, double timeS, byte[] bytes) implements Attachment {
        @Override
        public int blockType() {
            return DEVICE_BYTES;
        }

        @Override
        public void write(ByteBuffer block) {
            block.put((byte)
                            (unit > 0
                                    ? GYRO_UNIT | unit
                                    : devices.stream()
                                            .mapToInt(device -> 1 << device.ordinal())
                                            .sum()))
                    .putDouble(timeS)
                    .put(bytes);
        }
    }

    public static Optional<Attachment> read(int blockType, long cycle, ByteBuffer bytes) {
        if (blockType == COUNTS) {
            return Optional.of(new Counts(counts(cycle, bytes)));
        }
        if (blockType != DEVICE_BYTES || bytes.remaining() <= Double.BYTES) {
            return Optional.empty();
        }
        int first = Byte.toUnsignedInt(bytes.get());
        int unit = first >= GYRO_UNIT ? first - GYRO_UNIT : 0;
        int mask = unit > 0 ? 1 << Device.GYROS.ordinal() : first;
        return Optional.of(new DeviceBytes(
                Arrays.stream(Device.values())
                        .filter(device -> (mask & (1 << device.ordinal())) != 0)
                        .collect(Collectors.toSet()),
                unit,
                bytes.getDouble(),
                StoredBytes.getBytes(bytes, bytes.remaining())));
    }

    private static CountsSample counts(long cycle, ByteBuffer bytes) {
        int samples = bytes.remaining() / (2 * Short.BYTES);
        CountsSample counts = new CountsSample(cycle, new int[samples], new int[samples]);
        for (int i = 0; i < samples; i++) {
            counts.bt()[i] = Short.toUnsignedInt(bytes.getShort());
            counts.vt()[i] = Short.toUnsignedInt(bytes.getShort());
        }
        return counts;
    }
}
