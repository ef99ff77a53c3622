package org.hiprig.hipparcos.internal.judging;

import java.util.List;
import java.util.Optional;
import org.hiprig.vehicle.internal.judging.Measure;

/** What a validation of Hipparcos compares. */
public final class Measures {
    public static final Measure ACCURACY_ARCSEC = new Measure(
            "accuracy_arcsec",
            "accuracy",
            "arcsec",
            0.1,
            "rms knowledge error of the worst axis in settled time, where an error counts as 10 arcsec at most");
    public static final Measure LOCK_PERCENT =
            new Measure("lock_percent", "time out of lock", "%", 3, "share of usable time out of lock");
    public static final Measure RECOVERY_S =
            new Measure("recovery_s", "recovery", "s", 120, "longest stretch of usable time out of lock");
    public static final Measure GAS_PERCENT = new Measure(
            "gas_percent",
            "gas",
            "%",
            10,
            "all on-times together, as a share of the baseline's mean",
            Optional.of("rtc"),
            Optional.empty());
    public static final Measure SPIN_ARCSEC_S = new Measure(
            "spin_arcsec_s", "spin excursion", "arcsec/s", 1, "largest departure of the true z rate from nominal");
    public static final Measure POINTING_ARCMIN =
            new Measure("pointing_arcmin", "pointing", "arcmin", 0.5, "largest true error angle in settled time");
    public static final Measure TUMBLE_ARCSEC_S =
            new Measure("tumble_arcsec_s", "rate across z", "arcsec/s", 1, "largest true rate about x or y");
    public static final Measure GAS_RTC_PER_H =
            new Measure("gas_rtc_per_h", "gas", "rtc/h", Double.NaN, "all on-times together, for each hour flown");
    public static final Measure LARGEST_ANGLE_ARCMIN = new Measure(
            "largest_angle_arcmin",
            "largest error angle",
            "arcmin",
            1,
            "largest true error angle at any time",
            Optional.empty(),
            Optional.of(POINTING_ARCMIN));

    public static final List<Measure> ALL = List.of(
            ACCURACY_ARCSEC,
            LOCK_PERCENT,
            RECOVERY_S,
            GAS_PERCENT,
            SPIN_ARCSEC_S,
            Measure.CHECKS_PERCENT,
            POINTING_ARCMIN,
            TUMBLE_ARCSEC_S,
            GAS_RTC_PER_H,
            LARGEST_ANGLE_ARCMIN);

    private Measures() {}
}
