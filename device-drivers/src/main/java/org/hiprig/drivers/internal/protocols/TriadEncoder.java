package org.hiprig.drivers.internal.protocols;

import java.util.function.DoubleUnaryOperator;

/** An emulated three-axis unit with a clock of its own. */
public abstract class TriadEncoder implements Emulable.GyroEncoder {
    private final double rateHz;
    private final double[] sent = new double[3];
    private double clockFactor = 1;

    TriadEncoder(double rateHz) {
        this.rateHz = rateHz;
    }

    @Override
    public final double rateHz() {
        return rateHz;
    }

    @Override
    public final void clockRunsFast(double factor) {
        clockFactor = factor;
    }

    /** The rates in rad/s since the last call, as {@code rounding} leaves them. What it takes off is carried over. */
    final double[] rates(double[] accumulated, DoubleUnaryOperator rounding) {
        double[] rates = new double[sent.length];
        for (int axis = 0; axis < sent.length; axis++) {
            rates[axis] = rounding.applyAsDouble((accumulated[axis] - sent[axis]) * rateHz * clockFactor);
            sent[axis] += rates[axis] / (rateHz * clockFactor);
        }
        return rates;
    }

    /** By how much a sample is shorter than the unit believes. */
    final double clockFactor() {
        return clockFactor;
    }
}
