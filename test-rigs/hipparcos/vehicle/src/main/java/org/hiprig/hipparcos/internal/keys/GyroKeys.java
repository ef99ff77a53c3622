package org.hiprig.hipparcos.internal.keys;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.hiprig.drivers.internal.Device;
import org.hiprig.scenario.internal.Key;
import org.hiprig.scenario.internal.Key.Trait;
import org.hiprig.scenario.internal.KeyTable;
import org.hiprig.scenario.internal.KeyValues;
import org.hiprig.scenario.internal.Span;
import org.hiprig.scenario.internal.Values;
import org.hiprig.sky.internal.Quat;
import org.hiprig.sky.internal.Vec3;

/** The keys of the gyros. */
public final class GyroKeys {
    private static final KeyTable TABLE = new KeyTable();
    private static final KeyTable FIXED = TABLE.with(Trait.FIXED);
    private static final KeyTable CHANGEABLE = TABLE.with(Trait.CHANGEABLE, KeyRole.CALIBRATED_WITH);

    static final DeviceKeys DEVICE = DeviceKeys.declare(TABLE, Device.GYROS);

    public static final Key<SensorMode> MODE = FIXED.with(Trait.NOT_REPLAYED)
            .choice(
                    "devices.gyros.mode",
                    "direct",
                    SensorMode.values(),
                    "whether a streaming gyro's output is the motion itself, or an error to add to the simulated motion");
    public static final Key<List<GyroUnit>> UNITS = FIXED.with(Trait.NOT_REPLAYED)
            .withFilesInside(
                    "devices.gyros.units",
                    "[]",
                    "real gyros that each stand in for one flight gyro",
                    (node, what, above) -> GyroUnit.read(node, what),
                    DeviceFiles.namedInside());
    public static final Key<Span> CALIBRATION = FIXED.add(
            "devices.gyros.calibration",
            "10s",
            "",
            "for how long a gyro in overlay mode has its offset measured before the run",
            Span::of);
    public static final Key<Vec3> OFFSET = FIXED.vector(
            "devices.gyros.offset_arcsec_s",
            "",
            -1e5,
            1e5,
            "",
            "a streaming gyro's constant offset, to take off; it replaces the calibration");
    public static final Key<Quat> MOUNTING = FIXED.add(
            "devices.gyros.mounting_xyzw",
            "[0, 0, 0, 1]",
            "",
            "the quaternion that turns a streaming gyro's axes into the body's",
            Values::quaternion);
    public static final Key<Double> CLOCK_PPM = FIXED.number(
            "devices.gyros.clock_error_ppm", "0", -1e4, 1e4, "", "how fast an emulated streaming gyro's clock runs");
    public static final Key<Double> ARW = TABLE.deriving(
            CHANGEABLE.number(
                    "devices.gyros.arw_arcsec_sqrt_s",
                    "0.02",
                    0,
                    1000,
                    "P",
                    "the angle random walk of an emulated gyro; with a commercial unit's protocol, by default that of its class"),
            GyroKeys::dataSheetArw);
    public static final Key<Double> DRIFT_WALK = CHANGEABLE.number(
            "devices.gyros.drift_walk_arcsec_s_sqrt_s",
            "6.3e-5",
            0,
            10,
            "P",
            "the random walk of an emulated gyro's drift");
    public static final Key<Double> STEP = CHANGEABLE.number(
            "devices.gyros.step_arcsec",
            "0.0324",
            0,
            100,
            "P",
            "the resolution of an emulated gyro; what is left over goes into the next sample");
    public static final Key<Double> MIN_DRIFT = FIXED.with(KeyRole.CALIBRATED_WITH)
            .number(
                    "devices.gyros.min_drift_arcsec_s",
                    "0.005",
                    0,
                    1000,
                    "P",
                    "the smallest size of the drift, of either sign, with which an emulated gyro starts");
    public static final Key<Double> MAX_DRIFT = FIXED.with(KeyRole.CALIBRATED_WITH)
            .number(
                    "devices.gyros.max_drift_arcsec_s",
                    "0.035",
                    0,
                    1000,
                    "P",
                    "the largest size of the drift, of either sign, with which an emulated gyro starts");

    public static final Key<Double> SCALE_ERROR = CHANGEABLE.number(
            "devices.gyros.scale_error_percent",
            "",
            0,
            25,
            "A",
            "standard deviation of each gyro's fixed scale error; by default the world's");
    public static final Key<Double> MISALIGNMENT = CHANGEABLE.number(
            "devices.gyros.misalignment_arcsec",
            "",
            0,
            1e4,
            "A",
            "standard deviation of the tilt of each gyro's input axis, in each of two directions; by default the world's");
    public static final Key<Double> RANGE = CHANGEABLE.number(
            "devices.gyros.range_arcsec_s",
            "",
            1,
            1e7,
            "A",
            "the fastest rate that a gyro can read; by default the world's. A real gyro that reads this much is saturated");

    private GyroKeys() {}

    private static Optional<String> dataSheetArw(KeyValues values) {
        return Optional.ofNullable(
                Map.of("stim300", "9", "kvh1750", "0.72", "vectornav", "13", "xsens", "25", "microstrain", "18")
                        .get(values.get(DEVICE.protocol()).toLowerCase(Locale.ROOT)));
    }
}
