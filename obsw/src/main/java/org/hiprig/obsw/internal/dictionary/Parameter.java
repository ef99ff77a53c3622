package org.hiprig.obsw.internal.dictionary;

import static org.hiprig.obsw.internal.dictionary.WireType.F64;
import static org.hiprig.obsw.internal.dictionary.WireType.U32;

import java.util.Locale;

/** The on-board parameters. Origin: P published, D derived from published figures, A assumed. */
public enum Parameter {
    EXTENDED_GATE_ARCSEC(F64, "arcsec", 0.1, 600, 30, 'P', "half-width of the extended gate"),
    NARROW_GATE_ARCSEC(F64, "arcsec", 0.1, 600, 10, 'P', "half-width of the narrow gate"),
    MAGNITUDE_GATE_MAG(F64, "mag", 0.01, 30, 0.5, 'A', "largest brightness difference between a transit and its star"),
    BRIGHT_LIMIT_MAG(F64, "mag", -2, 15, 7.5, 'A', "transits up to this VT take the bright gains"),
    BAND_ARCMIN(F64, "arcmin", 0.5, 120, 10, 'A', "control band, each way on each axis"),
    TRIGGER_FRACTION(F64, "", 0.1, 1, 0.9, 'A', "share of the band at which an outbound axis fires"),
    RETURN_TIME_S(F64, "s", 10, 10_000, 600, 'A', "a firing aims each axis to reach the centre in this time"),
    RATE_LIMIT_ARCSEC_S(
            F64, "arcsec/s", 0.5, 1000, 3, 'D', "error rate that causes a firing; just under 2 % of the scan"),
    RATE_AVERAGE_CYCLES(U32, "cycles", 1, 1000, 4, 'A', "cycles over which the controller averages rates"),
    THRUSTER_XY_ARCSEC_S2(F64, "arcsec/s2", 0.1, 1000, 9, 'P', "acceleration expected of the x and y thrusters"),
    THRUSTER_Z_ARCSEC_S2(F64, "arcsec/s2", 0.1, 1000, 9, 'P', "acceleration expected of the z thrusters (Taz)"),
    MIN_ON_TIME_RTC(U32, "rtc", 1, 80, 4, 'A', "shortest firing"),
    MAX_ON_TIME_RTC(U32, "rtc", 1, 80, 40, 'A', "longest firing in one cycle"),
    Z_ON_TIME_LIMIT_RTC(U32, "rtc", 0, 1_000_000, 2000, 'A', "z firings stop once the +z or the -z sum passes this"),
    ON_TIME_RESET_CYCLES(U32, "cycles", 1, 2e9, 36_000, 'P', "the z sums restart after this many cycles: one orbit");

    private final Field field;
    private final char origin;

    Parameter(WireType type, String unit, double min, double max, double initial, char origin, String meaning) {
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
}
