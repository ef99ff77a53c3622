package org.hiprig.obsw.internal.described;

import java.util.Arrays;
import org.hiprig.obsw.internal.described.math.Rotation;

/** All that flight software gives in one cycle. */
public final class Outputs {
    /** Laid out as {@link Inputs#units}. Only the orders to actuators are read. */
    public final double[] units;

    public boolean hasEstimate;
    public final Rotation estimate = new Rotation();

    /** In the order of {@link Description#telemetry}. */
    public final double[] telemetry;

    public Outputs(int unitChannels, int telemetryChannels) {
        units = new double[unitChannels];
        telemetry = new double[telemetryChannels];
    }

    public void clear() {
        Arrays.fill(units, 0);
        Arrays.fill(telemetry, Double.NaN);
        hasEstimate = false;
    }
}
