package org.hiprig.validation.internal.suite;

import java.util.Arrays;
import org.hiprig.input.internal.Words;
import org.hiprig.vehicle.internal.judging.Measure;

/**
 * An absolute limit on a measure.
 *
 * @param inPercent the share of a case's runs, or of a long flight's days, that must meet it
 */
public record Requirement(String id, String text, Measure measure, double max, double inPercent) {
    public static final double ALWAYS = 100;

    public String limit() {
        return measure.words() + " at most " + Words.plain(max) + " " + measure.unit()
                + (inPercent == ALWAYS ? "" : " in " + Words.plain(inPercent) + " % of runs or days");
    }

    public int breaches(double[] values) {
        return (int) Arrays.stream(values).filter(value -> value > max).count();
    }

    /** Runs or days with no value are NaN, and count neither way. */
    public boolean isMetBy(double[] values) {
        long measured =
                Arrays.stream(values).filter(value -> !Double.isNaN(value)).count();
        return ALWAYS * breaches(values) <= (ALWAYS - inPercent) * (double) measured;
    }
}
