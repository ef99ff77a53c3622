package org.hiprig.scenario.internal;

import org.hiprig.drivers.internal.Device;
import org.hiprig.scenario.internal.Key.Trait;
import org.hiprig.scenario.internal.text.Values;
import org.hiprig.sky.internal.Quat;
import org.hiprig.sky.internal.Vec3;

/** The keys of the star tracker. */
public final class TrackerKeys {
    private static final KeyTable TABLE = new KeyTable();
    private static final KeyTable CHANGEABLE = TABLE.with(Trait.CHANGEABLE);

    static final DeviceKeys DEVICE = DeviceKeys.optional(
            TABLE, Device.STAR_TRACKER, "true", "Hipparcos had none; only the gyroless filter uses it");

    public static final Key<SensorMode> MODE = TABLE.with(Trait.FIXED, Trait.NOT_REPLAYED)
            .choice("devices.star_tracker.mode", "direct", SensorMode.values(), "what a streaming tracker measures");
    public static final Key<Span> CALIBRATION = TABLE.with(Trait.FIXED, Trait.NOT_REPLAYED)
            .add(
                    "devices.star_tracker.calibration",
                    "30s",
                    "",
                    "overlay: for how long the run first measures the unit's own attitude",
                    Span::of);
    public static final Key<Quat> MOUNTING = CHANGEABLE.add(
            "devices.star_tracker.mounting_xyzw",
            "[1, 0, 0, 0]",
            "A",
            "tracker to body; its boresight is its z axis",
            Values::quaternion);
    public static final Key<Double> DELAY_S =
            CHANGEABLE.number("devices.star_tracker.delay_s", "0.2", 0, 1.06, "A", "age of a reading");
    public static final Key<Vec3> ALIGNMENT = CHANGEABLE.vector(
            "devices.star_tracker.alignment_arcsec",
            "[1, 1, 1]",
            0,
            3600,
            "A",
            "half-widths of the three alignment errors");
    public static final Key<Vec3> CORRELATED = CHANGEABLE.vector(
            "devices.star_tracker.correlated_arcsec",
            "[1, 1, 2]",
            0,
            3600,
            "A",
            "correlated error about each tracker axis");
    public static final Key<Double> DECORRELATION = CHANGEABLE.number(
            "devices.star_tracker.decorrelation_per_deg",
            "60",
            0,
            1e9,
            "A",
            "Kc: how fast that error is renewed as the boresight moves");
    public static final Key<Vec3> WHITE = CHANGEABLE.vector(
            "devices.star_tracker.white_arcsec",
            "[6, 6, 12]",
            0,
            3600,
            "P",
            "white noise about each tracker axis, at rest");
    public static final Key<Vec3> GROWTH = CHANGEABLE.vector(
            "devices.star_tracker.white_growth_per_deg_s",
            "[1, 0.5, 0.1]",
            0,
            1e6,
            "A",
            "a1, a2, a3: its growth with the rate across the boresight in deg/s");

    private TrackerKeys() {}
}
