package org.hiprig.hipparcos.internal.spacecraft.devices;

import org.hiprig.drivers.internal.samples.TimedSample;
import org.hiprig.hipparcos.internal.spacecraft.dynamics.Motion;
import org.hiprig.sky.internal.Surroundings;

/** A sensor that looks at each cycle's motion once, and that a spacecraft may lack. */
public interface TimedSensor {
    /** The figures of one. Equal figures make the same sensor. */
    interface Design {
        TimedSensor build(ActiveFaults faults, long seed);

        /** What it gives at the start, when it has seen nothing. */
        TimedSample firstSample();
    }

    /** The sample of the cycle that has just ended. */
    TimedSample observe(long cycle, Motion motion, Surroundings around);
}
