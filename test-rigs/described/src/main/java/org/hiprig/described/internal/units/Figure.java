package org.hiprig.described.internal.units;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.hiprig.input.internal.Node;
import org.hiprig.output.internal.text.Json;
import org.hiprig.scenario.internal.Values;
import org.hiprig.sky.internal.Vec3;

/**
 * One key of a unit, in the units of a data sheet.
 *
 * @param fallback the default as YAML, {@link #REQUIRED}, or empty if it may be absent
 * @param realistic for an error that is not given: the standard deviation that the realistic world draws
 */
public record Figure(String key, Form form, String fallback, double min, double max, double realistic, String meaning) {
    public static final String REQUIRED = "required";

    /** What its value looks like. */
    public enum Form {
        NUMBER,
        /** One number for all three axes, or a list of three. */
        PER_AXIS,
        /** A standard deviation for each axis, from which the values are drawn, or a list of the three values themselves. */
        ERROR,
        /** A standard deviation, or a list of the one value itself. */
        SINGLE_ERROR,
        POINT,
        DIRECTION,
        QUATERNION
    }

    static Figure number(String key, String fallback, double min, double max, String meaning) {
        return new Figure(key, Form.NUMBER, fallback, min, max, 0, meaning);
    }

    static Figure perAxis(String key, double max, String meaning) {
        return new Figure(key, Form.PER_AXIS, "0", 0, max, 0, meaning);
    }

    public static Figure error(String key, double max, double realistic, String meaning) {
        return new Figure(key, Form.ERROR, "", 0, max, realistic, meaning);
    }

    public static Figure singleError(String key, double max, double realistic, String meaning) {
        return new Figure(key, Form.SINGLE_ERROR, "", 0, max, realistic, meaning);
    }

    static Figure direction(String key, String meaning) {
        return new Figure(key, Form.DIRECTION, REQUIRED, -1e9, 1e9, 0, meaning);
    }

    /** Whether it is an error, whose values a run draws unless they are listed. */
    public boolean isDrawn() {
        return form == Form.ERROR || form == Form.SINGLE_ERROR;
    }

    /** Its numbers, and whether they were written as a list. */
    public record Value(double[] numbers, boolean listed) {}

    /** Checks a value. A direction gets unit length, and one number for all axes becomes three. */
    public Value read(Node node, String what) {
        boolean listed = node.items() != null;
        double[] numbers = switch (form) {
            case NUMBER -> new double[] {node.number(what, min, max)};
            case PER_AXIS ->
                listed
                        ? node.numbers(what, 3, min, max)
                        : new Vec3(1, 1, 1).times(node.number(what, min, max)).toArray();
            case ERROR, SINGLE_ERROR ->
                listed
                        ? node.numbers(what, form == Form.ERROR ? 3 : 1, -max, max)
                        : new double[] {node.number(what, min, max)};
            case POINT -> node.numbers(what, 3, min, max);
            case DIRECTION -> direction(node, what).toArray();
            case QUATERNION -> {
                double[] parts = new double[4];
                Values.quaternion(node, what).copyTo(parts, 0);
                yield parts;
            }
        };
        return new Value(numbers, listed);
    }

    /** A direction in body axes: three numbers of any length but zero, or a word such as +z. */
    public static Vec3 direction(Node node, String what) {
        if (node.scalar() != null) {
            String word = node.scalar().strip().toLowerCase(Locale.ROOT).replace('\u2212', '-');
            if (!word.matches("[-+]?[xyz]")) {
                throw node.wrong(what, "Give an axis such as +z or -x, or a list of three numbers");
            }
            return (word.endsWith("x") ? Vec3.X : word.endsWith("y") ? Vec3.Y : Vec3.Z)
                    .times(word.startsWith("-") ? -1 : 1);
        }
        Vec3 given = Vec3.of(node.numbers(what, 3, -1e9, 1e9));
        if (given.norm() < 1e-12) {
            throw node.place()
                    .error(what + " is zero, and so has no direction", "Give a vector in body axes, such as [0, 0, 1]");
        }
        return given.unit();
    }

    /** What a JSON Schema can say of its value. */
    public Map<String, Object> schema() {
        Json.Members schema = Json.object("description", meaning);
        return switch (form) {
            case NUMBER ->
                schema.with("type", List.of("number", "null"))
                        .with("minimum", min)
                        .with("maximum", max);
            case PER_AXIS, ERROR, SINGLE_ERROR -> schema.with("type", List.of("number", "array", "null"));
            case DIRECTION -> schema.with("type", List.of("array", "string"));
            case POINT, QUATERNION -> schema.with("type", "array");
        };
    }
}
