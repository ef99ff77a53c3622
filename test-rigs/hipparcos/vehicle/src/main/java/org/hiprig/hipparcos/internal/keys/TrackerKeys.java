package org.hiprig.hipparcos.internal.keys;

import org.hiprig.drivers.internal.Device;
import org.hiprig.scenario.internal.Key;
import org.hiprig.scenario.internal.Key.Trait;
import org.hiprig.scenario.internal.KeyTable;
import org.hiprig.scenario.internal.Span;
import org.hiprig.scenario.internal.Values;
import org.hiprig.sky.internal.Quat;
import org.hiprig.sky.internal.Vec3;

/** The keys of the star tracker. */
public final class TrackerKeys {
    private static final KeyTable TABLE = new KeyTable();
    private static final KeyTable CHANGEABLE = TABLE.with(Trait.CHANGEABLE);

    static final DeviceKeys DEVICE = DeviceKeys.optional(
            TABLE,
            Device.STAR_TRACKER,
            "true",
            "whether the spacecraft has a star tracker; Hipparcos had none, and only the gyroless filter uses it");

    public static final Key<SensorMode> MODE = TABLE.with(Trait.FIXED, Trait.NOT_REPLAYED)
            .choice(
                    "devices.star_tracker.mode",
                    "direct",
                    SensorMode.values(),
                    "whether a streaming star tracker's output is the attitude itself, or an error to add to the simulated attitude");
    public static final Key<Span> CALIBRATION = TABLE.with(Trait.FIXED, Trait.NOT_REPLAYED)
            .add(
                    "devices.star_tracker.calibration",
                    "30s",
                    "",
                    "for how long a star tracker in overlay mode has its own attitude measured at the start of the run",
                    Span::of);
    public static final Key<Quat> MOUNTING = CHANGEABLE.add(
            "devices.star_tracker.mounting_xyzw",
            "[1, 0, 0, 0]",
            "A",
            "the quaternion that turns the star tracker's axes into the body's; the boresight is the tracker's z axis",
            Values::quaternion);
    public static final Key<Double> DELAY_S = CHANGEABLE.number(
            "devices.star_tracker.delay_s", "0.2", 0, 1.06, "A", "the age of an emulated star tracker's reading");
    public static final Key<Vec3> ALIGNMENT = CHANGEABLE.vector(
            "devices.star_tracker.alignment_arcsec",
            "[1, 1, 1]",
            0,
            3600,
            "A",
            "the half-widths of the star tracker's three constant errors of alignment");
    public static final Key<Vec3> CORRELATED = CHANGEABLE.vector(
            "devices.star_tracker.correlated_arcsec",
            "[1, 1, 2]",
            0,
            3600,
            "A",
            "the star tracker's slow error about each of its axes");
    public static final Key<Double> DECORRELATION = CHANGEABLE.number(
            "devices.star_tracker.decorrelation_per_deg",
            "60",
            0,
            1e9,
            "A",
            "how fast the star tracker's slow error changes as its boresight moves (Kc)");
    public static final Key<Vec3> WHITE = CHANGEABLE.vector(
            "devices.star_tracker.white_arcsec",
            "[6, 6, 12]",
            0,
            3600,
            "P",
            "the star tracker's white noise about each of its axes, at rest");
    public static final Key<Vec3> GROWTH = CHANGEABLE.vector(
            "devices.star_tracker.white_growth_per_deg_s",
            "[1, 0.5, 0.1]",
            0,
            1e6,
            "A",
            "the coefficients a1, a2 and a3 by which the star tracker's white noise grows with the rate across its boresight, in deg/s");

    private TrackerKeys() {}
}
