package org.hiprig.hipparcos.internal.wiring;

import org.hiprig.drivers.internal.frames.FrameResponder;

/** Devices that stand at one cycle and can move on to the next. */
public interface ServedDevices extends FrameResponder.Backend {
    long cycle();

    void step();
}
