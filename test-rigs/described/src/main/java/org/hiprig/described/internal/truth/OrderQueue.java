package org.hiprig.described.internal.truth;

import java.util.stream.Stream;
import org.hiprig.described.internal.cycle.Columns;
import org.hiprig.described.internal.units.Actuator;
import org.hiprig.described.internal.units.Unit;
import org.hiprig.scenario.internal.Period;

/** The orders that are on their way from the software to the actuators. */
final class OrderQueue {
    private final Actuator[] actuators;
    private final int[] channels;
    private final double delayS;
    private final double[][] orders;
    private final double[] dueS;
    private int oldest;
    private int waiting;

    OrderQueue(Actuator[] actuators, double delayS, Period period) {
        this.actuators = actuators;
        this.delayS = delayS;
        channels = Stream.of(actuators)
                .mapToInt(unit ->
                        Columns.UNITS + unit.spec().first() + unit.spec().channels() - 1)
                .toArray();
        dueS = new double[(int) period.atOrAfter(delayS) + 2];
        orders = new double[dueS.length][actuators.length];
    }

    /** Takes the orders among the channels of the cycle that starts at a time. */
    void add(double timeS, double[] cycle) {
        int slot = (oldest + waiting++) % dueS.length;
        dueS[slot] = timeS + delayS;
        for (int unit = 0; unit < actuators.length; unit++) {
            orders[slot][unit] = Double.isFinite(cycle[channels[unit]]) ? cycle[channels[unit]] : 0;
        }
    }

    /** Hands over those that are due, and returns when any actuator changes next. */
    double deliver(double timeS) {
        for (; waiting > 0 && dueS[oldest] <= timeS + Unit.SAME_TIME_S; waiting--) {
            for (int unit = 0; unit < actuators.length; unit++) {
                actuators[unit].take(orders[oldest][unit], timeS);
            }
            oldest = (oldest + 1) % dueS.length;
        }
        double nextS = waiting > 0 ? dueS[oldest] : Double.POSITIVE_INFINITY;
        for (Actuator actuator : actuators) {
            double ownS = actuator.nextChangeS(timeS);
            nextS = ownS < nextS ? ownS : nextS;
        }
        return nextS;
    }
}
