package org.hiprig.hipparcos.internal.cycle;

import org.hiprig.scenario.internal.Period;

/** Hipparcos's cycle, as the bench counts it and writes its times. */
public final class Clock {
    public static final Period PERIOD = new Period(16, 15);

    private Clock() {}

    public static String text(long cycle) {
        return PERIOD.clock(cycle);
    }
}
