package org.hiprig.obsw.internal.described.control;

import org.hiprig.obsw.internal.described.DataSheet;
import org.hiprig.obsw.internal.described.Description;

/** Holds one wheel's momentum against its orders, to find out whether it still obeys them. */
final class WheelWatch {
    /** A wheel has failed once it has missed this share of what it was asked for, and this share of its greatest momentum more. */
    private static final double MISSED_SHARE = 0.7;

    private static final double LEEWAY_SHARE = 0.003;
    private static final double MEMORY_S = 20;

    private final double cycleS;
    private final double mostMomentum;
    private final double inertia;
    private final double dryFriction;
    private final double viscousPerS;
    private final double kept;

    /** The orders that are on their way or in force, oldest first from {@code next}. */
    private final double[] orders;

    private final double shareOfOldest;
    private int next;
    private double before = Double.NaN;
    private double missed;
    private double asked;

    WheelWatch(DataSheet sheet, Description description) {
        cycleS = description.cycleS();
        mostMomentum = sheet.number("max_momentum_n_m_s");
        inertia = sheet.number("inertia_kg_m2");
        dryFriction = sheet.number("dry_friction_n_m");
        viscousPerS = inertia > 0 ? sheet.number("viscous_friction_n_m_s") / inertia : 0;
        kept = 1 - cycleS / (MEMORY_S + 4 * cycleS);
        double delayCycles = description.outputDelayS() / cycleS;
        orders = new double[(int) delayCycles + 2];
        shareOfOldest = delayCycles - Math.floor(delayCycles);
    }

    /** The friction that the data sheet gives at a momentum. */
    double friction(double momentum) {
        return Math.signum(momentum) * dryFriction + viscousPerS * momentum;
    }

    void ordered(double torque) {
        orders[next] = torque;
        next = next + 1 == orders.length ? 0 : next + 1;
    }

    /** Takes the momentum at the start of a cycle. A turning body moves it too, through the rotor's inertia. */
    boolean hasFailed(double momentum, double bodyRate) {
        double order =
                shareOfOldest * orders[next] + (1 - shareOfOldest) * orders[next + 1 == orders.length ? 0 : next + 1];
        double free = before + order * cycleS;
        double braking = Math.abs(friction(free)) * cycleS;
        double expected = Math.abs(free) < braking ? 0 : free - Math.copySign(braking, free);
        boolean judged = Math.abs(free) < Math.max(0.98 * mostMomentum, Math.abs(before));
        missed = kept * missed + (judged ? expected - momentum : 0);
        asked = kept * asked + (judged ? Math.abs(order) * cycleS : 0);
        before = momentum;
        return Math.abs(missed) > MISSED_SHARE * asked + LEEWAY_SHARE * mostMomentum + 2 * inertia * bodyRate;
    }
}
