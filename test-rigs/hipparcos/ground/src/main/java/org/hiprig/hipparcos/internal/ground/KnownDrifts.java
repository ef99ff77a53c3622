package org.hiprig.hipparcos.internal.ground;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import org.hiprig.obsw.internal.hipparcos.dictionary.Housekeeping;
import org.hiprig.sky.internal.Vec3;

/** What a recovery takes the gyros' drifts to be, and how far it trusts that. A drift that has stepped may be why lock was lost. */
public class KnownDrifts {
    /** The drifts of a filter that is losing lock are suspect, so those of this long before are kept. */
    private static final long AGE_CYCLES = 300;

    /** A state that holds for half an hour had the right drifts. */
    private static final long PROVED_CYCLES = 1700;

    /** In arcsec/s, for each failure in turn, and then from the first again. */
    private static final double[] SIGMAS = {0.008, 0.1, 1};

    private final Deque<Vec3> kept = new ArrayDeque<>();
    private int failures;
    private long uplinkedAt = Long.MIN_VALUE;

    /** Takes a cycle in which no recovery is under way. */
    void keep(Contact contact, boolean steady) {
        if (kept.isEmpty() || (contact.cycle() % AGE_CYCLES == 0 && steady)) {
            kept.add(new Vec3(
                    contact.get(Housekeeping.EST_DX),
                    contact.get(Housekeeping.EST_DY),
                    contact.hasZGyro() ? contact.get(Housekeeping.EST_DZ) : 0));
            if (kept.size() > 2) {
                kept.removeFirst();
            }
        }
        failures = contact.cycle() > uplinkedAt + PROVED_CYCLES ? 0 : failures;
    }

    void uplinked(long cycle, Vec3 drift) {
        uplinkedAt = cycle;
        if (failures > 0) {
            kept.clear();
            kept.add(drift);
        }
    }

    /** Trusts them less, since a step of the recovery has failed. */
    protected void doubt() {
        failures++;
    }

    void doubtIfSoonAgain(long cycle) {
        if (cycle <= uplinkedAt + PROVED_CYCLES) {
            doubt();
        }
    }

    Vec3 value() {
        return Objects.requireNonNullElse(kept.peekFirst(), Vec3.ZERO);
    }

    double sigma() {
        return SIGMAS[failures % SIGMAS.length];
    }
}
