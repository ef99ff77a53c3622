package org.hiprig.bridge.internal;

import java.util.Locale;
import org.hiprig.input.internal.Place;
import org.hiprig.input.internal.Words;

/**
 * How fast a run goes.
 *
 * @param speed simulated seconds in a real one; infinite for lock-step at full speed
 */
public record Pace(double speed) {
    public static final Pace FAST = new Pace(Double.POSITIVE_INFINITY);
    public static final Pace REAL_TIME = new Pace(1);

    /** Reads fast, realtime, or a factor such as 10x. */
    public static Pace parse(String text, Place place) {
        String word = text.strip().toLowerCase(Locale.ROOT);
        double speed = switch (word) {
            case "fast" -> FAST.speed;
            case "realtime", "real-time" -> 1;
            default ->
                word.endsWith("x")
                        ? Words.number(word.substring(0, word.length() - 1)).orElse(0)
                        : 0;
        };
        if (speed < 0.01 || (speed > 10_000 && Double.isFinite(speed))) {
            throw place.error(
                    Words.quote(text) + " is not a pace", "Use fast, realtime, or a factor from 0.01x to 10000x");
        }
        return new Pace(speed);
    }

    /** As a user would write it. */
    public String text() {
        return !isPaced() ? "fast" : speed == 1 ? "realtime" : Words.plain(speed) + "x";
    }

    public boolean isPaced() {
        return Double.isFinite(speed);
    }

    /** The real time that a simulated one takes; none in lock-step. */
    public long nanos(double simulatedS) {
        return Math.round(simulatedS * 1e9 / speed);
    }
}
