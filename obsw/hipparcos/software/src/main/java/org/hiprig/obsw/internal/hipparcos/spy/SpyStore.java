package org.hiprig.obsw.internal.hipparcos.spy;

import java.util.Arrays;
import org.hiprig.obsw.internal.hipparcos.Firing;
import org.hiprig.obsw.internal.hipparcos.SensorInputs;
import org.hiprig.obsw.internal.hipparcos.dictionary.Cycle;
import org.hiprig.obsw.internal.hipparcos.dictionary.FlightEvent;
import org.hiprig.obsw.internal.hipparcos.dictionary.Refusal;
import org.hiprig.obsw.internal.hipparcos.dictionary.TelemetryType;
import org.hiprig.obsw.internal.hipparcos.estimation.GyroProjection;
import org.hiprig.obsw.internal.hipparcos.telemetry.Telemetry;

/** Keeps chosen gyro increments and on-times while the ground is out of reach, and sends them down on command. */
public final class SpyStore {
    /** Values that the store holds (assumed): 136 min of all channels at a record every 16 s. */
    private static final int WORDS = 4096;

    private static final int CHANNELS = SensorInputs.GYROS + Firing.AXES;
    private static final int RECORDS_DUMPED_PER_CYCLE = 4;

    private enum Mode {
        IDLE,
        RECORDING,
        DUMPING
    }

    private final Telemetry telemetry;
    private final float[] words = new float[WORDS];
    private final double[] sums = new double[CHANNELS];
    private Mode mode = Mode.IDLE;
    private int channels;
    private int everyCycles = 1;
    private long startCycle;
    private int records;
    private int dumped;

    public SpyStore(Telemetry telemetry) {
        this.telemetry = telemetry;
    }

    /** Starts afresh; bits 0 to 4 of {@code chosen} are the gyros and 5 to 7 the thruster axes. */
    public boolean isDumping() {
        return mode == Mode.DUMPING;
    }

    public Refusal start(int chosen, int cyclesPerRecord, long cycle) {
        if (chosen == 0) {
            return Refusal.OUT_OF_RANGE;
        }
        if (mode == Mode.DUMPING) {
            return Refusal.SPY_DUMPING;
        }
        mode = Mode.RECORDING;
        channels = chosen;
        everyCycles = cyclesPerRecord;
        startCycle = cycle;
        records = 0;
        Arrays.fill(sums, 0);
        return Refusal.NONE;
    }

    public void stop() {
        if (mode == Mode.RECORDING) {
            mode = Mode.IDLE;
        }
    }

    public void dump() {
        mode = Mode.DUMPING;
        dumped = 0;
    }

    /** Takes in the cycle that has just ended, or sends the next part of a dump. */
    public void record(GyroProjection gyros, Firing firing, long cycle) {
        if (mode == Mode.DUMPING) {
            dumpSome();
        } else if (mode == Mode.RECORDING) {
            for (int gyro = 0; gyro < SensorInputs.GYROS; gyro++) {
                sums[gyro] += gyros.increment(gyro) / Cycle.ARCSEC;
            }
            for (int axis = 0; axis < Firing.AXES; axis++) {
                sums[SensorInputs.GYROS + axis] += firing.rtc(axis);
            }
            if ((cycle - startCycle) % everyCycles == 0) {
                store();
            }
        }
    }

    private void store() {
        int width = Integer.bitCount(channels);
        int word = records++ * width;
        for (int channel = 0; channel < CHANNELS; channel++) {
            if (isChosen(channel)) {
                words[word++] = (float) sums[channel];
            }
        }
        Arrays.fill(sums, 0);
        if (word + width > WORDS) {
            mode = Mode.IDLE;
            telemetry.event(FlightEvent.SPY_FULL, records);
        }
    }

    private void dumpSome() {
        for (int i = 0; i < RECORDS_DUMPED_PER_CYCLE && dumped < records; i++) {
            int word = dumped++ * Integer.bitCount(channels);
            telemetry.begin(TelemetryType.SPY);
            telemetry.put(Cycle.startS(startCycle + (long) dumped * everyCycles));
            telemetry.put(Cycle.startS(everyCycles));
            for (int channel = 0; channel < CHANNELS; channel++) {
                telemetry.put(isChosen(channel) ? words[word++] : Double.NaN);
            }
            telemetry.end();
        }
        if (dumped == records) {
            mode = Mode.IDLE;
            telemetry.event(FlightEvent.SPY_DUMPED, records);
        }
    }

    private boolean isChosen(int channel) {
        return (channels & (1 << channel)) != 0;
    }
}
