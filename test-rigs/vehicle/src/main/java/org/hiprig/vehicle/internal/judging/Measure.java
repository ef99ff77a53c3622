package org.hiprig.vehicle.internal.judging;

import java.util.Locale;
import java.util.Optional;

/**
 * What baseline and change are compared in. More of each is worse.
 *
 * @param key its name in suites and verdicts
 * @param margin where a suite gives none; NaN for one that serves requirements alone
 * @param rawUnit the unit of a single flight's value, for one that is compared as a percentage of the baseline's mean
 * @param follows a suite that allows that measure to be worse, and says nothing of this one, allows this one as much
 */
public record Measure(
        String key,
        String words,
        String unit,
        double margin,
        String meaning,
        Optional<String> rawUnit,
        Optional<Measure> follows) {
    /** The bench takes this one itself. A vehicle lists it among its own. */
    public static final Measure CHECKS_PERCENT = new Measure(
            "checks_percent", "broken checks", "%", 10, "share of runs that break a check, in a case that has checks");

    public Measure(String key, String words, String unit, double margin, String meaning) {
        this(key, words, unit, margin, meaning, Optional.empty(), Optional.empty());
    }

    public boolean isRelative() {
        return rawUnit.isPresent();
    }

    /** The unit of a single flight's value. */
    public String unitOfFlight() {
        return rawUnit.orElse(unit);
    }

    /** A suite's digest is taken of this text, so it must stay as it is. */
    @Override
    public String toString() {
        return key.toUpperCase(Locale.ROOT);
    }
}
