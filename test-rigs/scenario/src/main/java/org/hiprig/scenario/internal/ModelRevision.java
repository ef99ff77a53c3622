package org.hiprig.scenario.internal;

import java.util.Optional;
import org.hiprig.input.internal.Node;

/**
 * Counts the changes to ground and world that alter an output bit of a scenario that flew before. A checkpoint is reached by
 * flying to it again, so every revision stays flyable. A vehicle turns the number into parts once, and no other code asks for it.
 */
public final class ModelRevision {
    /** What a checkpoint, or a scenario that hiprig wrote, implies if it states none. */
    public static final int FIRST = 1;

    public static final int NEWEST = 4;

    private ModelRevision() {}

    static int read(Node node, String what) {
        long revision = node.whole(what);
        if (revision < FIRST || revision > NEWEST) {
            throw node.wrong(
                    what, "This hiprig flies revisions up to " + NEWEST + "; a later one needs a newer hiprig");
        }
        return (int) revision;
    }

    /** What to tell the user of a run that flies with old parts; empty for any other. */
    public static Optional<String> notice(KeyValues scenario) {
        return Optional.of(scenario.get(RunKeys.MODEL_REVISION))
                .filter(revision -> revision < NEWEST)
                .map(revision -> "this run keeps model_revision " + revision
                        + ", with the faults that later revisions mend; the newest is " + NEWEST);
    }

    /** The revision to set so that work which was begun at another goes on as it began; empty if the scenario may stay as it is. */
    public static Optional<Integer> toGoOn(KeyValues scenario, Optional<Integer> begunAt) {
        return begunAt.filter(revision -> revision < NEWEST && scenario.get(RunKeys.MODEL_REVISION) == NEWEST);
    }
}
