package org.hiprig.obsw.internal.described;

import org.hiprig.obsw.internal.contract.FlightSoftware;

/** Flight software for a spacecraft that a scenario describes. */
public interface DescribedSoftware extends FlightSoftware {
    /** Runs one cycle. On entry the orders are zero, there is no estimate, and the telemetry is NaN. */
    void step(Inputs in, Outputs out);
}
