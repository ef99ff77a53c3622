package org.hiprig.drivers.internal.protocols;

import java.io.ByteArrayOutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hiprig.drivers.internal.samples.CountsSample;
import org.hiprig.drivers.internal.samples.MapperSample;
import org.hiprig.drivers.internal.samples.Message;
import org.hiprig.drivers.internal.samples.TrackerSample;

/** Makes the frames of an emulated device from named numbers. */
public final class ColumnEncoder extends TriadEncoder {
    private static final double USUAL_HZ = 100;
    private final Columns columns;
    private final Function<Map<String, Double>, byte[]> writer;
    private double[] sent = new double[3];
    private long count;

    /** {@code writer} makes a frame of the numbers that it is given; a number that is left out has no value. */
    public ColumnEncoder(Columns columns, Function<Map<String, Double>, byte[]> writer) {
        super(Double.isNaN(columns.rateHz()) ? USUAL_HZ : columns.rateHz());
        this.columns = columns;
        this.writer = writer;
    }

    @Override
    public byte[] frame(double[] accumulated) {
        double[] before = columns.quantity() == Columns.Quantity.TOTAL ? new double[3] : sent;
        double scale = (columns.quantity() == Columns.Quantity.RATE ? rateHz() * clockFactor() : 1) / columns.radians();
        sent = accumulated.clone();
        return frame(
                (double) (count + 1) / rateHz(),
                true,
                named(Columns.AXES, axis -> scale * (sent[axis] - before[axis])));
    }

    /** The frames of a star mapper's or a star tracker's sample. */
    public byte[] frames(Message message, double timeS) {
        if (message instanceof TrackerSample tracker) {
            double[] angles = Pointing.angles(tracker.x(), tracker.y(), tracker.z(), tracker.w());
            Map<String, Double> values = columns.has("ra")
                    ? named(Columns.POINTING, i -> angles[i] / columns.radians())
                    : named(Columns.QUATERNION, i -> tracker.values()[i]);
            values.put("age", ticks(tracker.ageUs()));
            return frame(timeS, tracker.valid(), tracker.valid() ? values : Map.of());
        }
        ByteArrayOutputStream frames = new ByteArrayOutputStream();
        if (message instanceof CountsSample raw) {
            for (int i = 0; i < raw.vt().length; i++) {
                frames.writeBytes(frame(
                        raw.startS() + i / 600.0, true, Map.of("bt_counts", (double) raw.bt()[i], "vt_counts", (double)
                                raw.vt()[i])));
            }
            return raw.vt().length == 0 ? frame(timeS, false, Map.of()) : frames.toByteArray();
        }
        MapperSample mapper = (MapperSample) message;
        for (MapperSample.Transit transit : mapper.transits()) {
            frames.writeBytes(frame(
                    columns.has("age") ? timeS : timeS - transit.ageUs() / 1e6,
                    true,
                    Map.of(
                            "age",
                            ticks(transit.ageUs()),
                            "vt",
                            transit.vtMillimag() / 1e3,
                            "bt",
                            transit.btMillimag() / 1e3)));
        }
        frames.writeBytes(frame(timeS, mapper.status() == MapperSample.Status.OBSERVING, Map.of()));
        return frames.toByteArray();
    }

    private static Map<String, Double> named(List<String> names, IntToDoubleFunction value) {
        Map<String, Double> values = new HashMap<>();
        IntStream.range(0, names.size()).forEach(i -> values.put(names.get(i), value.applyAsDouble(i)));
        return values;
    }

    private double ticks(int microseconds) {
        return microseconds / 1e6 / columns.secondsPerTick();
    }

    private byte[] frame(double timeS, boolean valid, Map<String, Double> measured) {
        Map<String, Double> values = new HashMap<>(measured);
        values.put("time", timeS / columns.secondsPerTick());
        values.put("counter", (double) (count++ % columns.counterModulus()));
        values.put("valid", valid ? 1.0 : 0);
        return writer.apply(values);
    }
}
