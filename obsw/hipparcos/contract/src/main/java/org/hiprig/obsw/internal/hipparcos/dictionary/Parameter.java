package org.hiprig.obsw.internal.hipparcos.dictionary;

import java.util.List;
import java.util.Locale;
import org.hiprig.obsw.internal.contract.Coded;
import org.hiprig.obsw.internal.contract.Field;
import org.hiprig.obsw.internal.contract.WireType;

/** The on-board parameters. */
public enum Parameter implements Coded {
    EXTENDED_GATE_ARCSEC(0, published(30, "arcsec").within(0.1, 600), "half-width of the extended gate"),
    NARROW_GATE_ARCSEC(1, published(10, "arcsec").within(0.1, 600), "half-width of the narrow gate"),
    MAGNITUDE_GATE_MAG(
            2, assumed(0.5, "mag").within(0.01, 30), "largest brightness difference between a transit and its star"),
    BRIGHT_LIMIT_MAG(3, assumed(7.5, "mag").within(-2, 15), "transits up to this VT take the bright gains"),
    BAND_ARCMIN(
            4,
            assumed(10, "arcmin").within(0.5, 120),
            "half-width of the band in which the controller keeps each error angle"),
    TRIGGER_FRACTION(
            5,
            assumed(0.9, "").within(0.1, 1),
            "the share of the control band at which an axis that is moving outward calls for a firing"),
    RETURN_TIME_S(
            6,
            assumed(600, "s").within(10, 10_000),
            "the time in which a firing aims to bring each error angle back to zero"),
    RATE_LIMIT_ARCSEC_S(
            7,
            derived(3, "arcsec/s").within(0.5, 1000),
            "the rate of an error angle that causes a firing; the default is just under 2 % of the scan rate"),
    RATE_AVERAGE_CYCLES(
            8, assumed(4, "cycles").wholeWithin(1, 1000), "cycles over which the controller averages rates"),
    THRUSTER_XY_ARCSEC_S2(
            9, published(9, "arcsec/s2").within(0.1, 1000), "acceleration expected of the x and y thrusters"),
    THRUSTER_Z_ARCSEC_S2(
            10, published(9, "arcsec/s2").within(0.1, 1000), "acceleration expected of the z thrusters (Taz)"),
    MIN_ON_TIME_RTC(11, assumed(4, "rtc").wholeWithin(1, 80), "the shortest firing; a shorter one is dropped"),
    MAX_ON_TIME_RTC(12, assumed(40, "rtc").wholeWithin(1, 80), "the longest firing in one cycle"),
    Z_ON_TIME_LIMIT_RTC(
            13,
            assumed(2000, "rtc").wholeWithin(0, 1_000_000),
            "the limit on the sums of +z and of -z on-time, past which z firings stop"),
    ON_TIME_RESET_CYCLES(
            14,
            published(36_000, "cycles").wholeWithin(1, 2e9),
            "the number of cycles after which the sums of z on-time restart; the default is one orbit"),
    INERTIA_X_KG_M2(
            15,
            assumed(555, "kg m2").within(1e-6, 1e9),
            "the moment of inertia about x that the gyroless filter assumes; the default is 2.4 % too high"),
    INERTIA_Y_KG_M2(
            16,
            assumed(605, "kg m2").within(1e-6, 1e9),
            "the moment of inertia about y that the gyroless filter assumes; the default is 1.9 % too low"),
    INERTIA_Z_KG_M2(
            17,
            assumed(508, "kg m2").within(1e-6, 1e9),
            "the moment of inertia about z that the gyroless filter assumes; the default is 2.6 % too high"),
    TORQUE_WALK_XY_ARCSEC_S2_SQRT_S(
            18,
            assumed(6e-5, "arcsec/s2/sqrt(s)").within(0, 100),
            "how fast the gyroless filter lets the unmodelled acceleration about x and y wander"),
    TORQUE_WALK_Z_ARCSEC_S2_SQRT_S(
            19,
            assumed(2e-5, "arcsec/s2/sqrt(s)").within(0, 100),
            "how fast the gyroless filter lets the unmodelled acceleration about z wander"),
    THRUSTER_ERROR_PERCENT(
            20, assumed(4, "%").within(0, 100), "the error that the gyroless filter allows for in each firing"),
    OUTLIER_SIGMAS(
            21,
            assumed(5, "").within(1, 100),
            "how many standard deviations from its prediction a measurement may lie before the gyroless filter refuses it"),
    TRANSIT_NOISE_ARCSEC(
            22,
            assumed(0.4, "arcsec").within(1e-4, 3600),
            "the noise that the gyroless filter expects of a transit of the vertical slits"),
    TRACKER_WHITE_ACROSS_ARCSEC(
            23,
            published(6, "arcsec").within(1e-4, 3600),
            "the white noise that the gyroless filter expects of the star tracker, across its boresight"),
    TRACKER_WHITE_ABOUT_ARCSEC(
            24,
            published(12, "arcsec").within(1e-4, 3600),
            "the white noise that the gyroless filter expects of the star tracker, about its boresight"),
    TRACKER_BIAS_ARCSEC(
            25,
            assumed(1, "arcsec").within(0, 3600),
            "the constant error of the star tracker that the gyroless filter allows for"),
    TRACKER_CORRELATED_ACROSS_ARCSEC(
            26,
            assumed(1, "arcsec").within(0, 3600),
            "the slow error that the gyroless filter expects of the star tracker, across its boresight"),
    TRACKER_CORRELATED_ABOUT_ARCSEC(
            27,
            assumed(2, "arcsec").within(0, 3600),
            "the slow error that the gyroless filter expects of the star tracker, about its boresight"),
    TRACKER_DECORRELATION_PER_DEG(
            28,
            assumed(60, "1/deg").within(0, 1e9),
            "how fast the gyroless filter expects the star tracker's slow error to change as the boresight moves (Kc)"),
    INSTRUMENT_ALONG_ARCSEC(
            29,
            published(0.036, "arcsec").within(1e-4, 3600),
            "the noise that the gyroless filter expects of the instrument, along the scan"),
    INSTRUMENT_ACROSS_ARCSEC(
            30,
            published(0.89, "arcsec").within(1e-4, 3600),
            "the noise that the gyroless filter expects of the instrument, across the scan"),
    TRACKER_RESTART_ARCSEC(
            31,
            assumed(0, "arcsec").within(0, 648_000),
            "how far the filter in control may stray from a gyroless monitor, beyond the monitor's own uncertainty, before it restarts from the monitor; 0 for never");

    /** In the order of their codes. */
    public static final List<Parameter> ALL = Coded.byCode(values());

    private final int code;
    private final Field field;
    private final char origin;

    Parameter(int code, Range range, String meaning) {
        this.code = code;
        field = Field.number(
                        name().toLowerCase(Locale.ROOT), range.type, range.initial.unit, range.min, range.max, meaning)
                .orElse(range.initial.value);
        origin = range.initial.origin;
    }

    /** The value at power-up, and where it comes from. */
    private record Initial(double value, String unit, char origin) {
        Range within(double min, double max) {
            return new Range(this, WireType.F64, min, max);
        }

        Range wholeWithin(double min, double max) {
            return new Range(this, WireType.U32, min, max);
        }
    }

    private record Range(Initial initial, WireType type, double min, double max) {}

    private static Initial published(double value, String unit) {
        return new Initial(value, unit, 'P');
    }

    private static Initial derived(double value, String unit) {
        return new Initial(value, unit, 'D');
    }

    private static Initial assumed(double value, String unit) {
        return new Initial(value, unit, 'A');
    }

    /** Name, unit and range; the fallback is the value at power-up. */
    public Field field() {
        return field;
    }

    /** Of its value at power-up: P published, D derived from published figures, A assumed. */
    public char origin() {
        return origin;
    }

    /** The one that holds the acceleration expected about a body axis, from 0 for x. */
    public static Parameter ofThruster(int axis) {
        return axis == 2 ? THRUSTER_Z_ARCSEC_S2 : THRUSTER_XY_ARCSEC_S2;
    }

    @Override
    public int code() {
        return code;
    }
}
