package org.hiprig.obsw.internal.described.control;

import org.hiprig.obsw.internal.described.DataSheet;
import org.hiprig.obsw.internal.described.Description;
import org.hiprig.obsw.internal.described.Inputs;
import org.hiprig.obsw.internal.described.Outputs;
import org.hiprig.obsw.internal.described.estimation.FieldSense;
import org.hiprig.obsw.internal.described.math.Rotation;
import org.hiprig.obsw.internal.described.math.Vector;

/** The magnetic torquers. One law takes momentum out of a tumbling body and out of its wheels. */
public final class Torquers {
    /**
     * The share of the momentum that is taken out while the spacecraft moves one radian along its orbit. Much more would only leave
     * the momentum along the field, where no torque can reach it.
     */
    private static final double GAIN = 4;

    /** In a weaker field than this, in tesla, they count as useless. */
    public static final double WEAKEST_FIELD_T = 1e-6;

    /** For how long they stay on after a reading of a magnetometer that they disturb. */
    private static final double BURST_S = 1;

    private final int[] places;
    private final Sharing sharing;
    private final double cycleS;
    private final double leadS;
    private final Vector field = new Vector();
    private final Vector wanted = new Vector();
    private final Vector dipole = new Vector();
    private final Rotation ahead = new Rotation();
    private double burstEndsS;
    private double offSinceS = Double.NEGATIVE_INFINITY;

    public Torquers(Description description) {
        places = description.of("torquer").stream().mapToInt(DataSheet::first).toArray();
        sharing = new Sharing(description.of("torquer"), "max_dipole_a_m2");
        cycleS = description.cycleS();
        leadS = cycleS / 2 + description.outputDelayS();
    }

    public boolean canAct(FieldSense sense) {
        return places.length > 0
                && sense.isKnown()
                && sense.field().dot(sense.field()) > WEAKEST_FIELD_T * WEAKEST_FIELD_T;
    }

    /** Works against a momentum in body axes, and adds the torque that this should give to {@code torque}. */
    public void oppose(Vector momentum, Inputs in, FieldSense sense, Vector rate, Outputs out, Vector torque) {
        if (sense.isFresh() && in.timeS >= burstEndsS) {
            burstEndsS = in.timeS + BURST_S - 1e-6;
        }
        if (sense.needsQuiet() && in.timeS >= burstEndsS) {
            return;
        }
        ahead.setTurn(leadS, rate).unrotate(field.set(sense.field()));
        double orbitRate = Math.sqrt(in.velocity.dot(in.velocity) / in.position.dot(in.position));
        wanted.setCross(momentum, field).scale(GAIN * orbitRate / field.dot(field));
        dipole.clear();
        for (int unit = 0; unit < places.length; unit++) {
            double share = sharing.shareOf(unit, wanted);
            out.units[places[unit]] =
                    Math.abs(share) > sharing.limits[unit] ? Math.copySign(sharing.limits[unit], share) : share;
            dipole.add(out.units[places[unit]], sharing.axes[unit]);
        }
        torque.add(1, wanted.setCross(dipole, field));
        offSinceS = in.timeS + cycleS;
    }

    /** For how long no dipole has been asked for. */
    public double offS(double timeS) {
        return timeS - offSinceS;
    }
}
