package org.hiprig.obsw.internal.described;

import org.hiprig.obsw.internal.described.math.Rotation;
import org.hiprig.obsw.internal.described.math.Vector;

/** All that flight software gets in one cycle. */
public final class Inputs {
    /** The time from the start of the run to that of this cycle. */
    public double timeS;

    public boolean hasTarget;

    /** The attitude that the ground wants, and its rate in its own axes. */
    public final Rotation target = new Rotation();

    public final Vector targetRate = new Vector();

    /** The orbit as the ground gives it, in J2000. */
    public final Vector position = new Vector();

    public final Vector velocity = new Vector();

    /** The channels of all units. A sensor's begin with 1 if it is valid, and else with 0. */
    public final double[] units;

    /** For each command, 1 if it has arrived in this cycle, and then its arguments. */
    public final double[] commands;

    public Inputs(int unitChannels, int commandChannels) {
        units = new double[unitChannels];
        commands = new double[commandChannels];
    }
}
