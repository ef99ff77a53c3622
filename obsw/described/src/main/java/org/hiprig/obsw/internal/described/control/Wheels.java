package org.hiprig.obsw.internal.described.control;

import java.util.List;
import org.hiprig.obsw.internal.described.DataSheet;
import org.hiprig.obsw.internal.described.Description;
import org.hiprig.obsw.internal.described.Inputs;
import org.hiprig.obsw.internal.described.Outputs;
import org.hiprig.obsw.internal.described.math.Vector;

/** The reaction wheels. One that stops obeying is left out for good, and the others take its share. */
public final class Wheels {
    /** With a wheel to spare, wheels that have dry friction hold this share of their momentum against one another, and so seldom stop. */
    private static final double IDLE_SHARE = 0.1;

    /** How fast the momentum that they hold against one another is brought to that, per second. */
    private static final double EVENING_RATE = 0.005;

    private final int[] places;
    private final Sharing sharing;
    private final WheelWatch[] watches;
    private final double[] mostTorques;
    private final double[] momenta;
    private final double[] idleMomenta;
    private final double idleShare;
    private final double cycleS;
    private final Vector momentum = new Vector();
    private final Vector ofThoseInUse = new Vector();
    private double momentumReach;
    private double torqueReach;
    private double load;
    private int failed;

    public Wheels(Description description) {
        List<DataSheet> sheets = description.of("wheel");
        places = sheets.stream().mapToInt(DataSheet::first).toArray();
        sharing = new Sharing(sheets, "max_momentum_n_m_s");
        watches =
                sheets.stream().map(sheet -> new WheelWatch(sheet, description)).toArray(WheelWatch[]::new);
        mostTorques = sheets.stream()
                .mapToDouble(sheet -> sheet.number("max_torque_n_m"))
                .toArray();
        momenta = new double[places.length];
        idleMomenta = new double[places.length];
        idleShare = sheets.stream().anyMatch(sheet -> sheet.number("dry_friction_n_m") > 0) ? IDLE_SHARE : 0;
        cycleS = description.cycleS();
        measureReach();
    }

    private void measureReach() {
        momentumReach = sharing.reach(sharing.limits);
        torqueReach = sharing.reach(mostTorques);
        sharing.idle(idleMomenta);
    }

    public void read(Inputs in, double bodyRate) {
        momentum.clear();
        ofThoseInUse.clear();
        load = 0;
        for (int wheel = 0; wheel < places.length; wheel++) {
            momenta[wheel] = in.units[places[wheel]];
            momentum.add(momenta[wheel], sharing.axes[wheel]);
            if (sharing.isInUse(wheel) && watches[wheel].hasFailed(momenta[wheel], bodyRate)) {
                sharing.leaveOut(wheel);
                measureReach();
                failed |= wheel < Integer.SIZE - 1 ? 1 << wheel : 0;
            }
            if (sharing.isInUse(wheel)) {
                ofThoseInUse.add(momenta[wheel], sharing.axes[wheel]);
                double share = Math.abs(momenta[wheel]) / sharing.limits[wheel];
                load = share > load ? share : load;
            }
        }
    }

    /** Puts a torque on the body, or as much of it as the wheels can give in its direction. Returns whether they gave it all. */
    public boolean drive(Vector torque, Outputs out) {
        double excess = 1;
        for (int wheel = 0; wheel < places.length; wheel++) {
            double share = Math.abs(sharing.shareOf(wheel, torque)) / mostTorques[wheel];
            excess = share > excess ? share : excess;
        }
        for (int wheel = 0; wheel < places.length; wheel++) {
            if (sharing.isInUse(wheel)) {
                double even = sharing.shareOf(wheel, ofThoseInUse) + idleShare * idleMomenta[wheel];
                double net = EVENING_RATE * (even - momenta[wheel]) - sharing.shareOf(wheel, torque) / excess;
                double order = net + watches[wheel].friction(momenta[wheel] + net * cycleS);
                out.units[places[wheel] + 1] =
                        Math.abs(order) > mostTorques[wheel] ? Math.copySign(mostTorques[wheel], order) : order;
            }
        }
        return excess == 1 && load < 0.99;
    }

    /** Notes the orders of this cycle, which are zero if the wheels were not driven. */
    public void ordered(Outputs out) {
        for (int wheel = 0; wheel < places.length; wheel++) {
            watches[wheel].ordered(out.units[places[wheel] + 1]);
        }
    }

    /** Whether those in use can turn the body about every axis. */
    public boolean spanSpace() {
        return sharing.spansSpace();
    }

    /** Of all wheels together, in body axes. */
    public Vector momentum() {
        return momentum;
    }

    /** The part of that which the wheels in use hold. */
    public Vector momentumInUse() {
        return ofThoseInUse;
    }

    /** The momentum that those in use can hold in every direction. */
    public double momentumReach() {
        return momentumReach;
    }

    /** The torque that those in use can give about every axis. */
    public double torqueReach() {
        return torqueReach;
    }

    /** The largest share of its greatest momentum that a wheel in use holds; NaN with no wheel. */
    public double load() {
        return places.length == 0 ? Double.NaN : load;
    }

    /** A bit for each wheel that has been left out, from the lowest; NaN with no wheel. */
    public double failed() {
        return places.length == 0 ? Double.NaN : failed;
    }
}
