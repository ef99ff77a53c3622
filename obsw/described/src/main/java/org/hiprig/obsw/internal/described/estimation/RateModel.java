package org.hiprig.obsw.internal.described.estimation;

import org.hiprig.obsw.internal.described.Description;
import org.hiprig.obsw.internal.described.math.Matrix;
import org.hiprig.obsw.internal.described.math.Rotation;
import org.hiprig.obsw.internal.described.math.Vector;

/** Carries the body's rate over a cycle by Euler's equations, for the time in which no gyro works. */
final class RateModel {
    /** The acceleration in rad/s2 that is assumed to be unknown, and the share of the known one. */
    private static final double UNKNOWN_ACCELERATION = 1e-5;

    private static final double UNKNOWN_SHARE = 0.1;

    /** For how long an unknown acceleration is assumed to keep its direction. */
    private static final double PERSISTENCE_S = 10;

    /** How fast the variance of the rate grows at present. */
    double growth;

    private final Matrix inertia;
    private final Matrix inverse = new Matrix();
    private final double largestInverse;
    private final double cycleS;
    private final Vector storedBefore = new Vector();
    private final Vector before = new Vector();
    private final Vector mean = new Vector();
    private final Rotation turn = new Rotation();

    RateModel(Description description) {
        inertia = description.inertia();
        inverse.invert(inertia);
        largestInverse = inverse.bound();
        cycleS = description.cycleS();
    }

    /** A bound on the acceleration that the actuators have caused since the last cycle. */
    double mostAcceleration(Vector torque, Vector stored) {
        return (torque.norm() + mean.set(stored).add(-1, storedBefore).norm() / cycleS) * largestInverse;
    }

    /** Notes the wheels' momentum in a cycle in which the model is not needed. */
    void idle(Vector stored) {
        storedBefore.set(stored);
    }

    /** Moves a rate on in place, given the torque that was asked of torquers and thrusters, and the wheels' momentum now. */
    void advance(Vector rate, Vector torque, Vector stored) {
        mean.set(before.set(rate));
        for (int pass = 0; pass < 2; pass++) {
            inertia.apply(rate.set(before)).add(1, storedBefore).add(cycleS / 2, torque);
            turn.setTurn(cycleS, mean).unrotate(rate).add(cycleS / 2, torque).add(-1, stored);
            mean.set(inverse.apply(rate)).add(1, before).scale(0.5);
        }
        double unknown =
                UNKNOWN_ACCELERATION + UNKNOWN_SHARE * before.add(-1, rate).norm() / cycleS;
        growth = unknown * unknown * PERSISTENCE_S;
        idle(stored);
    }
}
