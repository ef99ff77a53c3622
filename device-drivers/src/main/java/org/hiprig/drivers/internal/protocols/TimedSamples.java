package org.hiprig.drivers.internal.protocols;

import org.hiprig.drivers.internal.DecoderReadings;
import org.hiprig.input.internal.Words;
import org.jspecify.annotations.Nullable;

/** Reports the samples of a unit whose frames may carry its time. Their length, and any losses, follow from that. */
final class TimedSamples {
    private final double declaredHz;
    private final double factoryHz;
    private final UsualStep usual = new UsualStep();
    private double lastS = Double.NaN;
    private long untimed;
    private @Nullable Runnable first;

    /** {@code declaredHz} is NaN if the user gave none. It serves, or else {@code factoryHz}, where frames have no time. */
    TimedSamples(double declaredHz, double factoryHz) {
        this.declaredHz = declaredHz;
        this.factoryHz = factoryHz;
    }

    /** Takes rates in rad/s or, unless {@code rated}, increments in radians. {@code timeS} is NaN if the frame has none. */
    void take(double timeS, boolean rated, double[] values, DecoderReadings readings) {
        if (Double.isNaN(timeS)) {
            double hz = Double.isNaN(declaredHz) ? factoryHz : declaredHz;
            if (untimed == 0 && Double.isNaN(declaredHz)) {
                readings.assumed("rate_hz is taken to be " + Words.plain(hz) + ", since these frames do not show it");
            }
            lastS = (double) ++untimed / hz;
            report(lastS, 1 / hz, rated, values, readings);
        } else if (follows(timeS, readings)) {
            Runnable sample = () -> report(timeS, usual.get(), rated, values, readings);
            if (Double.isNaN(usual.get())) {
                first = sample;
            } else {
                sample.run();
            }
        }
    }

    /** Takes a sample that the unit does not stand by. */
    void refuse(double timeS, String why, DecoderReadings readings) {
        if (Double.isNaN(timeS) || follows(timeS, readings)) {
            readings.invalid(timeS, why);
        }
    }

    /** False for a sample that is repeated, or overtaken by the one before. Any other stamp is for the driver to judge. */
    private boolean follows(double timeS, DecoderReadings readings) {
        // Stamps are whole nanoseconds at best, and so are their steps.
        double stepS = Math.rint((timeS - lastS) * 1e9) / 1e9;
        if (stepS == 0 || (stepS < 0 && stepS > -3.5 * usual.get())) {
            return false;
        }
        lastS = timeS;
        if (stepS > 0) {
            usual.add(stepS);
            readings.lost((int) Math.max(0, Math.round(stepS / usual.get()) - 1));
            if (first != null) {
                first.run();
                first = null;
            }
        }
        return true;
    }

    private static void report(double timeS, double spanS, boolean rated, double[] values, DecoderReadings readings) {
        if (rated) {
            readings.rate(timeS, spanS, values[0], values[1], values[2]);
        } else {
            readings.rotation(timeS, spanS, values[0], values[1], values[2]);
        }
    }
}
