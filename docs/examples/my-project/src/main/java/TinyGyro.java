import java.nio.ByteBuffer;
import java.util.Map;
import org.hiprig.drivers.Protocol;
import org.hiprig.drivers.Readings;

/** A made-up gyro at 100 Hz: A5, a counter, three int16 increments in 0.001 arcsec, and the sum of those seven bytes. */
public final class TinyGyro implements Protocol {
    private static final int BYTES = 9;
    private static final double PERIOD_S = 0.01;
    private static final double RADIANS = Math.toRadians(0.001 / 3600);

    @Override
    public String name() {
        return "tiny";
    }

    @Override
    public Decoder decoder(Map<String, String> settings) {
        return new Decoder() {
            private long count = -1;

            @Override
            public void decode(ByteBuffer bytes, Readings readings) {
                while (bytes.remaining() >= BYTES) {
                    if (!beginsFrame(bytes.slice())) {
                        bytes.get();
                        continue;
                    }
                    int counter = bytes.getShort() & 0xFF;
                    int step = count < 0 ? 1 : (int) ((counter - count) & 0xFF);
                    count = count < 0 ? counter : count + step;
                    readings.lost(step - 1);
                    readings.rotation(
                            count * PERIOD_S,
                            PERIOD_S,
                            RADIANS * bytes.getShort(),
                            RADIANS * bytes.getShort(),
                            RADIANS * bytes.getShort());
                    bytes.get();
                }
            }
        };
    }

    private static boolean beginsFrame(ByteBuffer frame) {
        byte sum = 0;
        for (int i = 1; i < BYTES - 1; i++) {
            sum += frame.get(i);
        }
        return frame.get(0) == (byte) 0xA5 && frame.get(BYTES - 1) == sum;
    }
}
