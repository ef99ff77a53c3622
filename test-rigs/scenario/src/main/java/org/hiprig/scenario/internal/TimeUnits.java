package org.hiprig.scenario.internal;

import org.hiprig.sky.internal.KnownApsides;
import org.hiprig.sky.internal.Orbit;

/** What turns the cycles and orbits that users write into seconds. */
public record TimeUnits(Period period, Orbit orbit) {
    /** The same, but quicker if the apsides are asked for again and again. */
    public TimeUnits rememberingApsides() {
        return new TimeUnits(period, new KnownApsides(orbit));
    }
}
