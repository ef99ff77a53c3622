package org.hiprig.hipparcos.internal.judging;

import org.hiprig.hipparcos.internal.cycle.HipparcosCycle;
import org.hiprig.hipparcos.internal.cycle.HipparcosEvent;
import org.hiprig.obsw.internal.hipparcos.dictionary.Cycle;
import org.hiprig.vehicle.internal.flight.BenchEvent;
import org.hiprig.vehicle.internal.flight.CycleData;
import org.hiprig.vehicle.internal.flight.RunEvent;
import org.hiprig.vehicle.internal.judging.Judging;

/**
 * Tells whether a cycle counts for pointing and accuracy. It goes by the timeline and by truth, and never by what the software
 * reports or does, so that software cannot take its own bad hours out of a measure.
 */
final class SettledTime implements Judging.Meter {
    /** Time to come back into the band after the dark, and after a fault has begun or ended. */
    private static final long SETTLING_CYCLES = Cycle.atOrAfter(15 * 60);
    /** Time for the blind arc to end, and for the ground to bring the lock back. */
    private static final long AFTER_PERIGEE_CYCLES = Cycle.atOrAfter(90 * 60);

    private long settledFrom;

    @Override
    public void event(RunEvent event) {
        if (event.is(BenchEvent.FAULT_START) || event.is(BenchEvent.FAULT_END)) {
            unsettle(event.cycle(), SETTLING_CYCLES);
        } else if (event.is(HipparcosEvent.PERIGEE)) {
            unsettle(event.cycle(), AFTER_PERIGEE_CYCLES);
        }
    }

    @Override
    public void cycle(CycleData cycle) {
        if (!HipparcosCycle.recordOf(cycle).truth().isUsable()) {
            unsettle(cycle.cycle(), SETTLING_CYCLES);
        }
    }

    boolean counts(long cycle) {
        return cycle >= settledFrom;
    }

    @Override
    public Judging.Stretch begin() {
        return new Measurement(this);
    }

    private void unsettle(long cycle, long cycles) {
        settledFrom = Math.max(settledFrom, cycle + cycles);
    }
}
