package org.hiprig.hipparcos.internal.report;

import static org.hiprig.vehicle.internal.report.Figures.applying;
import static org.hiprig.vehicle.internal.report.Figures.figure;

import java.util.List;
import org.hiprig.hipparcos.internal.keys.HipparcosMetric;
import org.hiprig.input.internal.Words;
import org.hiprig.output.internal.page.KeyFigure;
import org.hiprig.scenario.internal.Metrics;

/** The key figures of Hipparcos's runs. */
final class HipparcosFigures {
    private HipparcosFigures() {}

    /** Those of a run's figures that apply to it. */
    static List<KeyFigure> of(Metrics metrics) {
        return applying(
                figure(
                        metrics,
                        "Error in lock, phi / theta / psi",
                        "arcsec rms",
                        HipparcosMetric.LOCKED_RMS_PHI_ARCSEC,
                        HipparcosMetric.LOCKED_RMS_THETA_ARCSEC,
                        HipparcosMetric.LOCKED_RMS_PSI_ARCSEC),
                figure(
                        metrics,
                        "Monitor rms, phi / theta / psi",
                        "arcsec",
                        HipparcosMetric.MONITOR_RMS_PHI_ARCSEC,
                        HipparcosMetric.MONITOR_RMS_THETA_ARCSEC,
                        HipparcosMetric.MONITOR_RMS_PSI_ARCSEC),
                percent(metrics, "Good data", "% of covered time", HipparcosMetric.GOOD_DATA_FRACTION),
                percent(
                        metrics,
                        "In lock",
                        "% of usable time"
                                + (metrics.get(HipparcosMetric.LOCKED_AT_END) == 1 ? "" : "; lost at the end"),
                        HipparcosMetric.LOCK_FRACTION),
                figure(
                        metrics,
                        "Spin change through perigee",
                        "arcsec/s",
                        HipparcosMetric.PERIGEE_SPIN_CHANGE_ARCSEC_S),
                relocked(metrics),
                relockTime(metrics),
                falseLocks(metrics),
                occultationsLost(metrics),
                figure(metrics, "Largest pointing error", "arcmin", HipparcosMetric.POINTING_MAX_ARCMIN),
                figure(
                        metrics,
                        "Spin axis error / true wander",
                        "deg",
                        HipparcosMetric.SPIN_AXIS_ERROR_DEG,
                        HipparcosMetric.SPIN_AXIS_WANDER_DEG),
                figure(metrics, "Firings", "", HipparcosMetric.FIRINGS),
                figure(
                        metrics,
                        "On-time, +z / -z",
                        "rtc",
                        HipparcosMetric.THRUSTER_PLUS_Z_RTC,
                        HipparcosMetric.THRUSTER_MINUS_Z_RTC));
    }

    /** The figures that are one count out of another, and so hold for the sums over many runs too. */
    static List<KeyFigure> shares(Metrics metrics) {
        return applying(relocked(metrics), falseLocks(metrics), occultationsLost(metrics));
    }

    private static KeyFigure relocked(Metrics metrics) {
        return share(
                metrics,
                "Perigees relocked within 30 min",
                HipparcosMetric.PERIGEES_RELOCKED,
                HipparcosMetric.PERIGEES,
                "");
    }

    private static KeyFigure falseLocks(Metrics metrics) {
        return share(
                metrics, "False locks", HipparcosMetric.FALSE_LOCKS, HipparcosMetric.LOCK_CONFIRMATIONS, "confirmed");
    }

    private static KeyFigure occultationsLost(Metrics metrics) {
        return share(
                metrics,
                "Occultations that cost lock",
                HipparcosMetric.OCCULTATIONS_LOST,
                HipparcosMetric.OCCULTATIONS_JUDGED,
                "judged");
    }

    private static KeyFigure relockTime(Metrics metrics) {
        String label = "Relock after blindness" + (metrics.get(HipparcosMetric.PERIGEES) > 1 ? ", median" : "");
        return Double.isInfinite(metrics.get(HipparcosMetric.RELOCK_MEDIAN_S))
                ? new KeyFigure(label, "never", "")
                : figure(metrics, label, "s", HipparcosMetric.RELOCK_MEDIAN_S);
    }

    private static KeyFigure share(
            Metrics metrics, String label, HipparcosMetric part, HipparcosMetric whole, String unit) {
        return new KeyFigure(
                label, metrics.get(whole) > 0 ? metrics.text(part) + " of " + metrics.text(whole) : "n/a", unit);
    }

    private static KeyFigure percent(Metrics metrics, String label, String unit, HipparcosMetric fraction) {
        double value = metrics.get(fraction);
        return new KeyFigure(label, Double.isNaN(value) ? "n/a" : Words.rounded(100 * value, 3), unit);
    }
}
