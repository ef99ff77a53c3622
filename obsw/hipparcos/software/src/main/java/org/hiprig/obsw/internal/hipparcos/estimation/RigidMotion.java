package org.hiprig.obsw.internal.hipparcos.estimation;

import org.hiprig.obsw.internal.hipparcos.Firing;
import org.hiprig.obsw.internal.hipparcos.dictionary.Cycle;
import org.hiprig.obsw.internal.hipparcos.dictionary.Parameter;
import org.hiprig.obsw.internal.hipparcos.dictionary.Parameters;

/** The body's attitude and rate by Euler's equations, with the principal moments that the parameters give. */
final class RigidMotion {
    private static final int AXES = Firing.AXES;
    /** The rate, then the quaternion of the turn since the cycle's start. */
    private static final int STATES = AXES + 4;

    /** In rad/s, in body axes. */
    final double[] rate = new double[AXES];
    /** The turn over the last cycle. */
    final Rotation turn = new Rotation();

    private final Parameters parameters;
    private final double[] start = new double[STATES];
    private final double[] trial = new double[STATES];
    private final double[] slope = new double[STATES];
    private final double[] end = new double[STATES];

    RigidMotion(Parameters parameters) {
        this.parameters = parameters;
    }

    double inertia(int axis) {
        return parameters.get(
                axis == Firing.X
                        ? Parameter.INERTIA_X_KG_M2
                        : axis == Firing.Y ? Parameter.INERTIA_Y_KG_M2 : Parameter.INERTIA_Z_KG_M2);
    }

    /** The acceleration about an axis for a unit product of the two other rates. */
    double coupling(int axis) {
        return (inertia((axis + 1) % AXES) - inertia((axis + 2) % AXES)) / inertia(axis);
    }

    /** One fourth-order Runge-Kutta step of a cycle, under a constant acceleration. */
    void advance(double[] acceleration) {
        System.arraycopy(rate, 0, start, 0, AXES);
        start[STATES - 1] = 1;
        System.arraycopy(start, 0, trial, 0, STATES);
        System.arraycopy(start, 0, end, 0, STATES);
        for (int stage = 0; stage < 4; stage++) {
            differentiate(acceleration);
            for (int i = 0; i < STATES; i++) {
                end[i] += Cycle.SECONDS * slope[i] / (stage % 3 == 0 ? 6 : 3);
                trial[i] = start[i] + Cycle.SECONDS * slope[i] / (stage == 2 ? 1 : 2);
            }
        }
        System.arraycopy(end, 0, rate, 0, AXES);
        turn.set(end[AXES], end[AXES + 1], end[AXES + 2], end[AXES + 3]);
    }

    private void differentiate(double[] acceleration) {
        slope[STATES - 1] = 0;
        for (int axis = 0; axis < AXES; axis++) {
            int next = (axis + 1) % AXES;
            int last = (axis + 2) % AXES;
            slope[axis] = acceleration[axis] + coupling(axis) * trial[next] * trial[last];
            slope[AXES + axis] = (trial[STATES - 1] * trial[axis]
                            + trial[AXES + next] * trial[last]
                            - trial[AXES + last] * trial[next])
                    / 2;
            slope[STATES - 1] -= trial[AXES + axis] * trial[axis] / 2;
        }
    }
}
