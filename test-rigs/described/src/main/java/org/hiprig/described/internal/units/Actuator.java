package org.hiprig.described.internal.units;

import org.hiprig.physics.internal.WheeledBody;
import org.hiprig.sky.internal.Angles;
import org.hiprig.sky.internal.Quat;
import org.hiprig.sky.internal.Vec3;

/** An actuator in one run. */
public abstract class Actuator extends Unit {
    /** The direction in which it really acts, in body axes. */
    final Vec3 axis;

    private final double strength;
    private double faultFactor = 1;
    private boolean stuck;
    private double order;

    Actuator(UnitSpec spec, Figure direction, Luck luck) {
        super(spec);
        axis = Quat.ofRotation(spec.drawn(ActuatorKind.MOUNTING_ERROR, luck).times(Angles.DEGREE))
                .rotate(spec.vector(direction));
        strength = Math.max(0, 1 + spec.drawn(ActuatorKind.STRENGTH_ERROR, luck).x() / 100);
    }

    @Override
    public final void strike(UnitFault fault, boolean starts) {
        super.strike(fault, starts);
        stuck = has(UnitFault.Mode.STUCK);
        faultFactor = sizes(UnitFault.Mode.WEAK)
                .reduce(has(UnitFault.Mode.DEAD) ? 0 : has(UnitFault.Mode.REVERSED) ? -1 : 1, (a, b) -> a * b);
    }

    final boolean isStuck() {
        return stuck;
    }

    /** What it gives over what it should. */
    final double gain() {
        return strength * faultFactor;
    }

    /** What the order in force gives, if orders are cut to a limit. */
    final double output(double limit) {
        return gain() * (Math.abs(order) > limit ? Math.copySign(limit, order) : order);
    }

    /** An order comes into force. */
    public void take(double newOrder, double timeS) {
        order = stuck ? order : newOrder;
        noteFaults(order != newOrder, order != 0);
    }

    /** Sticking shows only when an order is not followed, and the other faults only while the actuator has work to do. */
    final void noteFaults(boolean disobeys, boolean works) {
        if (!faults().isEmpty()) {
            noteActing(fault ->
                    fault.mode() == UnitFault.Mode.STUCK ? disobeys && faultFactor != 0 : works && faultFactor != 1);
        }
    }

    /** The next time after this one at which it changes by itself. */
    public double nextChangeS(double timeS) {
        return Double.POSITIVE_INFINITY;
    }

    /** Adds what it does over a step. */
    public abstract void act(Efforts efforts, WheeledBody body, double timeS, double stepS);

    /** Writes what the software reads of it, if anything, from a place on. */
    public void deliver(WheeledBody body, double[] channels, int at) {}
}
