package org.hiprig.drivers.internal.protocols;

import java.util.Map;

/** A protocol whose frames are named numbers, and which so serves any streaming sensor. */
public interface ColumnProtocol extends Emulable {
    Columns columns(Map<String, String> settings);

    ColumnEncoder encoder(Map<String, String> settings);

    @Override
    default GyroEncoder gyroEncoder(Map<String, String> settings) {
        return encoder(settings);
    }
}
