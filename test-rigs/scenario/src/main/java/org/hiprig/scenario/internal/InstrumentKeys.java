package org.hiprig.scenario.internal;

import org.hiprig.drivers.internal.Device;
import org.hiprig.scenario.internal.Key.Trait;

/** The keys of the astrometric instrument. */
public final class InstrumentKeys {
    private static final KeyTable TABLE = new KeyTable();
    private static final KeyTable FIXED = TABLE.with(Trait.FIXED);

    static final DeviceKeys DEVICE = DeviceKeys.optional(
            TABLE, Device.INSTRUMENT, "false", "an instrument like DIVA's, for the gyroless filter");

    public static final Key<Double> BASIC_ANGLE_DEG =
            FIXED.number("devices.instrument.basic_angle_deg", "100", 0, 180, "A", "between its two fields");
    public static final Key<Double> INTERVAL_S =
            FIXED.number("devices.instrument.interval_s", "8", 2.2, 1e4, "P", "from star to star in each field");
    public static final Key<Double> ALONG =
            FIXED.number("devices.instrument.along_arcsec", "0.036", 0, 3600, "P", "noise along the scan");
    public static final Key<Double> ACROSS =
            FIXED.number("devices.instrument.across_arcsec", "0.89", 0, 3600, "P", "and across it");

    private InstrumentKeys() {}
}
