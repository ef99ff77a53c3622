package org.hiprig.proof.internal.suite;

import org.hiprig.input.internal.Words;

/** An absolute limit on a measure. It is judged on the worst run of each case that names it, where the baseline meets it. */
public record Requirement(String id, String text, Measure measure, double max) {
    public String limit() {
        return measure.words() + " at most " + Words.plain(max) + " " + measure.unit();
    }
}
