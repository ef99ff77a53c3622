package org.hiprig.obsw.internal.contract;

import java.util.Optional;
import java.util.function.BiConsumer;

/** The capability of flight software that runs outside the bench's own code, and can break its contract or fail. */
public interface Supervised {
    /** What can go wrong. */
    enum Trouble {
        /** It cannot go on, and the run ends with this cycle. */
        FAILED,
        RESTARTED,
        IMPOSSIBLE_ON_TIME,
        /** It has stopped giving an estimate, without saying that no filter is in control. */
        NO_ESTIMATE,
        UNANSWERED_COMMAND
    }

    /**
     * What the software took of its target processor.
     *
     * @param mostAfterBoot the most instructions in any cycle but cycle 0; NaN if there was none
     */
    record Usage(
            double meanInstructions,
            long mostInstructions,
            long mostInCycle,
            double mostAfterBoot,
            long stackBytes,
            long imageBytes) {}

    /** Names who is told of each trouble, with a sentence about it, during the step in which it happens. */
    void reportTo(BiConsumer<Trouble, String> listener);

    boolean hasFailed();

    /** Whether it would notice a restart and an impossible on-time. If not, their counts are absent. */
    default boolean countsBreaches() {
        return false;
    }

    /** Present on a target that counts it. */
    Optional<Usage> usage();
}
