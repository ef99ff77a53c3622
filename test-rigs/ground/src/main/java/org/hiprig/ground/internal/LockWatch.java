package org.hiprig.ground.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import org.hiprig.obsw.internal.dictionary.Housekeeping;
import org.hiprig.obsw.internal.dictionary.Pairing;
import org.hiprig.obsw.internal.dictionary.TelemetryType;
import org.hiprig.obsw.internal.packets.TelemetryPacket;

/** Tells from telemetry whether the filter in control still finds its stars. */
final class LockWatch {
    /** Most stars this bright are reference stars. */
    private static final double BRIGHT_MAG = 8.8;
    /** Lock is lost when, in this much observing, so many bright stars have passed and the filter used next to none. */
    private static final long CYCLES = 60;

    private static final int STARS_PASSED = 6;
    /** The longest time from chevron to vertical group. */
    private static final double PAIR_S = 8;

    private static final double SMALL_INNOVATION = 4;

    private final Deque<TelemetryPacket> unused = new ArrayDeque<>();
    private long observed;
    private int passed;
    private int used;
    private int goodInARow;

    void follow(TelemetryPacket packet) {
        if (packet.type() == TelemetryType.HOUSEKEEPING) {
            observed += (long) packet.get(Housekeeping.MAPPER_OBSERVING);
        } else if (packet.type() == TelemetryType.TRANSIT && packet.get("pairing") == Pairing.USED.ordinal()) {
            goodInARow = Math.abs(packet.get("innovation_arcsec")) < SMALL_INNOVATION ? goodInARow + 1 : 0;
            // One used transit can be chance, and seldom two.
            if (++used == 2) {
                restartCount();
            }
        } else if (packet.type() == TelemetryType.TRANSIT && packet.get("vt_mag") < BRIGHT_MAG) {
            countIfStar(packet);
        }
    }

    /** A star gives two like transits; a spike, of which the belts bring many, gives one. */
    private void countIfStar(TelemetryPacket transit) {
        unused.removeIf(earlier -> transit.get("time_s") - earlier.get("time_s") > PAIR_S);
        if (unused.removeIf(earlier -> Math.abs(earlier.get("vt_mag") - transit.get("vt_mag")) < 0.25
                && Math.abs(earlier.get("bt_mag") - transit.get("bt_mag")) < 0.4)) {
            passed++;
        } else {
            unused.add(transit);
        }
    }

    boolean isLost() {
        return observed >= CYCLES && passed >= STARS_PASSED;
    }

    /** Transits used, with small innovations, since the last large one or the last restart. */
    int goodInARow() {
        return goodInARow;
    }

    void restart() {
        restartCount();
        goodInARow = 0;
    }

    private void restartCount() {
        observed = 0;
        passed = 0;
        used = 0;
    }
}
