package org.hiprig.drivers.internal.protocols;

import java.util.Map;
import org.hiprig.drivers.Protocol;

/** A protocol that can also be spoken, so that a bench can be rehearsed with no hardware. */
public interface Emulable extends Protocol {
    /** Makes the frames of a three-axis gyro, one after another. */
    interface GyroEncoder {
        double rateHz();

        /** Tells it that its clock runs fast by this factor. A rate that it sends is still one for each true second. */
        default void clockRunsFast(double factor) {}

        /** The next frame, from the angles in radians that the unit has accumulated since it was switched on. */
        byte[] frame(double[] accumulated);
    }

    /** Takes the same settings as the decoder. */
    GyroEncoder gyroEncoder(Map<String, String> settings);
}
