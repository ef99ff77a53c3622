package org.hiprig.obsw.internal.contract;

import java.util.List;
import java.util.Locale;

/**
 * One named value of a packet.
 *
 * @param labels names of the values of a choice, or of the bits of a set, from zero; empty for a number
 * @param fallback the value that a user may leave out, or NaN if it must be given
 */
public record Field(
        String name,
        WireType type,
        String unit,
        double min,
        double max,
        List<String> labels,
        boolean isSet,
        double fallback,
        String meaning) {

    public static Field number(String name, WireType type, String unit, double min, double max, String meaning) {
        return new Field(name, type, unit, min, max, List.of(), false, Double.NaN, meaning);
    }

    public static Field signed(String name, WireType type, String unit, double limit, String meaning) {
        return number(name, type, unit, -limit, limit, meaning);
    }

    /** A measured or estimated quantity; NaN in telemetry means that it does not apply. */
    public static Field real(String name, String unit, String meaning) {
        return signed(name, WireType.F32, unit, Float.MAX_VALUE, meaning);
    }

    public static Field choice(String name, List<String> labels, String meaning) {
        return new Field(name, WireType.U8, "", 0, labels.size() - 1, labels, false, Double.NaN, meaning);
    }

    public static Field coded(String name, List<? extends Enum<?>> byCode, String meaning) {
        return choice(name, byCode.stream().map(Field::label).toList(), meaning);
    }

    public static Field choice(String name, Enum<?>[] values, String meaning) {
        return coded(name, List.of(values), meaning);
    }

    public static Field flag(String name, String meaning) {
        return choice(name, List.of("false", "true"), meaning);
    }

    public static Field set(String name, List<String> labels, String meaning) {
        return new Field(name, WireType.U8, "", 0, (1 << labels.size()) - 1, labels, true, Double.NaN, meaning);
    }

    public Field orElse(double value) {
        return new Field(name, type, unit, min, max, labels, isSet, value, meaning);
    }

    public boolean isFlag() {
        return labels.size() == 2 && labels.get(1).equals("true");
    }

    /** False for NaN, a value out of range, and a fraction in a whole-number field. */
    public boolean admits(double value) {
        return value >= min && value <= max && (!type.isWhole() || value == Math.rint(value));
    }

    /** The name by which users know a constant: {@code TWO_GYRO} is {@code two-gyro}. */
    public static String label(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
