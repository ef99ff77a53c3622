package org.hiprig.obsw.internal.dictionary;

import static org.hiprig.obsw.internal.dictionary.WireType.F64;
import static org.hiprig.obsw.internal.dictionary.WireType.U32;

import java.util.List;
import java.util.Locale;

/** The on-board parameters. Origin: P published, D derived from published figures, A assumed. */
public enum Parameter implements Coded {
    EXTENDED_GATE_ARCSEC(0, F64, "arcsec", 0.1, 600, 30, 'P', "half-width of the extended gate"),
    NARROW_GATE_ARCSEC(1, F64, "arcsec", 0.1, 600, 10, 'P', "half-width of the narrow gate"),
    MAGNITUDE_GATE_MAG(
            2, F64, "mag", 0.01, 30, 0.5, 'A', "largest brightness difference between a transit and its star"),
    BRIGHT_LIMIT_MAG(3, F64, "mag", -2, 15, 7.5, 'A', "transits up to this VT take the bright gains"),
    BAND_ARCMIN(4, F64, "arcmin", 0.5, 120, 10, 'A', "control band, each way on each axis"),
    TRIGGER_FRACTION(5, F64, "", 0.1, 1, 0.9, 'A', "share of the band at which an outbound axis fires"),
    RETURN_TIME_S(6, F64, "s", 10, 10_000, 600, 'A', "a firing aims each axis to reach the centre in this time"),
    RATE_LIMIT_ARCSEC_S(
            7, F64, "arcsec/s", 0.5, 1000, 3, 'D', "error rate that causes a firing; just under 2 % of the scan"),
    RATE_AVERAGE_CYCLES(8, U32, "cycles", 1, 1000, 4, 'A', "cycles over which the controller averages rates"),
    THRUSTER_XY_ARCSEC_S2(9, F64, "arcsec/s2", 0.1, 1000, 9, 'P', "acceleration expected of the x and y thrusters"),
    THRUSTER_Z_ARCSEC_S2(10, F64, "arcsec/s2", 0.1, 1000, 9, 'P', "acceleration expected of the z thrusters (Taz)"),
    MIN_ON_TIME_RTC(11, U32, "rtc", 1, 80, 4, 'A', "shortest firing"),
    MAX_ON_TIME_RTC(12, U32, "rtc", 1, 80, 40, 'A', "longest firing in one cycle"),
    Z_ON_TIME_LIMIT_RTC(
            13, U32, "rtc", 0, 1_000_000, 2000, 'A', "z firings stop once the +z or the -z sum passes this"),
    ON_TIME_RESET_CYCLES(
            14, U32, "cycles", 1, 2e9, 36_000, 'P', "the z sums restart after this many cycles: one orbit"),
    INERTIA_X_KG_M2(
            15,
            F64,
            "kg m2",
            1e-6,
            1e9,
            555,
            'A',
            "the gyroless filter's moment of inertia; 2.4 % over the reference's"),
    INERTIA_Y_KG_M2(16, F64, "kg m2", 1e-6, 1e9, 605, 'A', "about y; 1.9 % under"),
    INERTIA_Z_KG_M2(17, F64, "kg m2", 1e-6, 1e9, 508, 'A', "about z; 2.6 % over"),
    TORQUE_WALK_XY_ARCSEC_S2_SQRT_S(
            18,
            F64,
            "arcsec/s2/sqrt(s)",
            0,
            100,
            6e-5,
            'A',
            "how fast it lets the unmodelled acceleration about x and y wander"),
    TORQUE_WALK_Z_ARCSEC_S2_SQRT_S(19, F64, "arcsec/s2/sqrt(s)", 0, 100, 2e-5, 'A', "the same about z"),
    THRUSTER_ERROR_PERCENT(20, F64, "%", 0, 100, 4, 'A', "the error that it allows a firing"),
    OUTLIER_SIGMAS(21, F64, "", 1, 100, 5, 'A', "it refuses a measurement this far from its prediction"),
    TRANSIT_NOISE_ARCSEC(22, F64, "arcsec", 1e-4, 3600, 0.4, 'A', "the noise that it expects of a vertical transit"),
    TRACKER_WHITE_ACROSS_ARCSEC(23, F64, "arcsec", 1e-4, 3600, 6, 'P', "of the tracker, across its boresight"),
    TRACKER_WHITE_ABOUT_ARCSEC(24, F64, "arcsec", 1e-4, 3600, 12, 'P', "and about it"),
    TRACKER_BIAS_ARCSEC(25, F64, "arcsec", 0, 3600, 1, 'A', "the tracker's constant error that it allows for"),
    TRACKER_CORRELATED_ACROSS_ARCSEC(26, F64, "arcsec", 0, 3600, 1, 'A', "the correlated error, across the boresight"),
    TRACKER_CORRELATED_ABOUT_ARCSEC(27, F64, "arcsec", 0, 3600, 2, 'A', "and about it"),
    TRACKER_DECORRELATION_PER_DEG(28, F64, "1/deg", 0, 1e9, 60, 'A', "that error's Kc"),
    INSTRUMENT_ALONG_ARCSEC(
            29, F64, "arcsec", 1e-4, 3600, 0.036, 'P', "the noise that it expects of the instrument, along the scan"),
    INSTRUMENT_ACROSS_ARCSEC(30, F64, "arcsec", 1e-4, 3600, 0.89, 'P', "and across it"),
    TRACKER_RESTART_ARCSEC(
            31,
            F64,
            "arcsec",
            0,
            648_000,
            0,
            'A',
            "a filter in control this far from a gyroless monitor, beyond the monitor's sigma, restarts from it; 0 for never");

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
