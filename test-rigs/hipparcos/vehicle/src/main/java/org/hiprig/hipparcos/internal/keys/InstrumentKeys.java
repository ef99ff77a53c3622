package org.hiprig.hipparcos.internal.keys;

import org.hiprig.drivers.internal.Device;
import org.hiprig.scenario.internal.Key;
import org.hiprig.scenario.internal.Key.Trait;
import org.hiprig.scenario.internal.KeyTable;

/** The keys of the astrometric instrument. */
public final class InstrumentKeys {
    private static final KeyTable TABLE = new KeyTable();
    private static final KeyTable FIXED = TABLE.with(Trait.FIXED);

    static final DeviceKeys DEVICE = DeviceKeys.optional(
            TABLE,
            Device.INSTRUMENT,
            "false",
            "whether the spacecraft has an astrometric instrument like that of the DIVA study, for the gyroless filter");

    public static final Key<Double> BASIC_ANGLE_DEG = FIXED.number(
            "devices.instrument.basic_angle_deg",
            "100",
            0,
            180,
            "A",
            "the angle between the instrument's two fields of view");
    public static final Key<Double> INTERVAL_S = FIXED.number(
            "devices.instrument.interval_s",
            "8",
            2.2,
            1e4,
            "P",
            "the time from one star to the next in each of the instrument's fields");
    public static final Key<Double> ALONG = FIXED.number(
            "devices.instrument.along_arcsec", "0.036", 0, 3600, "P", "the instrument's noise along the scan");
    public static final Key<Double> ACROSS = FIXED.number(
            "devices.instrument.across_arcsec", "0.89", 0, 3600, "P", "the instrument's noise across the scan");

    private InstrumentKeys() {}
}
