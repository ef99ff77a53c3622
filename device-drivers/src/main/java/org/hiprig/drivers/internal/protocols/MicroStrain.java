package org.hiprig.drivers.internal.protocols;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hiprig.bridge.internal.FrameScanner;
import org.hiprig.drivers.internal.BuiltInDecoder;
import org.hiprig.drivers.internal.DecoderReadings;

/** MicroStrain's MIP packets: the rate or the angle increment of the sensor data set. */
public final class MicroStrain implements Emulable {
    private static final short SYNC = 0x7565;
    private static final int HEAD_BYTES = 4;
    private static final byte SENSOR_DATA = (byte) 0x80;
    private static final int RATE = 0x05;
    private static final int INCREMENT = 0x07;
    private static final int NANOSECONDS = 0xD5;

    /** Each begins with the seconds of the GPS week; older units have only the first. */
    private static final List<Integer> GPS_TIMES = List.of(0x12, 0xD3);

    private static final double FACTORY_HZ = 100;

    @Override
    public String name() {
        return "microstrain";
    }

    private static double rateHz(Map<String, String> given) {
        Settings settings = new Settings(given);
        settings.requireGyros();
        double rateHz = settings.number("rate_hz", Double.NaN, 1, 5000);
        settings.refuseOthers();
        return rateHz;
    }

    @Override
    public Decoder decoder(Map<String, String> settings) {
        return new PacketDecoder(new TimedSamples(rateHz(settings), FACTORY_HZ));
    }

    @Override
    public GyroEncoder gyroEncoder(Map<String, String> settings) {
        double given = rateHz(settings);
        return new TriadEncoder(Double.isNaN(given) ? FACTORY_HZ : given) {
            private long frames;

            @Override
            public byte[] frame(double[] accumulated) {
                ByteBuffer frame = ByteBuffer.allocate(HEAD_BYTES + 24 + Short.BYTES)
                        .putShort(SYNC)
                        .put(SENSOR_DATA)
                        .put((byte) 24);
                frame.put((byte) 10).put((byte) NANOSECONDS).putLong(Math.round(1e9 * (double) ++frames / rateHz()));
                frame.put((byte) 14).put((byte) RATE);
                Arrays.stream(rates(accumulated, rate -> (float) rate)).forEach(rate -> frame.putFloat((float) rate));
                return frame.putShort((short) fletcher(frame, 0, frame.position()))
                        .array();
            }
        };
    }

    /** Two running sums of bytes, each modulo 256; the plain one is the high byte. */
    public static int fletcher(ByteBuffer bytes, int from, int length) {
        int plain = 0;
        int weighted = 0;
        for (int i = from; i < from + length; i++) {
            plain += bytes.get(i);
            weighted += plain;
        }
        return ((plain & 0xFF) << Byte.SIZE) | (weighted & 0xFF);
    }

    private static final class PacketDecoder extends FrameScanner implements BuiltInDecoder {
        private final TimedSamples samples;

        PacketDecoder(TimedSamples samples) {
            this.samples = samples;
        }

        @Override
        public void read(ByteBuffer bytes, DecoderReadings readings) {
            scan(bytes, frame -> take(frame, readings), readings::corrupt);
        }

        private void take(ByteBuffer frame, DecoderReadings readings) {
            Map<Integer, ByteBuffer> fields = new HashMap<>();
            int end = frame.limit() - Short.BYTES;
            for (int at = HEAD_BYTES; frame.get(2) == SENSOR_DATA && at < end; ) {
                int length = Byte.toUnsignedInt(frame.get(at));
                if (length < 2 || at + length > end) {
                    readings.corrupt();
                    return;
                }
                fields.put(Byte.toUnsignedInt(frame.get(at + 1)), frame.slice(at + 2, length - 2));
                at += length;
            }
            ByteBuffer values = fields.getOrDefault(RATE, fields.get(INCREMENT));
            if (values == null) {
                readings.idle(Double.NaN);
                return;
            }
            ByteBuffer nanoseconds = fields.get(NANOSECONDS);
            double timeS = nanoseconds != null
                    ? (double) nanoseconds.getLong() / 1e9
                    : GPS_TIMES.stream()
                            .map(fields::get)
                            .filter(Objects::nonNull)
                            .mapToDouble(ByteBuffer::getDouble)
                            .findFirst()
                            .orElse(Double.NaN);
            samples.take(
                    timeS,
                    fields.containsKey(RATE),
                    new double[] {values.getFloat(), values.getFloat(), values.getFloat()},
                    readings);
        }

        @Override
        protected int frameLength(ByteBuffer bytes, int at) {
            if (bytes.limit() - at < HEAD_BYTES) {
                return TOO_FEW_BYTES;
            }
            return bytes.getShort(at) == SYNC
                    ? HEAD_BYTES + Byte.toUnsignedInt(bytes.get(at + 3)) + Short.BYTES
                    : NOT_A_FRAME;
        }

        @Override
        protected boolean isSound(ByteBuffer bytes, int at, int length) {
            return Short.toUnsignedInt(bytes.getShort(at + length - Short.BYTES))
                    == fletcher(bytes, at, length - Short.BYTES);
        }
    }
}
