package org.hiprig.results.internal.page;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.hiprig.input.internal.Words;
import org.hiprig.scenario.internal.Metric;
import org.hiprig.scenario.internal.Metrics;

/** A figure for the top of a page. */
public record KeyFigure(String label, String value, String unit) {
    /** Those of a run's figures that apply to it. */
    public static List<KeyFigure> of(Metrics metrics) {
        return applying(
                figure(
                        metrics,
                        "Error in lock, phi / theta / psi",
                        "arcsec rms",
                        Metric.LOCKED_RMS_PHI_ARCSEC,
                        Metric.LOCKED_RMS_THETA_ARCSEC,
                        Metric.LOCKED_RMS_PSI_ARCSEC),
                figure(
                        metrics,
                        "Monitor rms, phi / theta / psi",
                        "arcsec",
                        Metric.MONITOR_RMS_PHI_ARCSEC,
                        Metric.MONITOR_RMS_THETA_ARCSEC,
                        Metric.MONITOR_RMS_PSI_ARCSEC),
                percent(metrics, "Good data", "% of covered time", Metric.GOOD_DATA_FRACTION),
                percent(
                        metrics,
                        "In lock",
                        "% of usable time" + (metrics.get(Metric.LOCKED_AT_END) == 1 ? "" : "; lost at the end"),
                        Metric.LOCK_FRACTION),
                figure(metrics, "Spin change through perigee", "arcsec/s", Metric.PERIGEE_SPIN_CHANGE_ARCSEC_S),
                relocked(metrics),
                relockTime(metrics),
                falseLocks(metrics),
                occultationsLost(metrics),
                figure(metrics, "Largest pointing error", "arcmin", Metric.POINTING_MAX_ARCMIN),
                figure(
                        metrics,
                        "Spin axis error / true wander",
                        "deg",
                        Metric.SPIN_AXIS_ERROR_DEG,
                        Metric.SPIN_AXIS_WANDER_DEG),
                figure(metrics, "Firings", "", Metric.FIRINGS),
                figure(metrics, "On-time, +z / -z", "rtc", Metric.THRUSTER_PLUS_Z_RTC, Metric.THRUSTER_MINUS_Z_RTC),
                figure(
                        metrics,
                        "Instructions, mean / worst",
                        "a cycle; the worst is cycle " + metrics.text(Metric.INSTRUCTIONS_MAX_CYCLE),
                        Metric.INSTRUCTIONS_MEAN,
                        Metric.INSTRUCTIONS_MAX),
                figure(metrics, "Stack depth / image size", "bytes", Metric.STACK_BYTES, Metric.IMAGE_BYTES),
                troubles(
                        metrics,
                        "Restarts / impossible on-times",
                        Metric.SOFTWARE_RESTARTS,
                        Metric.IMPOSSIBLE_ON_TIMES),
                troubles(metrics, "Patched code dropped", Metric.PATCH_DROPS),
                troubles(metrics, "Frames lost / corrupt", Metric.FRAMES_LOST, Metric.FRAMES_CORRUPT),
                troubles(metrics, "Samples missed / overruns", Metric.SAMPLES_MISSED, Metric.OVERRUNS));
    }

    /** The figures that are one count out of another, and so hold for the sums over many runs too. */
    public static List<KeyFigure> shares(Metrics metrics) {
        return applying(relocked(metrics), falseLocks(metrics), occultationsLost(metrics));
    }

    private static List<KeyFigure> applying(KeyFigure... figures) {
        return Arrays.stream(figures)
                .filter(figure -> !figure.value.startsWith("n/a"))
                .toList();
    }

    private static KeyFigure relocked(Metrics metrics) {
        return share(metrics, "Perigees relocked within 30 min", Metric.PERIGEES_RELOCKED, Metric.PERIGEES, "");
    }

    private static KeyFigure falseLocks(Metrics metrics) {
        return share(metrics, "False locks", Metric.FALSE_LOCKS, Metric.LOCK_CONFIRMATIONS, "confirmed");
    }

    private static KeyFigure occultationsLost(Metrics metrics) {
        return share(
                metrics, "Occultations that cost lock", Metric.OCCULTATIONS_LOST, Metric.OCCULTATIONS_JUDGED, "judged");
    }

    private static KeyFigure relockTime(Metrics metrics) {
        String label = "Relock after blindness" + (metrics.get(Metric.PERIGEES) > 1 ? ", median" : "");
        return Double.isInfinite(metrics.get(Metric.RELOCK_MEDIAN_S))
                ? new KeyFigure(label, "never", "")
                : figure(metrics, label, "s", Metric.RELOCK_MEDIAN_S);
    }

    private static KeyFigure share(Metrics metrics, String label, Metric part, Metric whole, String unit) {
        return new KeyFigure(
                label, metrics.get(whole) > 0 ? metrics.text(part) + " of " + metrics.text(whole) : "n/a", unit);
    }

    private static KeyFigure percent(Metrics metrics, String label, String unit, Metric fraction) {
        double value = metrics.get(fraction);
        return new KeyFigure(label, Double.isNaN(value) ? "n/a" : Words.rounded(100 * value, 3), unit);
    }

    /** Counts that are worth showing only if there were any. */
    private static KeyFigure troubles(Metrics metrics, String label, Metric... counts) {
        return Arrays.stream(counts).anyMatch(count -> metrics.get(count) > 0)
                ? figure(metrics, label, "", counts)
                : new KeyFigure(label, "n/a", "");
    }

    /** For a terminal. */
    public String line() {
        return String.format(Locale.ROOT, "  %-34s %s %s", label, value, unit).stripTrailing();
    }

    private static KeyFigure figure(Metrics metrics, String label, String unit, Metric... shown) {
        return new KeyFigure(label, Arrays.stream(shown).map(metrics::text).collect(Collectors.joining(" / ")), unit);
    }
}
