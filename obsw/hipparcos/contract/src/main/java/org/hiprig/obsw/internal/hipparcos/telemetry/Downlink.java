package org.hiprig.obsw.internal.hipparcos.telemetry;

/** The switch for the star mapper's raw counts. They go down beside the telemetry, and never pass through this software. */
public final class Downlink {
    private boolean rawMapper;

    public void setRawMapper(boolean on) {
        rawMapper = on;
    }

    public boolean rawMapper() {
        return rawMapper;
    }
}
