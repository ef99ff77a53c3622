package org.hiprig.drivers.internal.protocols;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hiprig.bridge.internal.FrameScanner;
import org.hiprig.drivers.internal.BuiltInDecoder;
import org.hiprig.drivers.internal.DecoderReadings;
import org.hiprig.input.internal.Words;

/** A VectorNav unit's binary output, and its $VNYMR sentence. */
public final class VectorNav implements Emulable {
    private static final byte SYNC = (byte) 0xFA;
    private static final String SENTENCE = "$VNYMR,";
    private static final int LONGEST_SENTENCE = 256;
    private static final int CELLS = 12;
    private static final double FACTORY_HZ = 40;

    /** The bytes of each field, from bit 0 up, in the groups common, time, IMU, GNSS, attitude and INS. */
    private static final int[][] SIZES = {
        {8, 8, 8, 12, 16, 12, 24, 12, 12, 24, 20, 28, 2, 4, 8},
        {8, 8, 8, 2, 8, 8, 8, 4, 4, 1},
        {2, 12, 12, 12, 4, 4, 16, 12, 12, 12, 12, 2, 40},
        {8, 8, 2, 1, 1, 24, 24, 12, 12, 12, 4, 4},
        {2, 12, 16, 36, 12, 12, 12, 12, 12, 12, 28, 24},
        {2, 24, 24, 12, 12, 12, 12, 12, 12, 4, 4}
    };

    /** Where a value lies: so many bytes into a field. */
    private record Slot(int group, int bit, int offset) {}

    /** The raw rates come first, since the others have the unit's own estimate of its drift taken off. */
    private static final List<Slot> RATES =
            List.of(new Slot(2, 3, 0), new Slot(0, 9, 12), new Slot(2, 10, 0), new Slot(0, 5, 0));

    private static final List<Slot> NANOSECONDS = List.of(new Slot(0, 0, 0), new Slot(1, 0, 0));

    /** {@code rateHz} is NaN if it is not given. */
    private record Setup(double rateHz, boolean emulatesText) {
        static Setup of(Map<String, String> given) {
            Settings settings = new Settings(given);
            settings.requireGyros();
            Setup setup = new Setup(
                    settings.number("rate_hz", Double.NaN, 1, 5000),
                    settings.choice("format", "binary", "text").equals("text"));
            settings.refuseOthers();
            return setup;
        }
    }

    @Override
    public String name() {
        return "vectornav";
    }

    @Override
    public Decoder decoder(Map<String, String> settings) {
        return new FrameDecoder(new TimedSamples(Setup.of(settings).rateHz, FACTORY_HZ));
    }

    @Override
    public GyroEncoder gyroEncoder(Map<String, String> settings) {
        Setup setup = Setup.of(settings);
        return new TriadEncoder(Double.isNaN(setup.rateHz) ? FACTORY_HZ : setup.rateHz) {
            private long frames;

            @Override
            public byte[] frame(double[] accumulated) {
                if (setup.emulatesText) {
                    String line = SENTENCE
                            + "+000.000,".repeat(CELLS - 3)
                            + Arrays.stream(rates(accumulated, rate -> Math.rint(rate * 1e6) / 1e6))
                                    .mapToObj(rate -> String.format(Locale.ROOT, "%+010.6f", rate))
                                    .collect(Collectors.joining(","));
                    return (line + "*" + LineFormat.checksumOf(line) + "\r\n").getBytes(StandardCharsets.US_ASCII);
                }
                ByteBuffer frame = ByteBuffer.allocate(26)
                        .order(ByteOrder.LITTLE_ENDIAN)
                        .put(SYNC)
                        .put((byte) 1)
                        .putShort((short) 0b100001);
                frame.putLong(Math.round(1e9 * (double) ++frames / rateHz()));
                Arrays.stream(rates(accumulated, rate -> (float) rate)).forEach(rate -> frame.putFloat((float) rate));
                return frame.order(ByteOrder.BIG_ENDIAN)
                        .putShort((short) Crc.XMODEM.of(frame, 1, frame.position() - 1))
                        .array();
            }
        };
    }

    private static final class FrameDecoder extends FrameScanner implements BuiltInDecoder {
        private final TimedSamples samples;

        /** A unit may send both forms at once, and the binary one is the better. */
        private boolean hasBinaryRates;

        FrameDecoder(TimedSamples samples) {
            this.samples = samples;
        }

        @Override
        public void read(ByteBuffer bytes, DecoderReadings readings) {
            scan(bytes, frame -> take(frame, readings), readings::corrupt);
        }

        private void take(ByteBuffer frame, DecoderReadings readings) {
            if (frame.get(0) != SYNC) {
                String[] cells = text(frame, SENTENCE.length(), frame.limit() - SENTENCE.length() - 3)
                        .split(",", -1);
                if (hasBinaryRates || cells.length < CELLS) {
                    readings.idle(Double.NaN);
                } else {
                    samples.take(
                            Double.NaN,
                            true,
                            Arrays.stream(cells, CELLS - 3, CELLS)
                                    .mapToDouble(cell -> Words.number(cell).orElse(Double.NaN))
                                    .toArray(),
                            readings);
                }
                return;
            }
            int rates = offset(frame, RATES);
            int time = offset(frame, NANOSECONDS);
            if (rates < 0) {
                readings.idle(Double.NaN);
                return;
            }
            hasBinaryRates = true;
            frame.order(ByteOrder.LITTLE_ENDIAN);
            samples.take(
                    time < 0 ? Double.NaN : (double) frame.getLong(time) / 1e9,
                    true,
                    new double[] {frame.getFloat(rates), frame.getFloat(rates + 4), frame.getFloat(rates + 8)},
                    readings);
        }

        /** Of the first of these that the frame has; negative if it has none. */
        private static int offset(ByteBuffer frame, List<Slot> wanted) {
            return wanted.stream()
                    .filter(slot -> (mask(frame, 0, slot.group) & (1 << slot.bit)) != 0)
                    .mapToInt(slot -> bytesBefore(frame, 0, slot.group, slot.bit) + slot.offset)
                    .findFirst()
                    .orElse(-1);
        }

        /** Which fields of a group are present. */
        private static int mask(ByteBuffer bytes, int at, int group) {
            int groups = bytes.get(at + 1);
            return (groups & (1 << group)) == 0
                    ? 0
                    : Short.toUnsignedInt(Short.reverseBytes(
                            bytes.getShort(at + 2 + 2 * Integer.bitCount(groups & ((1 << group) - 1)))));
        }

        private static int bytesBefore(ByteBuffer bytes, int at, int lastGroup, int lastBit) {
            int count = 2 + 2 * Integer.bitCount(bytes.get(at + 1));
            for (int group = 0; group <= lastGroup && group < SIZES.length; group++) {
                int mask = mask(bytes, at, group);
                for (int bit = 0; bit < (group == lastGroup ? lastBit : SIZES[group].length); bit++) {
                    count += ((mask >> bit) & 1) * SIZES[group][bit];
                }
            }
            return count;
        }

        /** A frame of zeros passes the CRC, so one with no group, or an empty group, is none. */
        @Override
        protected int frameLength(ByteBuffer bytes, int at) {
            if (bytes.get(at) != SYNC) {
                return bytes.get(at) == '$' ? sentenceLength(bytes, at) : NOT_A_FRAME;
            }
            if (bytes.limit() - at < 2 + 2 * SIZES.length) {
                return TOO_FEW_BYTES;
            }
            int groups = Byte.toUnsignedInt(bytes.get(at + 1));
            boolean known = groups > 0
                    && groups < 1 << SIZES.length
                    && IntStream.range(0, SIZES.length)
                            .filter(group -> (groups & (1 << group)) != 0)
                            .allMatch(group ->
                                    mask(bytes, at, group) > 0 && mask(bytes, at, group) < 1 << SIZES[group].length);
            return known ? bytesBefore(bytes, at, SIZES.length, 0) + Short.BYTES : NOT_A_FRAME;
        }

        private static int sentenceLength(ByteBuffer bytes, int at) {
            String text = text(bytes, at, Math.min(LONGEST_SENTENCE, bytes.limit() - at));
            if (!text.startsWith(SENTENCE)) {
                return SENTENCE.startsWith(text) ? TOO_FEW_BYTES : NOT_A_FRAME;
            }
            return text.contains("*")
                    ? text.indexOf('*') + 3
                    : text.length() < LONGEST_SENTENCE ? TOO_FEW_BYTES : NOT_A_FRAME;
        }

        private static String text(ByteBuffer bytes, int at, int length) {
            return StandardCharsets.ISO_8859_1.decode(bytes.slice(at, length)).toString();
        }

        @Override
        protected boolean isSound(ByteBuffer bytes, int at, int length) {
            return bytes.get(at) == SYNC
                    ? Crc.XMODEM.of(bytes, at + 1, length - 1) == 0
                    : text(bytes, at + length - 2, 2)
                            .equalsIgnoreCase(LineFormat.checksumOf(text(bytes, at, length - 3)));
        }

        /** Other sentences may stand between frames. One of our own that is passed over was damaged. */
        @Override
        protected boolean isFiller(byte value) {
            return value == '\r' || value == '\n' || (value >= ' ' && (value != '$' || hasBinaryRates));
        }
    }
}
