package org.hiprig.drivers.internal.protocols;

import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.Map;
import org.hiprig.drivers.Readings;
import org.hiprig.drivers.internal.FrameScanner;

/** The KVH 1750, 1775 and DSP-1760 in format A. */
public final class Kvh1750 implements Emulable {
    private static final int HEADER = 0xFE81FF55;
    private static final int SELF_TEST_HEADER = 0xFE8100AA;
    private static final int BYTES = 36;
    private static final int SELF_TEST_BYTES = 11;
    private static final int ROTATION = 4;
    private static final int STATUS = 28;
    private static final int SEQUENCE = 29;
    private static final int CRC = 32;
    private static final int GYROS_VALID = 0b111;
    private static final int SEQUENCE_MODULUS = 128;

    /** What the frames do not show; {@code radians} is the angle in a sample for a reading of one. */
    private record Setup(double rateHz, double radians) {
        static Setup of(Map<String, String> given) {
            Settings settings = new Settings(given);
            settings.requireGyros();
            double rateHz = settings.number("rate_hz", 1000, 1, 5000);
            double seconds = settings.choice("unit", "increment", "rate").equals("rate") ? 1 / rateHz : 1;
            double radians = settings.choice("angle", "rad", "deg").equals("deg") ? Math.PI / 180 : 1;
            settings.refuseOthers();
            return new Setup(rateHz, radians * seconds);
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

    private static final class FrameDecoder extends FrameScanner implements Decoder {
        private final Setup setup;
        private final FrameCounter counter = new FrameCounter(SEQUENCE_MODULUS);

        FrameDecoder(Setup setup) {
            this.setup = setup;
        }

        @Override
        public void decode(ByteBuffer bytes, Readings readings) {
            scan(bytes, frame -> report(frame, readings), readings::corrupt);
        }

        private void report(ByteBuffer frame, Readings readings) {
            int step = frame.limit() == BYTES ? counter.advance(frame.get(SEQUENCE) & (SEQUENCE_MODULUS - 1)) : 0;
            if (step == 0) {
                return;
            }
            readings.lost(Math.max(0, step - 1));
            double timeS = (double) counter.count() / setup.rateHz;
            if ((frame.get(STATUS) & GYROS_VALID) != GYROS_VALID) {
                readings.invalid(
                        timeS, "gyros not valid (status " + HexFormat.of().toHexDigits(frame.get(STATUS)) + ")");
            } else {
                readings.rotation(timeS, 1 / setup.rateHz, angle(frame, 0), angle(frame, 1), angle(frame, 2));
            }
        }

        private double angle(ByteBuffer frame, int axis) {
            return setup.radians * frame.getFloat(ROTATION + Float.BYTES * axis);
        }

        @Override
        protected int frameLength(ByteBuffer bytes, int at) {
            if (bytes.limit() - at < Integer.BYTES) {
                return TOO_FEW_BYTES;
            }
            return bytes.getInt(at) == HEADER
                    ? BYTES
                    : bytes.getInt(at) == SELF_TEST_HEADER ? SELF_TEST_BYTES : NOT_A_FRAME;
        }

        @Override
        protected boolean isSound(ByteBuffer bytes, int at, int length) {
            return length == SELF_TEST_BYTES || bytes.getInt(at + CRC) == Mpeg2Crc.of(bytes, at, CRC, 1);
        }
    }

    private static final class Encoder implements GyroEncoder {
        private static final byte ALL_GOOD = 0x77;

        private final Setup setup;
        /** The angle sent so far, so that rounding is carried over and never adds up. */
        private final double[] sent = new double[3];

        private int sequence;

        Encoder(Setup setup) {
            this.setup = setup;
        }

        @Override
        public double rateHz() {
            return setup.rateHz;
        }

        @Override
        public byte[] frame(double[] accumulated) {
            ByteBuffer frame = ByteBuffer.allocate(BYTES).putInt(HEADER);
            for (int axis = 0; axis < sent.length; axis++) {
                float reading = (float) ((accumulated[axis] - sent[axis]) / setup.radians);
                sent[axis] += reading * setup.radians;
                frame.putFloat(reading);
            }
            frame.put(STATUS, ALL_GOOD).put(SEQUENCE, (byte) (sequence++ & (SEQUENCE_MODULUS - 1)));
            return frame.putInt(CRC, Mpeg2Crc.of(frame, 0, CRC, 1)).array();
        }
    }
}
