package org.hiprig.drivers.internal.protocols;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.hiprig.bridge.internal.FrameScanner;
import org.hiprig.drivers.internal.BuiltInDecoder;
import org.hiprig.drivers.internal.DecoderReadings;

/** The MTData2 messages of an Xsens MTi: the rate of turn, or else the turn in each sample. */
public final class Xsens implements Emulable {
    private static final short SYNC = (short) 0xFAFF;
    private static final byte DATA = 0x36;
    private static final int HEAD_BYTES = 4;
    private static final int LONG_LENGTH = 0xFF;
    private static final int LONGEST_PAYLOAD = 2048;
    private static final int SAMPLE_TIME = 0x1060;
    private static final int RATE = 0x8020;
    private static final int TURN = 0x8030;
    private static final int STATUS_WORD = 0xE020;
    private static final int GYRO_CLIPPED = 0b111 << 11;
    private static final double TICKS_PER_S = 10_000;
    private static final double FACTORY_HZ = 100;

    /** In the order of the two lowest bits of an item's identifier. */
    private enum Numbers {
        FLOAT32(4),
        FP1220(4),
        FP1632(6),
        FLOAT64(8);

        final int bytes;

        Numbers(int bytes) {
            this.bytes = bytes;
        }

        double get(ByteBuffer from) {
            return switch (this) {
                case FLOAT32 -> from.getFloat();
                case FP1220 -> from.getInt() * 0x1p-20;
                case FP1632 -> (double) Integer.toUnsignedLong(from.getInt()) * 0x1p-32 + from.getShort();
                case FLOAT64 -> from.getDouble();
            };
        }

        ByteBuffer put(ByteBuffer into, double value) {
            return switch (this) {
                case FLOAT32 -> into.putFloat((float) value);
                case FP1220 -> into.putInt((int) Math.round(value * 0x1p20));
                case FP1632 ->
                    into.putInt((int) Math.round(value * 0x1p32))
                            .putShort((short) (Math.round(value * 0x1p32) >> Integer.SIZE));
                case FLOAT64 -> into.putDouble(value);
            };
        }
    }

    /** {@code rateHz} is NaN if it is not given. */
    private record Setup(double rateHz, Numbers emulated) {
        static Setup of(Map<String, String> given) {
            Settings settings = new Settings(given);
            settings.requireGyros();
            Setup setup = new Setup(
                    settings.number("rate_hz", Double.NaN, 1, 5000),
                    Numbers.valueOf(settings.choice("format", "float32", "fp1220", "fp1632", "float64")
                            .toUpperCase(Locale.ROOT)));
            settings.refuseOthers();
            return setup;
        }
    }

    @Override
    public String name() {
        return "xsens";
    }

    @Override
    public Decoder decoder(Map<String, String> settings) {
        return new MessageDecoder(new TimedSamples(Setup.of(settings).rateHz, FACTORY_HZ));
    }

    @Override
    public GyroEncoder gyroEncoder(Map<String, String> settings) {
        Setup setup = Setup.of(settings);
        Numbers numbers = setup.emulated;
        return new TriadEncoder(Double.isNaN(setup.rateHz) ? FACTORY_HZ : setup.rateHz) {
            private long frames;

            @Override
            public byte[] frame(double[] accumulated) {
                int payload = 7 + 3 + 3 * numbers.bytes;
                ByteBuffer frame = ByteBuffer.allocate(HEAD_BYTES + payload + 1)
                        .putShort(SYNC)
                        .put(DATA)
                        .put((byte) payload);
                frame.putShort((short) SAMPLE_TIME).put((byte) Integer.BYTES).putInt((int)
                        Math.round(TICKS_PER_S * (double) ++frames / rateHz()));
                frame.putShort((short) (RATE | numbers.ordinal())).put((byte) (3 * numbers.bytes));
                Arrays.stream(rates(
                                accumulated,
                                rate -> numbers.get(numbers.put(ByteBuffer.allocate(numbers.bytes), rate)
                                        .flip())))
                        .forEach(rate -> numbers.put(frame, rate));
                return frame.put((byte) -sum(frame, 0, frame.position())).array();
            }
        };
    }

    /** Of all bytes but the first. */
    private static byte sum(ByteBuffer bytes, int at, int length) {
        int sum = 0;
        for (int i = at + 1; i < at + length; i++) {
            sum += bytes.get(i);
        }
        return (byte) sum;
    }

    private static final class MessageDecoder extends FrameScanner implements BuiltInDecoder {
        private record Item(Numbers numbers, ByteBuffer value) {
            double next() {
                return numbers.get(value);
            }
        }

        private final TimedSamples samples;
        private long ticks;

        MessageDecoder(TimedSamples samples) {
            this.samples = samples;
        }

        @Override
        public void read(ByteBuffer bytes, DecoderReadings readings) {
            scan(bytes, frame -> take(items(frame, 0, frame.limit()).orElseThrow(), readings), readings::corrupt);
        }

        private void take(Map<Integer, Item> items, DecoderReadings readings) {
            Item rate = items.get(RATE);
            Item values = items.getOrDefault(RATE, items.get(TURN));
            if (values == null) {
                readings.idle(Double.NaN);
                return;
            }
            Item time = items.get(SAMPLE_TIME);
            // The difference of two ints is right across the clock's wrap.
            ticks += time == null ? 0 : time.value.getInt() - (int) ticks;
            double timeS = time == null ? Double.NaN : (double) ticks / TICKS_PER_S;
            Item status = items.get(STATUS_WORD);
            if (status != null && (status.value.getInt() & GYRO_CLIPPED) != 0) {
                samples.refuse(timeS, "a gyro is saturated", readings);
            } else {
                samples.take(
                        timeS,
                        rate != null,
                        rate != null ? new double[] {rate.next(), rate.next(), rate.next()} : rotation(values),
                        readings);
            }
        }

        private static double[] rotation(Item quaternion) {
            double scalar = quaternion.next();
            double[] vector = {quaternion.next(), quaternion.next(), quaternion.next()};
            double sine =
                    Math.sqrt(Arrays.stream(vector).map(part -> part * part).sum());
            return Arrays.stream(vector)
                    .map(part -> sine == 0 ? 0 : part * 2 * StrictMath.atan(sine / scalar) / sine)
                    .toArray();
        }

        /** By identifier, less its bits of format and axes; empty if they do not fill the message. */
        private static Optional<Map<Integer, Item>> items(ByteBuffer bytes, int at, int length) {
            Map<Integer, Item> items = new HashMap<>();
            int end = at + length - 1;
            int next = at + HEAD_BYTES + (Byte.toUnsignedInt(bytes.get(at + 3)) == LONG_LENGTH ? Short.BYTES : 0);
            while (next < end) {
                int size = end - next < 3 ? end : Byte.toUnsignedInt(bytes.get(next + 2));
                if (next + 3 + size > end) {
                    return Optional.empty();
                }
                int identifier = Short.toUnsignedInt(bytes.getShort(next));
                items.put(
                        identifier & 0xFFF0,
                        new Item(Numbers.values()[identifier & 0b11], bytes.slice(next + 3, size)));
                next += 3 + size;
            }
            return Optional.of(items);
        }

        /** A message of another kind has too weak a check to be told from noise, so only data messages are looked for. */
        @Override
        protected int frameLength(ByteBuffer bytes, int at) {
            if (bytes.limit() - at < HEAD_BYTES + Short.BYTES) {
                return TOO_FEW_BYTES;
            }
            int length = Byte.toUnsignedInt(bytes.get(at + 3));
            int payload =
                    length == LONG_LENGTH ? Short.BYTES + Short.toUnsignedInt(bytes.getShort(at + HEAD_BYTES)) : length;
            return bytes.getShort(at) == SYNC && bytes.get(at + 2) == DATA && payload <= LONGEST_PAYLOAD
                    ? HEAD_BYTES + payload + 1
                    : NOT_A_FRAME;
        }

        @Override
        protected boolean isSound(ByteBuffer bytes, int at, int length) {
            return sum(bytes, at, length) == 0 && items(bytes, at, length).isPresent();
        }
    }
}
