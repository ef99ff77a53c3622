package org.hiprig.scenario.internal;

import java.util.EnumSet;
import java.util.Locale;
import java.util.Optional;

/** The metrics that the bench itself takes, of the links and of the flight software, for any vehicle. */
public enum BenchMetric implements Metric {
    PATCH_DROPS("times that a patch's code was dropped"),
    PATCH_STEPS_MAX("most calls and turns of loops in one call of a patch's code"),
    PATCH_ALLOCATIONS("objects and arrays that a patch's code made after it was linked"),
    OVERRUNS("cycles that did not end before the next was due"),
    LATENESS_P99_US("99th percentile of how late a paced cycle began"),
    FRAMES_LOST("frames that a sequence count shows to be missing"),
    FRAMES_CORRUPT("frames that failed their checksum, or held an impossible value"),
    FRAMES_INVALID("sound frames of a stream whose measurement was marked bad, or was not a number"),
    FRAMES_FOREIGN("datagrams dropped for coming from someone other than the peer"),
    SAMPLES_MISSED("cycles in which a link delivered nothing in time, summed over the links"),
    INSTRUCTIONS_MEAN("instructions that the flight software executes in a mean cycle on the emulated LEON3"),
    INSTRUCTIONS_MAX("most instructions that the flight software executes in one cycle on the emulated LEON3"),
    INSTRUCTIONS_MAX_CYCLE(
            "the cycle in which the flight software executes the most instructions on the emulated LEON3"),
    INSTRUCTIONS_MAX_AFTER_BOOT(
            "most instructions in one cycle on the emulated LEON3, leaving out cycle 0 with its boot load"),
    STACK_BYTES("greatest depth of the flight software's stack on the emulated LEON3"),
    IMAGE_BYTES("code, constants and initialised data in the flight software's LEON3 binary"),
    SOFTWARE_RESTARTS("times that flight software of your own started again during the run"),
    IMPOSSIBLE_ON_TIMES(
            "on-times longer than a cycle that flight software of your own asked for; none of them was fired");

    private final String meaning;

    BenchMetric(String meaning) {
        this.meaning = meaning;
    }

    @Override
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    @Override
    public String meaning() {
        return meaning;
    }

    @Override
    public Optional<String> failureExpectedBy(double min, double max) {
        return Optional.ofNullable(
                min <= 0
                        ? null
                        : switch (this) {
                            case PATCH_DROPS -> "a patch's code dropped";
                            case OVERRUNS -> "an overrun";
                            case FRAMES_LOST, FRAMES_CORRUPT, FRAMES_INVALID, FRAMES_FOREIGN, SAMPLES_MISSED ->
                                "trouble on a link";
                            default -> null;
                        });
    }

    /** Whether it tells of the health of the bench itself, which a recording does not hold. */
    public static boolean isOfHealth(Metric metric) {
        return metric instanceof BenchMetric own
                && EnumSet.range(OVERRUNS, SAMPLES_MISSED).contains(own);
    }
}
