package org.hiprig.obsw.internal.hipparcos;

import org.hiprig.obsw.internal.contract.Packets;

/** What one cycle puts out. Each step overwrites it. */
public final class CycleOutputs {
    private final Firing firing = new Firing();
    /** Room for two events for each telecommand received or queued, with every transit and spy record beside them. */
    private final Packets telemetry = new Packets(512, 32 * 1024);

    /** The on-times to start at once. */
    public Firing firing() {
        return firing;
    }

    /** The cycle's packets; housekeeping comes last. */
    public Packets telemetry() {
        return telemetry;
    }
}
