package org.hiprig.physics.internal;

import org.hiprig.sky.internal.Quat;
import org.hiprig.sky.internal.Vec3;

/** Euler's equations under a torque that is constant in body axes. */
public final class RigidBody {
    /** The largest rotation in one step; a faster spin takes more steps. */
    private static final double MAX_STEP_ANGLE = 0.02;

    private final Inertia inertia;
    private final Inertia inverse;

    public RigidBody(Inertia inertia) {
        this.inertia = inertia;
        inverse = inertia.inverse();
    }

    public BodyState advance(BodyState from, Vec3 torque, double seconds) {
        if (from.rate().dot(from.rate()) * seconds * seconds < MAX_STEP_ANGLE * MAX_STEP_ANGLE / 2) {
            return step(from, torque, seconds);
        }
        int steps = 1 + (int) (from.rate().norm() * seconds / MAX_STEP_ANGLE);
        BodyState state = from;
        for (int step = 0; step < steps; step++) {
            state = step(state, torque, seconds / steps);
        }
        return state;
    }

    /** Fourth-order Runge-Kutta for the rate and its integral; the attitude follows by a fourth-order Magnus step. */
    private BodyState step(BodyState from, Vec3 torque, double h) {
        Vec3 rate = from.rate();
        Vec3 k1 = acceleration(rate, torque);
        Vec3 k2 = acceleration(rate.plus(h / 2, k1), torque);
        Vec3 k3 = acceleration(rate.plus(h / 2, k2), torque);
        Vec3 k4 = acceleration(rate.plus(h, k3), torque);
        Vec3 nextRate = rate.plus(h / 6, k1.plus(k4).plus(2, k2.plus(k3)));
        Vec3 integral = rate.times(h).plus(h * h / 6, k1.plus(k2).plus(k3));
        Vec3 rotation = integral.plus(h * h / 12, rate.cross(nextRate));
        return new BodyState(
                from.attitude().times(Quat.ofRotation(rotation)).unit(),
                nextRate,
                from.turned().plus(integral));
    }

    private Vec3 acceleration(Vec3 rate, Vec3 torque) {
        return inverse.times(torque.minus(rate.cross(inertia.times(rate))));
    }
}
