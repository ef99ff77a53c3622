package org.hiprig.drivers.internal.codecs;

import org.hiprig.drivers.internal.samples.Message;
import org.hiprig.obsw.internal.hipparcos.SensorInputs;

/** A sensor's sample: on the wire, into a cycle's inputs, and out of recorded inputs again. */
public abstract class SensorCodec<M extends Message> extends Codec<M> {
    private static final int MAX_AGE_US = 10_000_000;

    SensorCodec(int id, Class<M> type) {
        super(id, type);
    }

    /** Hands over what is valid in a sample of this codec's type. */
    public final void deliver(Message sample, SensorInputs inputs) {
        fill(inputs, type().cast(sample));
    }

    abstract void fill(SensorInputs inputs, M sample);

    /** A sample that delivers these inputs. */
    public abstract M recover(long cycle, SensorInputs inputs);

    static boolean isAge(int microseconds) {
        return microseconds >= 0 && microseconds <= MAX_AGE_US;
    }

    static int scaled(double value, double factor) {
        return (int) Math.round(value * factor);
    }
}
