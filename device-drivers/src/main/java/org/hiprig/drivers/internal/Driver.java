package org.hiprig.drivers.internal;

import org.hiprig.bridge.internal.Link;
import org.hiprig.bridge.internal.Receiver;
import org.hiprig.obsw.internal.SensorInputs;

/** The flight software's end of one link. */
public interface Driver extends Receiver {
    /** Asks for a cycle's samples, if the protocol has to ask and they have not come. */
    void request(long cycle, Link link);

    /** Whether all that the cycle expects of this link has come. */
    boolean hasSamples(long cycle);

    /** Hands over what has come for the cycle. What has not stays marked as missing. */
    void deliver(long cycle, SensorInputs inputs);

    FrameCounts counts();
}
