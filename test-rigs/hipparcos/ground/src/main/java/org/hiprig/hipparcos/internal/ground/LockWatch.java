package org.hiprig.hipparcos.internal.ground;

import org.hiprig.obsw.internal.hipparcos.packets.TelemetryPacket;

/** Tells from telemetry alone whether the filter in control still finds its stars. */
public interface LockWatch {
    /** How sure it is of lock, by the stars since its last doubt or restart. */
    enum Certainty {
        /** Too little to go by, but reason to wait for more. */
        PROMISING,
        CONFIRMED,
        STEADY,
        SETTLED
    }

    void follow(TelemetryPacket packet);

    boolean isLost();

    boolean reaches(Certainty certainty);

    void restart();
}
