package org.hiprig.scenario.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.hiprig.input.internal.Entry;
import org.hiprig.input.internal.Node;
import org.hiprig.input.internal.Words;

/** Limits on a metric; one that was not given is infinite. A metric that does not apply to the run fails its check. */
public record Check(Metric metric, double min, double max) {
    private static final double LOCK_ARCSEC = 10;

    /** The mission's limits on the error angles and on the scan rate. */
    private static final double BAND_ARCMIN = 10;

    private static final double BAND_PERCENT = 2;

    static List<Check> read(Node list, String what) {
        return list.list(what).stream().map(Check::readOne).toList();
    }

    private static Check readOne(Node node) {
        Entry entry = new Entry(node, "a check");
        Node name = entry.required("metric");
        Metric metric = Metric.values()[Words.choose(name.text("metric"), Metric.keys(), "metric", name.place())];
        double min = entry.optional("min")
                .map(limit -> limit.number("min", -1e15, 1e15))
                .orElse(Double.NEGATIVE_INFINITY);
        double max = entry.optional("max")
                .map(limit -> limit.number("max", -1e15, 1e15))
                .orElse(Double.POSITIVE_INFINITY);
        entry.refuseOthers();
        if (Double.isInfinite(min) && Double.isInfinite(max)) {
            throw node.place().error("the check has no limit", "Add 'min', 'max' or both");
        }
        if (min > max) {
            throw node.place().error("the check's min is above its max", "Swap them");
        }
        return new Check(metric, min, max);
    }

    public boolean holds(double value) {
        return value >= min && value <= max;
    }

    /** The failure without which it cannot hold, if there is one. */
    public Optional<String> expectedFailure() {
        return switch (metric) {
            case LOCKED_AT_END -> expects(max < 1, "lock lost at the end");
            case LOCK_FRACTION -> expects(max < 1, "a loss of lock");
            case KNOWLEDGE_RMS_PHI_ARCSEC, KNOWLEDGE_RMS_THETA_ARCSEC, KNOWLEDGE_RMS_PSI_ARCSEC ->
                expects(min >= LOCK_ARCSEC, "a loss of lock");
            case KNOWLEDGE_MAX_ACROSS_ARCSEC, KNOWLEDGE_MAX_PSI_ARCSEC -> expects(min >= LOCK_ARCSEC, "a loss of lock");
            case OCCULTATIONS_ADRIFT,
                    OCCULTATIONS_LOST,
                    OCCULTATIONS_LOST_OVER_400_S,
                    OCCULTATIONS_LOST_OVER_800_S,
                    OCCULTATION_LOSS_FRACTION -> expects(min > 0, "lock lost in an occultation");
            case POINTING_MAX_ARCMIN -> expects(min > BAND_ARCMIN, "pointing out of its band");
            case SCAN_RATE_ERROR_MAX_PERCENT -> expects(min > BAND_PERCENT, "a spin out of its band");
            case FALSE_LOCKS -> expects(min > 0, "a false lock");
            case COMMANDS_REFUSED -> expects(min > 0, "a refused command");
            case PATCH_DROPS -> expects(min > 0, "a patch's code dropped");
            case OVERRUNS -> expects(min > 0, "an overrun");
            case FRAMES_LOST, FRAMES_CORRUPT, FRAMES_INVALID, FRAMES_FOREIGN, SAMPLES_MISSED ->
                expects(min > 0, "trouble on a link");
            default -> Optional.empty();
        };
    }

    private static Optional<String> expects(boolean demanded, String failure) {
        return demanded ? Optional.of(failure) : Optional.empty();
    }

    /** What to add to the news that these checks hold, lest it be read as "all went well"; empty if it may be. */
    public static String caveat(List<Check> checks) {
        String failures = checks.stream()
                .flatMap(check -> check.expectedFailure().stream())
                .distinct()
                .collect(Collectors.joining(", "));
        return failures.isEmpty() ? "" : "; the scenario expects a failure: " + failures;
    }

    /** Its limits, marked if they ask for a failure. */
    public String demand() {
        return limits() + (expectedFailure().isPresent() ? " (a failure is expected)" : "");
    }

    /** Such as "at most 1". */
    public String limits() {
        if (Double.isInfinite(min) || Double.isInfinite(max)) {
            return Double.isInfinite(min) ? "at most " + Words.plain(max) : "at least " + Words.plain(min);
        }
        return min == max ? "exactly " + Words.plain(min) : "from " + Words.plain(min) + " to " + Words.plain(max);
    }
}
