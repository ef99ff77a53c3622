package org.hiprig.scenario.internal;

import org.hiprig.input.internal.Node;

/**
 * Counts the changes to ground and world that alter an output bit of a scenario that flew before. A checkpoint is reached by
 * flying to it again, so every revision stays flyable.
 */
public final class ModelRevision {
    /** What a checkpoint, or a scenario that hiprig wrote, implies if it states none. */
    public static final int FIRST = 1;

    /** The ground judges lock on all three axes, and the calibration flight has the scenario's own sensors. */
    public static final int WATCHFUL_GROUND = 2;
    /** A patch that comes while another runs lies on top of it, and is no longer refused; and no patch's estimate steers while its filter is unsettled. */
    public static final int STACKED_PATCHES = 2;

    /** A timeline entry that is due before the start keeps its time, where it used to be moved to the start. */
    public static final int UNMOVED_TIMELINE = 2;

    /** An emulated streaming gyro's rates are per true second, and its suspect samples are refused like a real one's. */
    public static final int CHECKED_STREAMS = 2;

    /** The shipped patch occultation-survival trusts a state from the ground more. */
    public static final int CALM_RESTART = 3;

    /** Raw counts take the slits' response from a table. */
    public static final int TABULATED_SLITS = 3;

    /** A patch's controller is told of a restart when it next runs, also if control was off at the time. */
    public static final int HELD_RESTARTS = 4;

    public static final int NEWEST = HELD_RESTARTS;

    private ModelRevision() {}

    static int read(Node node, String what) {
        long revision = node.whole(what);
        if (revision < FIRST || revision > NEWEST) {
            throw node.wrong(
                    what, "This hiprig flies revisions up to " + NEWEST + "; a later one needs a newer hiprig");
        }
        return (int) revision;
    }
}
