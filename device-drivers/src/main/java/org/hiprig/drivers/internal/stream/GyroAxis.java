package org.hiprig.drivers.internal.stream;

import org.hiprig.drivers.internal.Finding;
import org.hiprig.drivers.internal.Suspects;
import org.jspecify.annotations.Nullable;

/** One axis of a streaming gyro, from its samples to its angle at the start of a cycle. */
public final class GyroAxis implements AxisGuard.Sink {
    private final StreamDriver.Setup setup;
    private final AngleIntegrator sum;
    private final AxisGuard guard;
    private @Nullable RestWatch rest;
    private boolean rated;
    private boolean used = true;
    private double lastCycleS;
    private double lastDeviceS;
    private double lastAngle = Double.NaN;
    private double stretched;

    GyroAxis(String name, StreamDriver.Setup setup, Finding.Listener listener) {
        this.setup = setup;
        sum = new AngleIntegrator(setup.latencyS());
        guard = new AxisGuard(name, setup.range(), refuses() ? this : AxisGuard.Sink.NONE, listener);
    }

    private boolean refuses() {
        return setup.suspects() == Suspects.REFUSE;
    }

    /** Its samples are of no interest, whatever they hold. */
    public void ignore() {
        used = false;
    }

    void take(AxisGuard.Sample sample) {
        if (!used) {
            return;
        }
        guard.take(sample);
        if (!refuses()) {
            add(sample);
        }
    }

    @Override
    public void add(AxisGuard.Sample sample) {
        rated = sample.rated();
        if (sum.add(sample.endS(), sample.spanS(), sample.angle()) && rest != null) {
            rest.add(sample.spanS(), sample.angle());
        }
    }

    @Override
    public void retract(int samples) {
        sum.retract(samples);
    }

    /** From now on its samples go to this watch too, or to none. */
    public void watchRest(@Nullable RestWatch watch) {
        rest = watch;
    }

    void skip(double seconds) {
        sum.skip(seconds);
        lastDeviceS -= seconds;
    }

    boolean reaches(double deviceS) {
        return sum.reaches(deviceS);
    }

    /**
     * The angle at a time of both clocks; NaN if it is not known. A rate is one for each true second, so the rates since the
     * last call are made to cover the time that has passed on the cycle's clock, whatever the device's own made of it.
     */
    double angleAt(double cycleS, double deviceS) {
        double angle = sum.at(deviceS);
        if (Double.isNaN(angle)) {
            return angle;
        }
        double ratio = (cycleS - lastCycleS) / (deviceS - lastDeviceS);
        if (rated && setup.trueRates() && !Double.isNaN(lastAngle) && ratio > 0 && ratio < 4) {
            stretched += (angle - lastAngle) * (ratio - 1);
        }
        lastCycleS = cycleS;
        lastDeviceS = deviceS;
        lastAngle = angle;
        return angle + stretched;
    }

    String trouble() {
        return refuses() ? guard.trouble() : "";
    }
}
