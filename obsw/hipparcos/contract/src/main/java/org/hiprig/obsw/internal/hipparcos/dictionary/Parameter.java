package org.hiprig.obsw.internal.hipparcos.dictionary;

import static org.hiprig.obsw.internal.contract.WireType.F64;
import static org.hiprig.obsw.internal.contract.WireType.U32;

import java.util.List;
import java.util.Locale;
import org.hiprig.obsw.internal.contract.Coded;
import org.hiprig.obsw.internal.contract.Field;
import org.hiprig.obsw.internal.contract.WireType;

/** The on-board parameters. Origin: P published, D derived from published figures, A assumed. */
public enum Parameter implements Coded {
    EXTENDED_GATE_ARCSEC(0, F64, "arcsec", 0.1, 600, 30, 'P', "half-width of the extended gate"),
    NARROW_GATE_ARCSEC(1, F64, "arcsec", 0.1, 600, 10, 'P', "half-width of the narrow gate"),
    MAGNITUDE_GATE_MAG(
            2, F64, "mag", 0.01, 30, 0.5, 'A', "largest brightness difference between a transit and its star"),
    BRIGHT_LIMIT_MAG(3, F64, "mag", -2, 15, 7.5, 'A', "transits up to this VT take the bright gains"),
    BAND_ARCMIN(
            4,
            F64,
            "arcmin",
            0.5,
            120,
            10,
            'A',
            "half-width of the band in which the controller keeps each error angle"),
    TRIGGER_FRACTION(
            5,
            F64,
            "",
            0.1,
            1,
            0.9,
            'A',
            "the share of the control band at which an axis that is moving outward calls for a firing"),
    RETURN_TIME_S(
            6,
            F64,
            "s",
            10,
            10_000,
            600,
            'A',
            "the time in which a firing aims to bring each error angle back to zero"),
    RATE_LIMIT_ARCSEC_S(
            7,
            F64,
            "arcsec/s",
            0.5,
            1000,
            3,
            'D',
            "the rate of an error angle that causes a firing; the default is just under 2 % of the scan rate"),
    RATE_AVERAGE_CYCLES(8, U32, "cycles", 1, 1000, 4, 'A', "cycles over which the controller averages rates"),
    THRUSTER_XY_ARCSEC_S2(9, F64, "arcsec/s2", 0.1, 1000, 9, 'P', "acceleration expected of the x and y thrusters"),
    THRUSTER_Z_ARCSEC_S2(10, F64, "arcsec/s2", 0.1, 1000, 9, 'P', "acceleration expected of the z thrusters (Taz)"),
    MIN_ON_TIME_RTC(11, U32, "rtc", 1, 80, 4, 'A', "the shortest firing; a shorter one is dropped"),
    MAX_ON_TIME_RTC(12, U32, "rtc", 1, 80, 40, 'A', "the longest firing in one cycle"),
    Z_ON_TIME_LIMIT_RTC(
            13,
            U32,
            "rtc",
            0,
            1_000_000,
            2000,
            'A',
            "the limit on the sums of +z and of -z on-time, past which z firings stop"),
    ON_TIME_RESET_CYCLES(
            14,
            U32,
            "cycles",
            1,
            2e9,
            36_000,
            'P',
            "the number of cycles after which the sums of z on-time restart; the default is one orbit"),
    INERTIA_X_KG_M2(
            15,
            F64,
            "kg m2",
            1e-6,
            1e9,
            555,
            'A',
            "the moment of inertia about x that the gyroless filter assumes; the default is 2.4 % too high"),
    INERTIA_Y_KG_M2(
            16,
            F64,
            "kg m2",
            1e-6,
            1e9,
            605,
            'A',
            "the moment of inertia about y that the gyroless filter assumes; the default is 1.9 % too low"),
    INERTIA_Z_KG_M2(
            17,
            F64,
            "kg m2",
            1e-6,
            1e9,
            508,
            'A',
            "the moment of inertia about z that the gyroless filter assumes; the default is 2.6 % too high"),
    TORQUE_WALK_XY_ARCSEC_S2_SQRT_S(
            18,
            F64,
            "arcsec/s2/sqrt(s)",
            0,
            100,
            6e-5,
            'A',
            "how fast the gyroless filter lets the unmodelled acceleration about x and y wander"),
    TORQUE_WALK_Z_ARCSEC_S2_SQRT_S(
            19,
            F64,
            "arcsec/s2/sqrt(s)",
            0,
            100,
            2e-5,
            'A',
            "how fast the gyroless filter lets the unmodelled acceleration about z wander"),
    THRUSTER_ERROR_PERCENT(
            20, F64, "%", 0, 100, 4, 'A', "the error that the gyroless filter allows for in each firing"),
    OUTLIER_SIGMAS(
            21,
            F64,
            "",
            1,
            100,
            5,
            'A',
            "how many standard deviations from its prediction a measurement may lie before the gyroless filter refuses it"),
    TRANSIT_NOISE_ARCSEC(
            22,
            F64,
            "arcsec",
            1e-4,
            3600,
            0.4,
            'A',
            "the noise that the gyroless filter expects of a transit of the vertical slits"),
    TRACKER_WHITE_ACROSS_ARCSEC(
            23,
            F64,
            "arcsec",
            1e-4,
            3600,
            6,
            'P',
            "the white noise that the gyroless filter expects of the star tracker, across its boresight"),
    TRACKER_WHITE_ABOUT_ARCSEC(
            24,
            F64,
            "arcsec",
            1e-4,
            3600,
            12,
            'P',
            "the white noise that the gyroless filter expects of the star tracker, about its boresight"),
    TRACKER_BIAS_ARCSEC(
            25,
            F64,
            "arcsec",
            0,
            3600,
            1,
            'A',
            "the constant error of the star tracker that the gyroless filter allows for"),
    TRACKER_CORRELATED_ACROSS_ARCSEC(
            26,
            F64,
            "arcsec",
            0,
            3600,
            1,
            'A',
            "the slow error that the gyroless filter expects of the star tracker, across its boresight"),
    TRACKER_CORRELATED_ABOUT_ARCSEC(
            27,
            F64,
            "arcsec",
            0,
            3600,
            2,
            'A',
            "the slow error that the gyroless filter expects of the star tracker, about its boresight"),
    TRACKER_DECORRELATION_PER_DEG(
            28,
            F64,
            "1/deg",
            0,
            1e9,
            60,
            'A',
            "how fast the gyroless filter expects the star tracker's slow error to change as the boresight moves (Kc)"),
    INSTRUMENT_ALONG_ARCSEC(
            29,
            F64,
            "arcsec",
            1e-4,
            3600,
            0.036,
            'P',
            "the noise that the gyroless filter expects of the instrument, along the scan"),
    INSTRUMENT_ACROSS_ARCSEC(
            30,
            F64,
            "arcsec",
            1e-4,
            3600,
            0.89,
            'P',
            "the noise that the gyroless filter expects of the instrument, across the scan"),
    TRACKER_RESTART_ARCSEC(
            31,
            F64,
            "arcsec",
            0,
            648_000,
            0,
            'A',
            "how far the filter in control may stray from a gyroless monitor, beyond the monitor's own uncertainty, before it restarts from the monitor; 0 for never");

    /** In the order of their codes. */
    public static final List<Parameter> ALL = Coded.byCode(values());

    private final int code;
    private final Field field;
    private final char origin;

    Parameter(
            int code, WireType type, String unit, double min, double max, double initial, char origin, String meaning) {
        this.code = code;
        field = Field.number(name().toLowerCase(Locale.ROOT), type, unit, min, max, meaning)
                .orElse(initial);
        this.origin = origin;
    }

    /** Name, unit and range; the fallback is the value at power-up. */
    public Field field() {
        return field;
    }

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
