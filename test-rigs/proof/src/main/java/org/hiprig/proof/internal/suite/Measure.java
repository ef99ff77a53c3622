package org.hiprig.proof.internal.suite;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.hiprig.input.internal.Place;
import org.hiprig.input.internal.Words;

/** What baseline and patch are compared in. More of each is worse. */
public enum Measure {
    ACCURACY_ARCSEC(
            "accuracy",
            "arcsec",
            0.1,
            "rms knowledge error of the worst axis in settled time, where an error counts as 10 arcsec at most"),
    LOCK_PERCENT("time out of lock", "%", 3, "share of usable time out of lock"),
    RECOVERY_S("recovery", "s", 120, "longest stretch of usable time out of lock"),
    GAS_PERCENT("gas", "%", 10, "all on-times together, as a share of the baseline's mean"),
    SPIN_ARCSEC_S("spin excursion", "arcsec/s", 1, "largest departure of the true z rate from nominal"),
    CHECKS_PERCENT("broken checks", "%", 10, "share of runs that break a check, in a case that has checks"),
    POINTING_ARCMIN("pointing", "arcmin", 0.5, "largest true error angle in settled time"),
    TUMBLE_ARCSEC_S("rate across z", "arcsec/s", 1, "largest true rate about x or y"),
    GAS_RTC_PER_H("gas", "rtc/h", Double.NaN, "all on-times together, for each hour flown"),
    LARGEST_ANGLE_ARCMIN("largest error angle", "arcmin", 1, "largest true error angle at any time");

    private final String words;
    private final String unit;
    private final double margin;
    private final String meaning;

    Measure(String words, String unit, double margin, String meaning) {
        this.words = words;
        this.unit = unit;
        this.margin = margin;
        this.meaning = meaning;
    }

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Those in which the two are compared; gas by the hour serves requirements alone. */
    public static List<Measure> compared() {
        return Arrays.stream(values())
                .filter(measure -> !Double.isNaN(measure.margin))
                .toList();
    }

    /** The one that a user names by its key. */
    static Measure named(String key, List<Measure> allowed, Place place) {
        return allowed.get(Words.choose(key, allowed.stream().map(Measure::key).toList(), "measure", place));
    }

    public String words() {
        return words;
    }

    public String unit() {
        return unit;
    }

    /** The margin where a suite gives none. */
    public double margin() {
        return margin;
    }

    public String meaning() {
        return meaning;
    }
}
