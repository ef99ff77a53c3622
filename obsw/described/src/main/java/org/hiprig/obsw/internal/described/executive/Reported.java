package org.hiprig.obsw.internal.described.executive;

import java.util.Locale;

/** The telemetry that the built-in software can send. It sends each that the description names. */
public enum Reported {
    MODE("int32", "what the software is doing: 0 is off, 1 detumbling and 2 pointing"),
    WHEEL_LOAD_PERCENT("float64", "the largest share of its greatest momentum that a wheel in use holds"),
    WHEELS_FAILED(
            "int32",
            "a bit for each wheel that the software has given up, in the order of the units and from the lowest"),
    ATTITUDE_SIGMA_DEG("float32", "how uncertain the filter holds its attitude to be, over all three axes"),
    GYRO_BIAS_X_DEG_H("float32", "the estimated bias of the gyro in use about the body's x axis"),
    GYRO_BIAS_Y_DEG_H("float32", "the same about y"),
    GYRO_BIAS_Z_DEG_H("float32", "the same about z");

    private final String type;
    private final String meaning;

    Reported(String type, String meaning) {
        this.type = type;
        this.meaning = meaning;
    }

    /** Its name in a scenario. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The type that a scenario gives it by default. */
    public String type() {
        return type;
    }

    public String meaning() {
        return meaning;
    }
}
