package org.hiprig.loop.internal.events;

import org.hiprig.obsw.internal.dictionary.Cycle;

/** Time from the start of a run, for reading. */
public final class Clock {
    private Clock() {}

    /** Hours, minutes and seconds. */
    public static String text(long cycle) {
        long seconds = Math.round(Cycle.startS(cycle));
        long minute = seconds / 60 % 60;
        return seconds / 3600 + (minute < 10 ? ":0" : ":") + minute + (seconds % 60 < 10 ? ":0" : ":") + seconds % 60;
    }
}
