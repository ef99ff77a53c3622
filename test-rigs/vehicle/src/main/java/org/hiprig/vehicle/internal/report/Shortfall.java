package org.hiprig.vehicle.internal.report;

import java.io.Serializable;

/**
 * Something that was asked for and did not happen. Its words are each one line, with no tab.
 *
 * @param what is the same in every run of a campaign that has it
 * @param why may name times and counts
 */
public record Shortfall(Kind kind, String what, String why) implements Serializable {
    /** The heading of a list of them. */
    public static final String HEADING = "Asked for, and did not happen";

    /** What it is about, the gravest first. */
    public enum Kind {
        SOFTWARE_FAILED,
        ESTIMATE_MISSING,
        PATCH_NOT_ACTIVE,
        PATCH_DROPPED,
        PATCH_VERDICT,
        PATCH_INPUT,
        SOFTWARE,
        COMMAND_REFUSED,
        TIMELINE,
        DEVICE,
        GROUND,
        /** A star sensor. Stored summaries and journals know it by this name. */
        MAPPER,
        KEY,
        CHECK
    }

    public Shortfall {
        what = what.replaceAll("[\\p{Cntrl}\\v]", " ");
        why = why.replaceAll("[\\p{Cntrl}\\v]", " ");
    }

    /** Whether it fails a run. */
    public boolean fails(boolean strict) {
        return strict || kind == Kind.PATCH_NOT_ACTIVE || kind == Kind.SOFTWARE_FAILED || kind == Kind.ESTIMATE_MISSING;
    }

    public String text() {
        return what + ": " + why;
    }

    /** For a terminal, in step with the lines of the checks. */
    public String line(boolean strict) {
        return "  " + (fails(strict) ? "FAIL  " : "warn  ") + text();
    }
}
