package org.hiprig.hipparcos.internal.oldrevisions;

import org.hiprig.hipparcos.internal.ground.LockWatch;
import org.hiprig.hipparcos.internal.ground.UnusedStars;
import org.hiprig.obsw.internal.hipparcos.dictionary.Pairing;
import org.hiprig.obsw.internal.hipparcos.dictionary.TelemetryType;
import org.hiprig.obsw.internal.hipparcos.packets.TelemetryPacket;

/** The watch of model revision 1. Any used transit counts for lock, so it misses a loss in phi and theta alone. */
final class AnyTransitWatch implements LockWatch {
    private static final double SMALL_INNOVATION = 4;

    private final UnusedStars unused = new UnusedStars();
    private int used;
    private int goodInARow;

    @Override
    public void follow(TelemetryPacket packet) {
        unused.follow(packet);
        if (packet.type() == TelemetryType.TRANSIT && packet.get("pairing") == Pairing.USED.ordinal()) {
            goodInARow = Math.abs(packet.get("innovation_arcsec")) < SMALL_INNOVATION ? goodInARow + 1 : 0;
            // One used transit can be chance, and seldom two.
            if (++used == 2) {
                used = 0;
                unused.restart();
            }
        }
    }

    @Override
    public boolean isLost() {
        return unused.areTooMany();
    }

    @Override
    public boolean reaches(Certainty certainty) {
        return goodInARow
                >= switch (certainty) {
                    case PROMISING, CONFIRMED -> 6;
                    case STEADY -> 10;
                    case SETTLED -> 30;
                };
    }

    @Override
    public void restart() {
        unused.restart();
        used = 0;
        goodInARow = 0;
    }
}
