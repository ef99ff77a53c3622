package org.hiprig.drivers.internal.protocols;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hiprig.drivers.internal.samples.CountsSample;
import org.hiprig.drivers.internal.samples.MapperSample;
import org.hiprig.drivers.internal.samples.Message;
import org.hiprig.drivers.internal.samples.TrackerSample;

/** Lines of text that a microcontroller can print, for a gyro, a star mapper or a star tracker. */
public final class LineProtocol implements Emulable {
    @Override
    public String name() {
        return "line";
    }

    @Override
    public Decoder decoder(Map<String, String> settings) {
        return new LineDecoder(LineFormat.of(settings));
    }

    @Override
    public GyroEncoder gyroEncoder(Map<String, String> settings) {
        return new Encoder(LineFormat.of(settings));
    }

    /** Whether these settings are for a star mapper's raw counts. */
    public boolean carriesCounts(Map<String, String> settings) {
        return LineFormat.of(settings).hasCounts();
    }

    /** Turns the sample of a star mapper or a star tracker, and its time, into lines. */
    public BiFunction<Message, Double, byte[]> sampleEncoder(Map<String, String> settings) {
        return new Encoder(LineFormat.of(settings))::lines;
    }

    private static final class Encoder implements GyroEncoder {
        private static final double USUAL_HZ = 100;

        private final LineFormat format;
        private double[] sent = new double[3];
        private long count;

        Encoder(LineFormat format) {
            this.format = format;
        }

        @Override
        public double rateHz() {
            return Double.isNaN(format.rateHz()) ? USUAL_HZ : format.rateHz();
        }

        @Override
        public byte[] frame(double[] accumulated) {
            double[] before = format.quantity() == LineFormat.Quantity.TOTAL ? new double[3] : sent;
            double scale = (format.quantity() == LineFormat.Quantity.RATE ? rateHz() : 1) / format.radians();
            sent = accumulated.clone();
            return bytes(line(
                    (double) (count + 1) / rateHz(),
                    true,
                    Map.of(
                            "x",
                            scale * (sent[0] - before[0]),
                            "y",
                            scale * (sent[1] - before[1]),
                            "z",
                            scale * (sent[2] - before[2]))));
        }

        byte[] lines(Message message, double timeS) {
            if (message instanceof TrackerSample tracker) {
                return bytes(line(
                        timeS,
                        tracker.valid(),
                        !tracker.valid()
                                ? Map.of()
                                : Map.of(
                                        "age",
                                        ticks(tracker.ageUs()),
                                        "qx",
                                        tracker.x(),
                                        "qy",
                                        tracker.y(),
                                        "qz",
                                        tracker.z(),
                                        "qw",
                                        tracker.w())));
            }
            if (message instanceof CountsSample raw) {
                return bytes(
                        raw.vt().length == 0
                                ? line(timeS, false, Map.of())
                                : IntStream.range(0, raw.vt().length)
                                        .mapToObj(i -> line(
                                                raw.startS() + i / 600.0,
                                                true,
                                                Map.of("bt_counts", (double) raw.bt()[i], "vt_counts", (double)
                                                        raw.vt()[i])))
                                        .collect(Collectors.joining()));
            }
            MapperSample mapper = (MapperSample) message;
            StringBuilder lines = new StringBuilder();
            for (MapperSample.Transit transit : mapper.transits()) {
                double stampS = format.columns().contains("age") ? timeS : timeS - transit.ageUs() / 1e6;
                lines.append(line(
                        stampS,
                        true,
                        Map.of(
                                "age",
                                ticks(transit.ageUs()),
                                "vt",
                                transit.vtMillimag() / 1e3,
                                "bt",
                                transit.btMillimag() / 1e3)));
            }
            return bytes(lines + line(timeS, mapper.status() == MapperSample.Status.OBSERVING, Map.of()));
        }

        private double ticks(int microseconds) {
            return microseconds / 1e6 / format.secondsPerTick();
        }

        private String line(double timeS, boolean valid, Map<String, Double> values) {
            String line = format.prefix()
                    + format.columns().stream()
                            .map(column -> switch (column) {
                                case "time" ->
                                    BigDecimal.valueOf(Math.round(timeS / format.secondsPerTick() * 1e6), 6)
                                            .stripTrailingZeros()
                                            .toPlainString();
                                case "counter" -> Long.toString(count % format.counterModulus());
                                case "valid" -> valid ? "1" : "0";
                                default ->
                                    values.containsKey(column)
                                            ? new BigDecimal(values.get(column), MathContext.DECIMAL64).toString()
                                            : "nan";
                            })
                            .collect(Collectors.joining(format.separator()));
            count++;
            return line + (format.checksum() ? "*" + LineFormat.checksumOf(line) : "") + "\r\n";
        }

        private static byte[] bytes(String text) {
            return text.getBytes(StandardCharsets.ISO_8859_1);
        }
    }
}
