package org.hiprig.drivers.internal.protocols;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hiprig.drivers.internal.DecoderReadings;
import org.hiprig.drivers.internal.Device;
import org.hiprig.drivers.internal.SumWatch;
import org.jspecify.annotations.Nullable;

/** Turns the named numbers of each frame into readings. */
public final class ColumnReader {
    private static final double LONGEST_SAMPLE_S = 2.5;

    /** A microcontroller's count of milliseconds or microseconds wraps at one of these. */
    private static final double[] WRAPS = {0x1p16, 0x1p24, 0x1p32};

    private final Columns columns;
    private final FrameCounter counter;
    private final SumWatch sums = new SumWatch();
    private final StampedIncrements increments;
    private double[] values = {};
    private long samples;
    private double wrappedTicks;
    private double lastTicks;
    private double ticksBefore;
    private double lastTimeS = Double.NaN;
    private double usualSpanS = Double.NaN;
    private double @Nullable [] lastTotal;

    public ColumnReader(Columns columns) {
        this.columns = columns;
        counter = new FrameCounter(columns.counterModulus());
        increments = new StampedIncrements(columns.rateHz());
    }

    /** Takes a frame's numbers, in the order of their names. */
    public void report(double[] frame, DecoderReadings readings) {
        values = frame;
        int step = columns.has("counter")
                ? counter.advance(Math.floorMod((long) cell("counter", 0), columns.counterModulus()), readings)
                : 1;
        if (step == 0) {
            return;
        }
        samples += Math.max(1, step);
        double timeS = columns.has("time")
                ? unwrap(cell("time", 0)) * columns.secondsPerTick()
                : (double) samples / columns.rateHz();
        double ageS = cell("age", 0) * columns.secondsPerTick();
        if (cell("valid", 1) != 1) {
            readings.invalid(timeS, "marked not valid");
        } else if (columns.device() == Device.GYROS) {
            rotation(timeS, new double[] {cell("x", 0), cell("y", 0), cell("z", 0)}, step, readings);
        } else if (columns.device() == Device.STAR_TRACKER) {
            double[] q = columns.has("ra")
                    ? Pointing.quaternion(
                            columns.radians() * cell("ra", 0),
                            columns.radians() * cell("dec", 0),
                            columns.radians() * cell("roll", 0))
                    : Columns.QUATERNION.stream()
                            .mapToDouble(part -> cell(part, 0))
                            .toArray();
            readings.attitude(timeS, ageS, q[0], q[1], q[2], q[3]);
        } else if (columns.hasCounts()) {
            double bt = cell("bt_counts", 0);
            double vt = cell("vt_counts", 0);
            readings.counts(Double.isNaN(bt + vt) ? Double.NaN : timeS, (int) bt, (int) vt);
        } else if (Double.isNaN(cell("vt", 0))) {
            readings.idle(timeS);
        } else {
            readings.transit(timeS, ageS, cell("vt", 0), cell("bt", cell("vt", 0)));
        }
    }

    private void rotation(double timeS, double[] read, int step, DecoderReadings readings) {
        if (!Double.isFinite(timeS + read[0] + read[1] + read[2])) {
            readings.invalid(timeS, Double.isNaN(timeS + read[0] + read[1] + read[2]) ? "not a number" : "saturated");
            return;
        }
        if (columns.quantity() == Columns.Quantity.INCREMENT && columns.has("time")) {
            increments.take(
                    timeS,
                    Arrays.stream(read).map(angle -> columns.radians() * angle).toArray(),
                    columns.has("counter") ? Math.max(1, step) : 0,
                    readings);
            return;
        }
        double sinceS = timeS - lastTimeS;
        // A frame that is repeated, or overtaken by the last few, is dropped. Any other stamp is for the driver to
        // judge.
        if (sinceS <= 0 && !(sinceS < -3.5 * usualS())) {
            readings.idle(timeS);
            return;
        }
        lastTimeS = timeS;
        double spanS = sampleSpanS(sinceS);
        if (columns.quantity() == Columns.Quantity.TOTAL) {
            difference(timeS, sinceS, read, readings);
        } else if (spanS > 0) {
            boolean rated = columns.quantity() == Columns.Quantity.RATE;
            double scale = columns.radians() * (rated ? spanS : 1);
            readings.turned(rated, timeS, spanS, scale * read[0], scale * read[1], scale * read[2]);
        } else {
            readings.idle(timeS);
        }
    }

    /** A sum may wrap at a whole turn. */
    private void difference(double timeS, double spanS, double[] read, DecoderReadings readings) {
        double[] before = lastTotal == null ? read : lastTotal;
        lastTotal = read;
        double[] change = IntStream.range(0, 3)
                .mapToDouble(axis -> columns.radians() * (read[axis] - before[axis]))
                .toArray();
        boolean wrapped = Arrays.stream(change).anyMatch(angle -> Math.abs(Math.abs(angle) - 2 * Math.PI) < 0.1);
        if (sums.hasRestarted(
                Arrays.stream(read).map(sum -> columns.radians() * sum).toArray(), wrapped ? 0 : spanS)) {
            readings.restarted("its accumulated angle began again");
            readings.idle(timeS);
        } else if (spanS > 0) {
            double[] turned = Arrays.stream(change)
                    .map(angle -> wrapped ? Math.IEEEremainder(angle, 2 * Math.PI) : angle)
                    .toArray();
            readings.rotation(timeS, spanS, turned[0], turned[1], turned[2]);
        } else {
            readings.idle(timeS);
        }
    }

    private double usualS() {
        return Double.isNaN(columns.rateHz()) ? usualSpanS : 1 / columns.rateHz();
    }

    /** The time since the frame before, unless that is so long that frames must be missing. */
    private double sampleSpanS(double sinceS) {
        double usualS = usualS();
        if (sinceS > 0 && sinceS < LONGEST_SAMPLE_S) {
            // Creeping toward each span follows their median, which neither gaps nor bursts move far.
            usualSpanS =
                    Double.isNaN(usualSpanS) ? sinceS : Math.max(usualSpanS / 1.1, Math.min(usualSpanS * 1.1, sinceS));
        }
        return sinceS > 0 && sinceS < (Double.isNaN(usualS) ? LONGEST_SAMPLE_S : 1.6 * usualS) ? sinceS : usualS;
    }

    /** Two stamps must lie just below the wrap, since one alone could be a stray. */
    private double unwrap(double ticks) {
        for (double wrap : WRAPS) {
            double slack = Math.max(wrap / 100, 3 * (lastTicks - ticksBefore));
            if (ticksBefore > wrap / 2
                    && lastTicks < wrap
                    && ticks >= 0
                    && ticks < wrap / 2
                    && ticks + wrap - lastTicks < slack) {
                wrappedTicks += wrap;
            }
        }
        if (!Double.isNaN(ticks)) {
            ticksBefore = lastTicks;
            lastTicks = ticks;
        }
        return wrappedTicks + ticks;
    }

    private double cell(String name, double fallback) {
        int index = columns.names().indexOf(name);
        return index < 0 ? fallback : values[index];
    }
}
