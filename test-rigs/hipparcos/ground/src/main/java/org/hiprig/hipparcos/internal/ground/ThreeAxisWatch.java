package org.hiprig.hipparcos.internal.ground;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.hiprig.hipparcos.internal.ground.attitude.StarFileCopy;
import org.hiprig.obsw.internal.hipparcos.dictionary.Cycle;
import org.hiprig.obsw.internal.hipparcos.dictionary.Pairing;
import org.hiprig.obsw.internal.hipparcos.dictionary.Slit;
import org.hiprig.obsw.internal.hipparcos.dictionary.TelemetryType;
import org.hiprig.obsw.internal.hipparcos.dictionary.ViewField;
import org.hiprig.obsw.internal.hipparcos.packets.TelemetryPacket;
import org.jspecify.annotations.Nullable;

/**
 * Judges lock on all three axes. The vertical group measures psi alone, and a chevron adds the tilt across its own field, so
 * only stars that were used at both groups, in both fields, vouch for the whole attitude. A star used at one group whose
 * other transit found no partner speaks against it.
 */
final class ThreeAxisWatch implements LockWatch {
    /** In one field, by how many the half-used stars must outnumber the wholly used. */
    private static final int HALF_USED = 4;

    /** A used transit whose star may yet be used at its other group. */
    private record Single(TelemetryPacket transit, StarFileCopy.Origin origin) {}

    private final StarFileCopy stars;
    private final double smallInnovation;
    private final UnusedStars unused = new UnusedStars();
    private final Deque<Single> singles = new ArrayDeque<>();
    private final Deque<TelemetryPacket> unpaired = new ArrayDeque<>();
    private final int[] good = new int[ViewField.values().length];
    private final int[] halfUsed = new int[ViewField.values().length];
    private @Nullable TelemetryPacket housekeeping;

    ThreeAxisWatch(StarFileCopy stars, double starErrorArcsec) {
        this.stars = stars;
        smallInnovation = 2.5 + 2 * starErrorArcsec;
    }

    @Override
    public void follow(TelemetryPacket packet) {
        unused.follow(packet);
        if (packet.type() == TelemetryType.HOUSEKEEPING) {
            housekeeping = packet;
            expire(Cycle.startS(packet.cycle()));
        } else if (packet.type() == TelemetryType.TRANSIT) {
            take(packet);
        }
    }

    private void take(TelemetryPacket transit) {
        double pairing = transit.get("pairing");
        if (pairing == Pairing.NO_PARTNER.ordinal()) {
            unpaired.add(transit);
        } else if (pairing == Pairing.USED.ordinal() && housekeeping != null) {
            stars.origin(transit.get("time_s"), transit.get("vt_mag"), housekeeping)
                    .ifPresent(origin -> used(new Single(transit, origin)));
        }
    }

    private void used(Single now) {
        if (!isSmall(now)) {
            Arrays.fill(good, 0);
        }
        Single before = singles.stream()
                .filter(single -> single.origin.star().equals(now.origin.star()))
                .findFirst()
                .orElse(null);
        if (before == null) {
            singles.add(now);
            return;
        }
        singles.remove(before);
        unused.restart();
        int field = now.origin.star().field().ordinal();
        halfUsed[field] = Math.max(0, halfUsed[field] - 1);
        good[field] += isSmall(before) && isSmall(now) ? 1 : 0;
    }

    private boolean isSmall(Single single) {
        return Math.abs(single.transit.get("innovation_arcsec")) < smallInnovation;
    }

    private void expire(double nowS) {
        while (!singles.isEmpty()
                && nowS - singles.getFirst().transit.get("time_s") > UnusedStars.PAIR_S + 2 * Cycle.SECONDS) {
            Single single = singles.removeFirst();
            if (unpaired.stream().anyMatch(other -> isOtherHalf(single, other))) {
                int field = single.origin.star().field().ordinal();
                halfUsed[field]++;
                good[field] /= 2;
            }
        }
        while (!unpaired.isEmpty() && nowS - unpaired.getFirst().get("time_s") > 3 * UnusedStars.PAIR_S) {
            unpaired.removeFirst();
        }
    }

    private static boolean isOtherHalf(Single single, TelemetryPacket other) {
        double laterS = other.get("time_s") - single.transit.get("time_s");
        return single.transit.get("vt_mag") < UnusedStars.BRIGHT_MAG
                && (laterS < 0) == (single.origin.slit() == Slit.VERTICAL)
                && Math.abs(laterS) < UnusedStars.PAIR_S
                && UnusedStars.areAlike(single.transit, other);
    }

    @Override
    public boolean isLost() {
        return unused.areTooMany() || Math.max(halfUsed[0], halfUsed[1]) >= HALF_USED;
    }

    @Override
    public boolean reaches(Certainty certainty) {
        int inBoth = good[0] + good[1];
        int inEach = Math.min(good[0], good[1]);
        return switch (certainty) {
            case PROMISING -> inBoth >= 2;
            case CONFIRMED -> inEach >= 2 && inBoth >= 8;
            case STEADY -> inEach >= 3 && inBoth >= 10;
            case SETTLED -> inEach >= 4 && inBoth >= 16;
        };
    }

    @Override
    public void restart() {
        unused.restart();
        singles.clear();
        Arrays.fill(good, 0);
        Arrays.fill(halfUsed, 0);
    }
}
