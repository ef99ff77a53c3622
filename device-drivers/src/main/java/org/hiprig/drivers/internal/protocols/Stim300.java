package org.hiprig.drivers.internal.protocols;

import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Map;
import org.hiprig.input.internal.Words;

/** The Safran STIM300, with any of its datagrams. */
public final class Stim300 implements Emulable {
    static final int INTERNAL_HZ = 2000;
    static final double SAMPLE_US = 1e6 / INTERNAL_HZ;
    static final int GYRO = 1;
    static final int GYRO_STATUS = 10;
    /** Counter, latency and CRC end every measurement datagram. */
    static final int TAIL_BYTES = 7;

    static final int CRC_BYTES = 4;

    private static final int[] PLAIN = {0x90, 0x91, 0x92, 0x93, 0x94, 0xA5, 0xA6, 0xA7};
    private static final int[] WITH_AUX = {0x98, 0x99, 0x9A, 0x9B, 0x9C, 0xAD, 0xAE, 0xAF};
    private static final int FIRST_WITH_PPS = 0xF0;
    private static final int[] PLAIN_BYTES = {18, 28, 28, 38, 25, 42, 42, 59};

    /** What the gyro fields hold. */
    enum Unit {
        RATE,
        INCREMENT,
        INTEGRATED
    }

    /**
     * The unit's settings.
     *
     * @param rateHz NaN to take it from the counter
     * @param identifier the datagram that the emulator sends
     */
    record Setup(Unit unit, double rateHz, int identifier, boolean crLf) {
        static Setup of(Map<String, String> given) {
            Settings settings = new Settings(given);
            settings.requireGyros();
            Unit unit = Unit.valueOf(
                    settings.choice("unit", "rate", "increment", "integrated").toUpperCase(Locale.ROOT));
            double rateHz = settings.text("rate_hz", "").strip().equalsIgnoreCase("auto")
                    ? Double.NaN
                    : settings.number("rate_hz", Double.NaN, INTERNAL_HZ / 254.0, INTERNAL_HZ);
            String identifier = settings.text("identifier", "90");
            if (!identifier.matches("\\p{XDigit}{2}") || measurementBytes(HexFormat.fromHexDigits(identifier)) == 0) {
                throw new IllegalArgumentException("identifier is " + Words.quote(identifier)
                        + ". Give that of a measurement datagram in hex, such as 93");
            }
            boolean crLf = settings.choice("crlf", "false", "true").equals("true");
            settings.refuseOthers();
            return new Setup(unit, rateHz, HexFormat.fromHexDigits(identifier), crLf);
        }

        /** The angle that one count stands for in a sample of this length. */
        double radiansPerCount(double spanS) {
            return Math.toRadians(unit == Unit.RATE ? 0x1p-14 * spanS : 0x1p-21);
        }
    }

    /** The length of a measurement datagram without CR LF; 0 for any other identifier. */
    static int measurementBytes(int identifier) {
        for (int content = 0; content < PLAIN.length; content++) {
            if (identifier == PLAIN[content]) {
                return PLAIN_BYTES[content];
            }
            if (identifier == WITH_AUX[content] || identifier == FIRST_WITH_PPS + content) {
                return PLAIN_BYTES[content] + 4;
            }
        }
        return 0;
    }

    static int crc(ByteBuffer bytes, int at, int length) {
        return (int) Crc.MPEG2.padded(bytes, at, length - CRC_BYTES, Integer.BYTES);
    }

    @Override
    public String name() {
        return "stim300";
    }

    @Override
    public Decoder decoder(Map<String, String> settings) {
        return new Stim300Decoder(Setup.of(settings));
    }

    @Override
    public GyroEncoder gyroEncoder(Map<String, String> settings) {
        return new Encoder(Setup.of(settings));
    }

    private static final class Encoder extends TriadEncoder {
        private static final int FULL_SCALE = (1 << 23) - 1;
        private static final byte OVERLOAD = 0x10;

        private final Setup setup;
        private final long[] sent = new long[3];
        private long frames;

        Encoder(Setup setup) {
            super(Double.isNaN(setup.rateHz) ? INTERNAL_HZ : setup.rateHz);
            this.setup = setup;
        }

        @Override
        public byte[] frame(double[] accumulated) {
            int length = measurementBytes(setup.identifier);
            ByteBuffer frame =
                    ByteBuffer.allocate(length + (setup.crLf ? 2 : 0)).put((byte) setup.identifier);
            for (int axis = 0; axis < sent.length; axis++) {
                long total = Math.round(accumulated[axis] / setup.radiansPerCount(1 / (rateHz() * clockFactor())));
                if (Math.abs(total - sent[axis]) > FULL_SCALE) {
                    frame.put(GYRO_STATUS, OVERLOAD);
                }
                long reading = setup.unit == Unit.INTEGRATED ? total : total - sent[axis];
                sent[axis] = total;
                frame.put((byte) (reading >> 16)).putShort((short) reading);
            }
            double samples = (double) ++frames * INTERNAL_HZ / rateHz();
            long counter = (long) (samples + 1e-6);
            frame.putShort(length - TAIL_BYTES + 1, (short) Math.round((samples - (double) counter) * SAMPLE_US));
            frame.put(length - TAIL_BYTES, (byte) counter).putInt(length - CRC_BYTES, crc(frame, 0, length));
            return (setup.crLf ? frame.put(length, (byte) '\r').put(length + 1, (byte) '\n') : frame).array();
        }
    }
}
