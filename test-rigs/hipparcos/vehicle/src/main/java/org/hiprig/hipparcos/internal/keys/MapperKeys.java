package org.hiprig.hipparcos.internal.keys;

import org.hiprig.drivers.internal.Device;
import org.hiprig.scenario.internal.Key;
import org.hiprig.scenario.internal.Key.Trait;
import org.hiprig.scenario.internal.KeyTable;

/** The keys of the star mapper. */
public final class MapperKeys {
    private static final KeyTable TABLE = new KeyTable();
    private static final KeyTable FIXED = TABLE.with(Trait.FIXED);
    private static final KeyTable CHANGEABLE = TABLE.with(Trait.CHANGEABLE, KeyRole.CALIBRATED_WITH);

    static final DeviceKeys DEVICE = DeviceKeys.declare(TABLE, Device.STAR_MAPPER);

    public static final Key<Boolean> FROM_COUNTS = FIXED.flag(
            "devices.star_mapper.from_counts",
            "false",
            "whether a star mapper with the hiprig protocol has its transits found in its raw counts");
    public static final Key<Double> PEAK = CHANGEABLE.number(
            "devices.star_mapper.peak_counts",
            "6",
            0.01,
            1e4,
            "A",
            "the photon counts in one sample of the star mapper at the peak of a star of magnitude 9");
    public static final Key<Double> DARK = CHANGEABLE.number(
            "devices.star_mapper.dark_counts",
            "3",
            0,
            1e4,
            "A",
            "the background counts in one sample of the star mapper, outside the radiation belts");
    public static final Key<Double> BLIND_KM = CHANGEABLE.number(
            "devices.star_mapper.blind_below_km",
            "6000",
            -1e5,
            1e5,
            "A",
            "the altitude below which the radiation belts blind the star mapper");
    public static final Key<Double> SPIKES = CHANGEABLE.number(
            "devices.star_mapper.spikes_per_s",
            "0.02",
            0,
            20,
            "A",
            "the rate of false transits outside the radiation belts");
    public static final Key<Double> SHUTTER_MARGIN_DEG = CHANGEABLE.number(
            "devices.star_mapper.shutter_margin_deg",
            "3",
            0,
            60,
            "A",
            "how near to a field of view the Earth's limb or the Moon may come before the shutters close");

    public static final Key<Double> BASIC_ANGLE_ERROR = CHANGEABLE.number(
            "devices.star_mapper.basic_angle_error_arcsec",
            "",
            -600,
            600,
            "A",
            "the real angle between the two fields of view, less 58 deg; by default drawn for the world");
    public static final Key<Double> GRID_ROTATION = CHANGEABLE.number(
            "devices.star_mapper.grid_rotation_arcmin",
            "",
            -60,
            60,
            "A",
            "how far the star mapper's slits are turned about each field's centre; by default drawn for the world");
    public static final Key<Double> THERMAL_DRIFT = CHANGEABLE.number(
            "devices.star_mapper.thermal_drift_arcsec",
            "",
            0,
            10,
            "A",
            "amplitude of the slow swing of the basic angle and of the slits' ends; by default the world's");
    public static final Key<Double> THERMAL_PERIOD_H = CHANGEABLE.number(
            "devices.star_mapper.thermal_period_h",
            "24",
            1,
            1e5,
            "A",
            "the period of the thermal swing of the star mapper's alignment");

    public static final Key<Boolean> COUNTS = TABLE.with(Trait.WHOLE_RUN, Trait.NOT_REPLAYED)
            .flag(
                    "output.counts",
                    "false",
                    "whether to read the raw counts all the time, and write counts.csv: 30 MB an hour");

    private MapperKeys() {}
}
