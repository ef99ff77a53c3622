package org.hiprig.drivers.internal.frames;

import java.util.List;
import java.util.stream.IntStream;
import org.hiprig.drivers.internal.Finding;
import org.hiprig.drivers.internal.FrozenWatch;
import org.hiprig.drivers.internal.SumWatch;
import org.hiprig.drivers.internal.Suspects;
import org.hiprig.drivers.internal.samples.GyroSample;
import org.hiprig.drivers.internal.stream.AxisGuard;
import org.hiprig.input.internal.Words;
import org.hiprig.obsw.internal.hipparcos.dictionary.Cycle;

/** Makes the sums of polled gyros outside this process into ones that never jump, and keeps back those that are frozen or saturated. */
public final class PolledGyros {
    private static final double MICROARCSEC = Cycle.ARCSEC / 1e6;

    private final double range;
    private final Suspects suspects;
    private final Finding.Listener listener;
    private final SumWatch sums = new SumWatch();
    private final List<Axis> axes =
            IntStream.range(0, GyroSample.GYROS).mapToObj(Axis::new).toList();
    private long lastCycle;
    private int lastSequence = -1;

    /** {@code range} is the fastest rate that a gyro can read, in rad/s; infinite if that is not known. */
    public PolledGyros(double range, Suspects suspects, Finding.Listener listener) {
        this.range = range;
        this.suspects = suspects;
        this.listener = listener;
    }

    /** Takes the sample of a later cycle than the last, and the sequence count of its frame. */
    public GyroSample checked(GyroSample sample, int sequence) {
        boolean counted = SequenceWindow.beginsAgain(lastSequence, sequence);
        lastSequence = sequence;
        double[] angles = axes.stream()
                .mapToDouble(axis -> MICROARCSEC * axis.rawOrExpected(sample))
                .toArray();
        boolean summed = sample.valid() != 0
                && sums.hasRestarted(angles, counted ? 0 : Cycle.startS(sample.cycle() - lastCycle));
        lastCycle = sample.valid() != 0 ? sample.cycle() : lastCycle;
        if (counted || summed) {
            listener.found(
                    Finding.RESTART, counted ? "its sequence count began again" : "its accumulated angles began again");
            axes.forEach(axis -> axis.broken = true);
        }
        int valid = 0;
        long[] microarcsec = new long[GyroSample.GYROS];
        for (Axis axis : axes) {
            if (axis.isIn(sample) && axis.take(sample.cycle(), sample.microarcsec()[axis.gyro])) {
                valid |= 1 << axis.gyro;
                microarcsec[axis.gyro] = axis.raw + axis.offset;
            }
        }
        return new GyroSample(sample.cycle(), valid, microarcsec);
    }

    /** The state of one axis, with angles in microarcsec and times in cycles. */
    private final class Axis {
        private final int gyro;
        private final FrozenWatch frozen = new FrozenWatch();
        private long cycle = -1;
        private long origin;
        private long raw;
        private long offset;
        private long soundCycle;
        private long soundAngle;
        private double soundRate;
        private double rateBefore;
        private boolean broken;
        private boolean suspect;

        Axis(int gyro) {
            this.gyro = gyro;
        }

        boolean isIn(GyroSample sample) {
            return (sample.valid() & (1 << gyro)) != 0;
        }

        double rawOrExpected(GyroSample sample) {
            // A sum that starts near the end of an int64 is counted from there, and then wraps unnoticed.
            if (cycle < 0 && isIn(sample) && Math.abs((double) sample.microarcsec()[gyro]) > 0x1p60) {
                origin = sample.microarcsec()[gyro];
            }
            return isIn(sample)
                    ? (double) (sample.microarcsec()[gyro] - origin)
                    : cycle < 0 ? Double.NaN : (double) raw + soundRate * (double) (sample.cycle() - cycle);
        }

        /** Returns whether it may be used. */
        boolean take(long now, long sum) {
            double rate = (double) (sum - origin - raw) / (double) (now - cycle);
            boolean continues = cycle >= 0 && !broken;
            cycle = now;
            raw = sum - origin;
            if (continues && isSuspect(rate) && suspects == Suspects.REFUSE) {
                return false;
            }
            boolean thawed = continues && suspect && frozen.repeats() == 0 && !isSaturated(rate);
            if (broken || (thawed && suspects == Suspects.REFUSE)) {
                offset = bridged(now) - raw;
            } else if (continues && frozen.repeats() == 0) {
                rateBefore = soundRate;
                soundRate = rate;
            }
            suspect &= !thawed;
            broken = false;
            if (frozen.repeats() == 0 || !continues) {
                soundCycle = now;
                soundAngle = raw + offset;
            }
            return true;
        }

        private boolean isSaturated(double rate) {
            return Math.abs(rate) * MICROARCSEC / Cycle.SECONDS >= AxisGuard.NEAR_THE_END * range;
        }

        private boolean isSuspect(double rate) {
            frozen.take(rate * MICROARCSEC);
            boolean bad = frozen.isFrozen() || isSaturated(rate);
            if (bad && !suspect) {
                suspect = true;
                listener.found(
                        Finding.BAD_SAMPLES,
                        "gyro " + (gyro + 1) + " is " + (isSaturated(rate) ? "saturated" : "frozen or saturated")
                                + " at " + Words.rounded(rate / 1e6 / Cycle.SECONDS, 4) + " arcsec/s");
                if (frozen.isFrozen()) {
                    // The first of the equal rates was already none.
                    soundAngle += Math.round(rateBefore - soundRate);
                    soundRate = rateBefore;
                }
            }
            return bad;
        }

        private long bridged(long now) {
            return soundAngle + Math.round(soundRate * (double) (now - soundCycle));
        }
    }
}
