package org.hiprig.hipparcos.internal.spacecraft.devices;

import java.util.ArrayList;
import java.util.List;
import org.hiprig.hipparcos.internal.spacecraft.dynamics.Motion;
import org.hiprig.physics.internal.Noise;

/** Moves slit crossings in time as a late or wild star mapper does, before either transits or counts are made of them. */
final class FalseTimes {
    private record Held(SlitCrossings.Crossing crossing, double dueS) {}

    private final ActiveFaults faults;
    private final Noise noise;
    private final List<Held> held = new ArrayList<>();

    FalseTimes(ActiveFaults faults, long seed) {
        this.faults = faults;
        noise = new Noise(seed, "mapper-wild");
    }

    /** Takes the real crossings of the cycle that has just ended, and gives those that seem to fall in it. */
    List<SlitCrossings.Crossing> apply(long cycle, List<SlitCrossings.Crossing> real) {
        if (faults.isEmpty() && held.isEmpty()) {
            return real;
        }
        double startS = (double) (cycle - 1) * Motion.CYCLE_S;
        double delayS = faults.sum(Fault.Kind.MAPPER_LATE, 0);
        List<SlitCrossings.Crossing> seen = new ArrayList<>();
        for (SlitCrossings.Crossing crossing : real) {
            boolean wild = !faults.striking(Fault.Kind.MAPPER_WILD, 0, 1, noise).isEmpty();
            double seconds = wild ? noise.uniform(0, Motion.CYCLE_S) : crossing.seconds();
            if (delayS > 0) {
                held.add(new Held(crossing, startS + Math.max(0, seconds) + delayS));
            } else {
                seen.add(at(crossing, seconds));
            }
        }
        for (Held waiting : held) {
            // One that fell due while the mapper saw nothing is lost.
            if (waiting.dueS >= startS && waiting.dueS < (double) cycle * Motion.CYCLE_S) {
                seen.add(at(waiting.crossing, waiting.dueS - startS));
            }
        }
        held.removeIf(held -> held.dueS < (double) cycle * Motion.CYCLE_S);
        return seen;
    }

    private static SlitCrossings.Crossing at(SlitCrossings.Crossing crossing, double seconds) {
        return new SlitCrossings.Crossing(crossing.star(), crossing.chevron(), seconds);
    }
}
