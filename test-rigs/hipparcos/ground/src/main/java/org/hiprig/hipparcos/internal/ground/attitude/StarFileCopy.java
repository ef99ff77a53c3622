package org.hiprig.hipparcos.internal.ground.attitude;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.hiprig.obsw.internal.contract.Packets;
import org.hiprig.obsw.internal.hipparcos.dictionary.Cycle;
import org.hiprig.obsw.internal.hipparcos.dictionary.Housekeeping;
import org.hiprig.obsw.internal.hipparcos.dictionary.Slit;
import org.hiprig.obsw.internal.hipparcos.dictionary.Telecommand;
import org.hiprig.obsw.internal.hipparcos.dictionary.ViewField;
import org.hiprig.obsw.internal.hipparcos.packets.CommandRequest;
import org.hiprig.obsw.internal.hipparcos.packets.TelemetryPacket;

/** The ground's copy of the star file on board, by which it tells which star and slit made a transit that a filter used. */
public final class StarFileCopy {
    /** A star as it was sent up; its height is in arcsec. */
    public record Entry(double timeS, ViewField field, double zetaArcsec, double vtMag) {}

    /** A transit's origin. */
    public record Origin(Entry star, Slit slit) {}

    private static final double SCAN_RATE = Cycle.SCAN_RATE / Cycle.ARCSEC;

    /** Under half the least distance from the chevron to the vertical group. */
    private static final double TOLERANCE = 55;

    /** As long as the star file on board keeps them. */
    private static final double KEPT_S = 150;

    private final Deque<Entry> entries = new ArrayDeque<>();

    /** Takes each telecommand that goes up. */
    public void follow(CommandRequest command) {
        if (command.command() == Telecommand.CLEAR_STARS) {
            entries.clear();
        }
        double[] rows = command.values();
        for (int at = 0;
                command.command() == Telecommand.LOAD_STARS && at < rows.length;
                at += Telecommand.LOAD_STARS.row().size()) {
            entries.add(new Entry(rows[at], ViewField.values()[(int) rows[at + 1]], rows[at + 2], rows[at + 3]));
        }
    }

    /** Takes the packets that have arrived on board. */
    public void follow(Packets uplink) {
        for (int packet = 0; packet < uplink.count(); packet++) {
            CommandRequest.ofPacket(uplink.copy(packet)).ifPresent(this::follow);
        }
    }

    public void forgetBefore(double nowS) {
        while (!entries.isEmpty() && entries.getFirst().timeS < nowS - KEPT_S) {
            entries.removeFirst();
        }
    }

    /** The one that fits best, for a filter with the estimate that the housekeeping gives. */
    public Optional<Origin> origin(double timeS, double vtMag, TelemetryPacket housekeeping) {
        Origin best = null;
        double least = TOLERANCE;
        for (Entry star : entries) {
            double ahead = SCAN_RATE * (star.timeS - timeS) - housekeeping.get(Housekeeping.EST_PSI);
            if (!(ahead < Sighting.CHEVRON_LEAD + TOLERANCE)) {
                break;
            }
            if (ahead < -TOLERANCE || Math.abs(star.vtMag - vtMag) > 1) {
                continue;
            }
            double height = star.zetaArcsec
                    - housekeeping.get(Housekeeping.EST_PHI) * star.field.sinAzimuth()
                    + housekeeping.get(Housekeeping.EST_THETA) * star.field.cosAzimuth();
            double fromChevron = Math.abs(ahead - (Sighting.CHEVRON_LEAD - Math.abs(height)));
            if (Math.min(Math.abs(ahead), fromChevron) < least) {
                least = Math.min(Math.abs(ahead), fromChevron);
                best = new Origin(
                        star,
                        Math.abs(ahead) < fromChevron
                                ? Slit.VERTICAL
                                : height > 0 ? Slit.UPPER_CHEVRON : Slit.LOWER_CHEVRON);
            }
        }
        return Optional.ofNullable(best);
    }
}
