package org.hiprig.results.internal.page;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hiprig.input.internal.Words;
import org.hiprig.scenario.internal.Metric;
import org.hiprig.scenario.internal.Metrics;

/** A figure for the top of a page. */
public record KeyFigure(String label, String value, String unit) {
    /** Those of a run's figures that apply to it. */
    public static List<KeyFigure> of(Metrics metrics) {
        return Stream.of(
                        figure(
                                metrics,
                                "Knowledge rms, phi / theta / psi",
                                "arcsec",
                                Metric.KNOWLEDGE_RMS_PHI_ARCSEC,
                                Metric.KNOWLEDGE_RMS_THETA_ARCSEC,
                                Metric.KNOWLEDGE_RMS_PSI_ARCSEC),
                        figure(
                                metrics,
                                "Monitor rms, phi / theta / psi",
                                "arcsec",
                                Metric.MONITOR_RMS_PHI_ARCSEC,
                                Metric.MONITOR_RMS_THETA_ARCSEC,
                                Metric.MONITOR_RMS_PSI_ARCSEC),
                        new KeyFigure(
                                "In lock",
                                Double.isNaN(metrics.get(Metric.LOCK_FRACTION))
                                        ? "n/a"
                                        : Words.rounded(100 * metrics.get(Metric.LOCK_FRACTION), 3),
                                "% of usable time"
                                        + (metrics.get(Metric.LOCKED_AT_END) == 1 ? "" : "; lost at the end")),
                        figure(metrics, "Largest pointing error", "arcmin", Metric.POINTING_MAX_ARCMIN),
                        figure(metrics, "Spin change through perigee", "arcsec/s", Metric.SPIN_CHANGE_ARCSEC_S),
                        figure(metrics, "Lock after perigee in", "s", Metric.RECOVERY_S),
                        figure(
                                metrics,
                                "Spin axis error / true wander",
                                "deg",
                                Metric.SPIN_AXIS_ERROR_DEG,
                                Metric.SPIN_AXIS_WANDER_DEG),
                        troubles(
                                metrics,
                                "Occultations, lock lost / judged",
                                Metric.OCCULTATIONS_LOST,
                                Metric.OCCULTATIONS_JUDGED),
                        figure(metrics, "Firings", "", Metric.FIRINGS),
                        figure(
                                metrics,
                                "On-time, +z / -z",
                                "rtc",
                                Metric.THRUSTER_PLUS_Z_RTC,
                                Metric.THRUSTER_MINUS_Z_RTC),
                        troubles(metrics, "Patched code dropped", Metric.PATCH_DROPS),
                        troubles(metrics, "Frames lost / corrupt", Metric.FRAMES_LOST, Metric.FRAMES_CORRUPT),
                        troubles(metrics, "Samples missed / overruns", Metric.SAMPLES_MISSED, Metric.OVERRUNS))
                .filter(figure -> !figure.value.startsWith("n/a"))
                .toList();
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
