package org.hiprig.described.internal.units;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.hiprig.physics.internal.Noise;
import org.hiprig.scenario.internal.Period;
import org.hiprig.sky.internal.Vec3;
import org.jspecify.annotations.Nullable;

/** A sensor in one run. It samples the truth at its own instants, and hands each reading over once its delay has passed. */
public final class Sensor extends Unit {
    private static final Set<UnitFault.Mode> FAULTS_OF_DELIVERY =
            Set.of(UnitFault.Mode.DEAD, UnitFault.Mode.STUCK, UnitFault.Mode.LATE);

    private final SensorKind.Model model;
    private final double errorFactor;
    private final Period period;
    private final double delayS;
    private final double rateHz;
    private final Noise faultNoise;

    /** The readings on their way, in a ring. */
    private final Reading[] pending;

    private final Deque<double[]> late = new ArrayDeque<>();
    private Reading current;
    private double @Nullable [] stuck;
    private int oldest;
    private int waiting;

    /** The cycle for which the next sample is taken, and the times of that sample and of the last. */
    private long nextCycle = -1;

    private double nextS;
    private double lastS;

    private static final class Reading {
        private final double[] values;
        private boolean valid;
        private long cycle;
        private double takenS;

        Reading(int count) {
            values = new double[count];
        }
    }

    Sensor(UnitSpec spec, SensorKind.Model model, double errorFactor, Fitting fitting) {
        super(spec);
        this.model = model;
        this.errorFactor = errorFactor;
        period = fitting.period();
        delayS = spec.number(SensorKind.DELAY);
        rateHz = spec.has(SensorKind.RATE) ? spec.number(SensorKind.RATE) : 0;
        faultNoise = fitting.luck().noise(spec.name() + ".faults");
        current = new Reading(spec.channels() - 1);
        pending = Stream.generate(() -> new Reading(spec.channels() - 1))
                .limit(period.atOrAfter(delayS) + 3)
                .toArray(Reading[]::new);
        planAfter(-2 * SAME_TIME_S);
    }

    /** Of the samples that it could take after a time, finds the first that some cycle will get. */
    private void planAfter(double timeS) {
        do {
            double latestS = period.startS(++nextCycle) - delayS;
            nextS = rateHz == 0 ? latestS : Math.floor((latestS + SAME_TIME_S / 2) * rateHz) / rateHz;
        } while (nextS <= timeS + SAME_TIME_S);
    }

    /** When it next looks at the truth. */
    public double nextSampleS() {
        return nextS;
    }

    /** Takes the sample that is due. */
    public void sample(Truth truth) {
        int slot = oldest + waiting++;
        Reading reading = pending[slot < pending.length ? slot : slot - pending.length];
        reading.cycle = nextCycle;
        reading.takenS = nextS;
        reading.valid = model.measure(
                truth, nextS - lastS > SAME_TIME_S ? truth.around().timeS() - lastS : 0, reading.values);
        if (reading.valid && !faults().isEmpty()) {
            faults().forEach(fault -> disturb(reading.values, fault));
        }
        lastS = truth.around().timeS();
        planAfter(nextS);
    }

    private void disturb(double[] values, UnitFault fault) {
        List<Double> arguments = fault.arguments();
        double[] before = values.clone();
        if (fault.mode() == UnitFault.Mode.OFFSET) {
            Vec3 axis = List.of(Vec3.X, Vec3.Y, Vec3.Z)
                    .get(arguments.size() > 1 ? arguments.get(1).intValue() : 0);
            model.disturb(values, axis.times(errorFactor * arguments.get(0)));
        } else if (fault.mode() == UnitFault.Mode.NOISY
                || (fault.mode() == UnitFault.Mode.WILD && faultNoise.uniform(0, 1) < arguments.get(1))) {
            model.disturb(values, faultNoise.normals().times(errorFactor * arguments.get(0)));
        }
        if (!Arrays.equals(before, values)) {
            noteActing(fault::equals);
        }
    }

    /** Writes what the software reads in a cycle, from a place on. That place still holds what it read in the cycle before. */
    public void deliver(long cycle, double timeS, double[] channels, int at) {
        if (waiting > 0 && pending[oldest].cycle <= cycle) {
            Reading arrived = pending[oldest];
            pending[oldest] = current;
            current = arrived;
            oldest = oldest + 1 == pending.length ? 0 : oldest + 1;
            waiting--;
        }
        if (!faults().isEmpty() || stuck != null || !late.isEmpty()) {
            deliverFaulty(cycle, timeS, channels, at);
        } else {
            write(current.valid, timeS, channels, at);
        }
    }

    private void write(boolean valid, double timeS, double[] channels, int at) {
        model.stamp(current.values, timeS - current.takenS);
        channels[at] = valid ? 1 : 0;
        for (int i = 0; i < current.values.length; i++) {
            channels[at + 1 + i] = valid ? current.values[i] : Double.NaN;
        }
    }

    private void deliverFaulty(long cycle, double timeS, double[] channels, int at) {
        int count = 1 + current.values.length;
        double[] before = Arrays.copyOfRange(channels, at, at + count);
        write(current.valid, timeS, channels, at);
        long lateCycles = period.atOrAfter(sizes(UnitFault.Mode.LATE).sum());
        double[] sound = Arrays.copyOfRange(channels, at, at + count);
        late.addLast(sound);
        while (late.size() > lateCycles + 1) {
            late.removeFirst();
        }
        double[] arriving = lateCycles > 0 ? late.getFirst() : late.removeFirst();
        stuck = !has(UnitFault.Mode.STUCK) ? null : stuck != null ? stuck : cycle == 0 ? arriving : before;
        System.arraycopy(stuck != null ? stuck : arriving, 0, channels, at, count);
        if (has(UnitFault.Mode.DEAD)) {
            write(false, timeS, channels, at);
        }
        if (!Arrays.equals(sound, 0, count, channels, at, at + count)) {
            noteActing(fault -> FAULTS_OF_DELIVERY.contains(fault.mode()));
        }
    }
}
