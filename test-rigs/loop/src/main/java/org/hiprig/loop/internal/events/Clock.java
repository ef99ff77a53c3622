package org.hiprig.loop.internal.events;

import java.util.Locale;
import org.hiprig.obsw.internal.dictionary.Cycle;

/** Time from the start of a run, for reading. */
public final class Clock {
    private Clock() {}

    /** Hours, minutes and seconds. */
    public static String text(long cycle) {
        long seconds = Math.round(Cycle.startS(cycle));
        return String.format(Locale.ROOT, "%d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
    }
}
