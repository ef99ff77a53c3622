package org.hiprig.drivers.internal.codecs;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.LongFunction;
import org.hiprig.drivers.internal.samples.TimedSample;
import org.hiprig.obsw.internal.hipparcos.SensorInputs;
import org.hiprig.obsw.internal.hipparcos.TimedInput;
import org.jspecify.annotations.Nullable;

/** Any {@link TimedSample}: a byte that is 1 if it is valid, its age, and its values. */
public final class TimedCodec<M extends TimedSample> extends SensorCodec<M> {
    /** Makes a sample from its parts. */
    public interface Maker<M> {
        M make(long cycle, boolean valid, int ageUs, double[] values);
    }

    private final TimedInput input;
    private final Maker<M> maker;
    private final LongFunction<M> none;

    public TimedCodec(int id, TimedInput input, Class<M> type, Maker<M> maker, LongFunction<M> none) {
        super(id, type);
        this.input = input;
        this.maker = maker;
        this.none = none;
    }

    @Override
    public int payloadBytes(int items) {
        return 1 + Integer.BYTES + input.size() * Double.BYTES;
    }

    @Override
    public void put(M sample, ByteBuffer payload) {
        payload.put((byte) (sample.valid() ? 1 : 0)).putInt(sample.ageUs());
        for (double value : sample.values()) {
            payload.putDouble(value);
        }
    }

    @Override
    public @Nullable M get(long cycle, ByteBuffer payload) {
        boolean valid = payload.get() == 1;
        int ageUs = payload.getInt();
        M sample = maker.make(cycle, valid, ageUs, values(i -> payload.getDouble()));
        return !valid || (isAge(ageUs) && sample.isPossible()) ? sample : null;
    }

    @Override
    void fill(SensorInputs inputs, M sample) {
        if (sample.valid()) {
            inputs.set(input, sample.ageUs() / 1e6, sample.values());
        }
    }

    @Override
    public M recover(long cycle, SensorInputs inputs) {
        return inputs.has(input)
                ? maker.make(cycle, true, scaled(inputs.ageS(input), 1e6), values(i -> inputs.value(input, i)))
                : none.apply(cycle);
    }

    private double[] values(IntToDoubleFunction source) {
        double[] values = new double[input.size()];
        Arrays.setAll(values, source);
        return values;
    }
}
