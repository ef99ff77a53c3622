package org.hiprig.vehicle.internal.report;

import org.hiprig.vehicle.internal.flight.CycleData;

/** A quantity that is plotted against time. Equal ones are kept once. */
public interface Trace {
    /** Its name in the console's messages. */
    String key();

    /** NaN where there is nothing to draw. */
    double of(CycleData cycle);

    /** A channel as it is. */
    record OfChannel(String key, int index) implements Trace {
        @Override
        public double of(CycleData cycle) {
            return cycle.channels()[index];
        }
    }
}
