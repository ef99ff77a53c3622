package org.hiprig.drivers.internal.protocols;

import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.hiprig.bridge.internal.FrameScanner;
import org.hiprig.drivers.internal.BuiltInDecoder;
import org.hiprig.drivers.internal.DecoderReadings;
import org.hiprig.input.internal.Words;
import org.jspecify.annotations.Nullable;

/** The KVH 1750, 1775 and DSP-1760, in formats A, B and C. */
public final class Kvh1750 implements Emulable {
    /** The self-test messages, by their headers, with their lengths. */
    private static final Map<Integer, Integer> SELF_TESTS = Map.of(0xFE8100AA, 11, 0xFE8100AB, 13);

    private static final int ROTATION = 4;
    private static final int MICROSECONDS = 28;
    private static final int GYROS_VALID = 0b111;
    private static final int SEQUENCE_MODULUS = 128;
    private static final double USUAL_HZ = 1000;

    /** The rates to which a unit can be set. */
    public static final List<Double> RATES_HZ =
            List.of(1.0, 5.0, 10.0, 25.0, 50.0, 100.0, 250.0, 500.0, 750.0, 1000.0, 3600.0, 5000.0);

    /** B has a time stamp, and C a magnetometer. The sequence number follows the status, and the CRC ends the frame. */
    private enum Format {
        A(36, 28),
        B(40, 32),
        C(38, 32);

        private static final int FIRST_HEADER = 0xFE81FF55;
        private static final Format[] ALL = values();
        final int bytes;
        final int status;

        Format(int bytes, int status) {
            this.bytes = bytes;
            this.status = status;
        }

        static @Nullable Format of(int header) {
            return header >= FIRST_HEADER && header < FIRST_HEADER + ALL.length ? ALL[header - FIRST_HEADER] : null;
        }
    }

    /** What the frames do not show; {@code rateHz} is NaN if it is not given. */
    private record Setup(double rateHz, boolean rated, double unit, Format emulated) {
        static Setup of(Map<String, String> given) {
            Settings settings = new Settings(given);
            settings.requireGyros();
            Setup setup = new Setup(
                    settings.number("rate_hz", Double.NaN, 1, 5000),
                    settings.choice("unit", "increment", "rate").equals("rate"),
                    settings.choice("angle", "rad", "deg").equals("deg") ? Math.PI / 180 : 1,
                    Format.valueOf(settings.choice("format", "a", "b", "c").toUpperCase(Locale.ROOT)));
            settings.refuseOthers();
            return setup;
        }

        double rateOrUsualHz() {
            return Double.isNaN(rateHz) ? USUAL_HZ : rateHz;
        }

        /** The angle in a sample for a reading of one. */
        double radians(double hz) {
            return unit * (rated ? 1 / hz : 1);
        }
    }

    @Override
    public String name() {
        return "kvh1750";
    }

    @Override
    public Decoder decoder(Map<String, String> settings) {
        return new FrameDecoder(Setup.of(settings));
    }

    @Override
    public GyroEncoder gyroEncoder(Map<String, String> settings) {
        return new Encoder(Setup.of(settings));
    }

    private static int crc(ByteBuffer bytes, int at, int length) {
        return (int) Crc.MPEG2.of(bytes, at, length - Integer.BYTES);
    }

    private static final class FrameDecoder extends FrameScanner implements BuiltInDecoder {
        private final Setup setup;
        private final FrameCounter counter = new FrameCounter(SEQUENCE_MODULUS);
        private final UsualStep stampStepUs = new UsualStep();
        private double rateHz;
        private int lastStampUs;

        /** A first frame of format B, which waits for the second to show the rate. */
        private @Nullable ByteBuffer first;

        FrameDecoder(Setup setup) {
            this.setup = setup;
            rateHz = setup.rateOrUsualHz();
        }

        @Override
        public void read(ByteBuffer bytes, DecoderReadings readings) {
            scan(bytes, frame -> take(frame, readings), readings::corrupt);
        }

        private void take(ByteBuffer frame, DecoderReadings readings) {
            Format format = Format.of(frame.getInt(0));
            int step = format == null
                    ? 0
                    : counter.advance(frame.get(format.status + 1) & (SEQUENCE_MODULUS - 1), readings);
            if (format == null || step == 0) {
                return;
            }
            if (format == Format.B) {
                followStamps(frame.getInt(MICROSECONDS), step);
                if (step < 0) {
                    first = ByteBuffer.allocate(format.bytes).put(frame);
                    return;
                }
            } else if (step < 0 && Double.isNaN(setup.rateHz)) {
                readings.assumed("rate_hz is taken to be 1000, since these frames do not show it");
            }
            if (first != null) {
                report(first, Format.B, 0, readings);
                first = null;
            }
            report(frame, format, counter.count(), readings);
        }

        /** The stamp may start again at each pulse from outside, so it serves only to show the rate. */
        private void followStamps(int stampUs, int step) {
            if (step > 0 && stampUs - lastStampUs > 0) {
                stampStepUs.add((double) (stampUs - lastStampUs) / step);
            }
            lastStampUs = stampUs;
            double shownHz = 1e6 / stampStepUs.get();
            if (Double.isNaN(setup.rateHz) && Math.abs(shownHz / rateHz - 1) > 0.05) {
                rateHz = RATES_HZ.stream()
                        .filter(hz -> Math.abs(shownHz / hz - 1) < 0.02)
                        .findFirst()
                        .orElse(shownHz);
            }
        }

        private void report(ByteBuffer frame, Format format, long count, DecoderReadings readings) {
            double timeS = (double) count / rateHz;
            byte status = frame.get(format.status);
            double shownHz = 1e6 / stampStepUs.get();
            double radians = setup.radians(rateHz);
            if ((status & GYROS_VALID) != GYROS_VALID) {
                readings.invalid(
                        timeS, "gyros not valid (status " + HexFormat.of().toHexDigits(status) + ")");
            } else if (Math.abs(shownHz / rateHz - 1) > 0.05) {
                readings.invalid(
                        timeS,
                        "the time stamps show " + Words.rounded(shownHz, 2) + " Hz, and rate_hz says "
                                + Words.plain(rateHz));
            } else {
                readings.turned(
                        setup.rated,
                        timeS,
                        1 / rateHz,
                        radians * frame.getFloat(ROTATION),
                        radians * frame.getFloat(ROTATION + 4),
                        radians * frame.getFloat(ROTATION + 8));
            }
        }

        @Override
        protected int frameLength(ByteBuffer bytes, int at) {
            if (bytes.limit() - at < Integer.BYTES) {
                return TOO_FEW_BYTES;
            }
            Format format = Format.of(bytes.getInt(at));
            return format != null ? format.bytes : SELF_TESTS.getOrDefault(bytes.getInt(at), NOT_A_FRAME);
        }

        @Override
        protected boolean isSound(ByteBuffer bytes, int at, int length) {
            return Format.of(bytes.getInt(at)) == null
                    || bytes.getInt(at + length - Integer.BYTES) == crc(bytes, at, length);
        }
    }

    private static final class Encoder extends TriadEncoder {
        private static final byte ALL_GOOD = 0x77;
        private final Setup setup;

        /** The angle sent so far, so that rounding is carried over and never adds up. */
        private final double[] sent = new double[3];

        private long sequence;

        Encoder(Setup setup) {
            super(setup.rateOrUsualHz());
            this.setup = setup;
        }

        @Override
        public byte[] frame(double[] accumulated) {
            Format format = setup.emulated;
            ByteBuffer frame = ByteBuffer.allocate(format.bytes).putInt(Format.FIRST_HEADER + format.ordinal());
            double radians = setup.radians(rateHz() * clockFactor());
            for (int axis = 0; axis < sent.length; axis++) {
                float reading = (float) ((accumulated[axis] - sent[axis]) / radians);
                sent[axis] += reading * radians;
                frame.putFloat(reading);
            }
            if (format == Format.B) {
                frame.putInt(MICROSECONDS, (int) Math.round(1e6 * (double) sequence / rateHz()));
            }
            frame.put(format.status, ALL_GOOD).put(format.status + 1, (byte) (sequence++ & (SEQUENCE_MODULUS - 1)));
            return frame.putInt(format.bytes - Integer.BYTES, crc(frame, 0, format.bytes))
                    .array();
        }
    }
}
