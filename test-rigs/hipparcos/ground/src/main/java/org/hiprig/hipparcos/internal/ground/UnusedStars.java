package org.hiprig.hipparcos.internal.ground;

import java.util.ArrayDeque;
import java.util.Deque;
import org.hiprig.obsw.internal.hipparcos.dictionary.Housekeeping;
import org.hiprig.obsw.internal.hipparcos.dictionary.Pairing;
import org.hiprig.obsw.internal.hipparcos.dictionary.TelemetryType;
import org.hiprig.obsw.internal.hipparcos.packets.TelemetryPacket;

/** Counts the bright stars that pass the star mapper while the filter in control uses neither of their transits. */
public final class UnusedStars {
    /** Most stars this bright are reference stars. */
    static final double BRIGHT_MAG = 8.8;

    /** The longest time from chevron to vertical group. */
    static final double PAIR_S = 8;

    /** Lock is lost when, in this much observing, so many have passed. */
    private static final long CYCLES = 60;

    private static final int STARS_PASSED = 6;

    private final Deque<TelemetryPacket> unused = new ArrayDeque<>();
    private long observed;
    private int passed;

    public void follow(TelemetryPacket packet) {
        if (packet.type() == TelemetryType.HOUSEKEEPING) {
            observed += (long) packet.get(Housekeeping.MAPPER_OBSERVING);
        } else if (packet.type() == TelemetryType.TRANSIT
                && packet.get("pairing") != Pairing.USED.ordinal()
                && packet.get("vt_mag") < BRIGHT_MAG) {
            countIfStar(packet);
        }
    }

    /** A star gives two like transits; a spike, of which the belts bring many, gives one. */
    private void countIfStar(TelemetryPacket transit) {
        unused.removeIf(earlier -> transit.get("time_s") - earlier.get("time_s") > PAIR_S);
        if (unused.removeIf(earlier -> areAlike(earlier, transit))) {
            passed++;
        } else {
            unused.add(transit);
        }
    }

    static boolean areAlike(TelemetryPacket one, TelemetryPacket other) {
        return Math.abs(one.get("vt_mag") - other.get("vt_mag")) < 0.25
                && Math.abs(one.get("bt_mag") - other.get("bt_mag")) < 0.4;
    }

    public boolean areTooMany() {
        return observed >= CYCLES && passed >= STARS_PASSED;
    }

    public void restart() {
        observed = 0;
        passed = 0;
    }
}
