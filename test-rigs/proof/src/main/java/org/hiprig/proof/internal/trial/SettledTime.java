package org.hiprig.proof.internal.trial;

import org.hiprig.loop.internal.events.BenchEvent;
import org.hiprig.loop.internal.events.RunEvent;
import org.hiprig.obsw.internal.dictionary.Cycle;
import org.hiprig.spacecraft.internal.dynamics.Truth;

/**
 * Tells whether a cycle counts for pointing and accuracy. It goes by the timeline and by truth, and never by what the software
 * reports or does, so that software cannot take its own bad hours out of a measure.
 */
final class SettledTime {
    /** Time to come back into the band after the dark, and after a fault has begun or ended. */
    private static final long SETTLING_CYCLES = Cycle.atOrAfter(15 * 60);
    /** Time for the blind arc to end, and for the ground to bring the lock back. */
    private static final long AFTER_PERIGEE_CYCLES = Cycle.atOrAfter(90 * 60);

    private long settledFrom;

    void event(RunEvent event) {
        if (event.is(BenchEvent.FAULT_START) || event.is(BenchEvent.FAULT_END)) {
            unsettle(event.cycle(), SETTLING_CYCLES);
        } else if (event.is(BenchEvent.PERIGEE)) {
            unsettle(event.cycle(), AFTER_PERIGEE_CYCLES);
        }
    }

    /** Call it once for each cycle. */
    boolean counts(Truth truth) {
        if (!truth.isUsable()) {
            unsettle(truth.cycle(), SETTLING_CYCLES);
        }
        return truth.cycle() >= settledFrom;
    }

    private void unsettle(long cycle, long cycles) {
        settledFrom = Math.max(settledFrom, cycle + cycles);
    }
}
