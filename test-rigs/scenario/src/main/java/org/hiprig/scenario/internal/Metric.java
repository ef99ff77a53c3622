package org.hiprig.scenario.internal;

import java.util.Optional;

/** A figure of a run, which checks can limit and campaigns can gather. */
public interface Metric {
    /** Its name in scenarios and summaries. */
    String key();

    String meaning();

    /** The failure, in a few words, without which a check with these limits cannot hold; empty if there is none. */
    default Optional<String> failureExpectedBy(double min, double max) {
        return Optional.empty();
    }

    /** One that is no constant of an enum. */
    record Named(String key, String meaning) implements Metric {}
}
