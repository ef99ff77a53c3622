package org.hiprig.vehicle.internal.report;

import org.hiprig.scenario.internal.Metrics;
import org.hiprig.vehicle.internal.flight.RunObserver;

/** Works out the metrics of one run as it goes. */
public interface Scoring extends RunObserver {
    /** Adds the vehicle's metrics to those of the bench, and leaves out each that had no data. */
    Account finish(Metrics metrics);
}
