package org.hiprig.scenario.internal;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.hiprig.bridge.internal.LinkAddress;
import org.hiprig.input.internal.Entry;
import org.hiprig.input.internal.Node;
import org.hiprig.input.internal.Words;
import org.hiprig.obsw.internal.contract.CommandType;
import org.hiprig.obsw.internal.contract.Field;
import org.hiprig.physics.internal.Inertia;
import org.hiprig.sky.internal.Quat;
import org.hiprig.sky.internal.Vec3;

/** Readers for the values that need more than a range. */
public final class Values {
    private Values() {}

    public static Quat quaternion(Node node, String what) {
        double[] parts = node.numbers(what, 4, -1, 1);
        Quat given = new Quat(parts[0], parts[1], parts[2], parts[3]);
        if (Math.abs(given.norm() - 1) > 0.01) {
            throw node.place()
                    .error(
                            what + " has length " + Words.rounded(given.norm(), 4),
                            "Give a unit quaternion, scalar last");
        }
        return given.unit();
    }

    public static Inertia inertia(Node node, String what) {
        List<Node> rows = node.list(what);
        if (rows.size() != 3 || rows.get(0).items() == null) {
            throw node.wrong(what, "Give three rows of three numbers, as [[2, 0, 0], [0, 3, 0], [0, 0, 4]]");
        }
        List<Vec3> tensor = rows.stream()
                .map(row -> Vec3.of(row.numbers("a row of " + what, 3, -1e9, 1e9)))
                .toList();
        Inertia inertia = new Inertia(tensor.get(0), tensor.get(1), tensor.get(2));
        if (inertia.x().y() != inertia.y().x()
                || inertia.x().z() != inertia.z().x()
                || inertia.y().z() != inertia.z().y()) {
            throw node.place().error(what + " is not symmetric", "Mirror the products of inertia across the diagonal");
        }
        double[] moments = inertia.principalMoments();
        if (moments[0] < 1e-6 || moments[0] + moments[1] < moments[2] * (1 - 1e-9)) {
            throw node.place()
                    .error(
                            what + " has the principal moments "
                                    + Arrays.stream(moments)
                                            .mapToObj(moment -> Words.rounded(moment, 4))
                                            .collect(Collectors.joining(", "))
                                    + ", which this spacecraft cannot have",
                            "Each must be at least 1e-6, and no larger than the sum of the other two");
        }
        return inertia;
    }

    /** A telecommand's argument or a parameter, as the dictionary declares it. */
    public static double field(Field field, Node node, String what) {
        if (field.isSet()) {
            return node.oneOrMore().stream()
                    .mapToInt(item ->
                            1 << Words.choose(item.text(what), field.labels(), "member of " + what, item.place()))
                    .reduce(0, (a, b) -> a | b);
        }
        if (field.isFlag()) {
            return node.flag(what) ? 1 : 0;
        }
        if (!field.labels().isEmpty()) {
            return Words.choose(node.text(what), field.labels(), what, node.place());
        }
        double value = node.number(what, field.min(), field.max());
        if (!field.admits(value)) {
            throw node.wrong(what, "Give a whole number");
        }
        return value;
    }

    public static double[] arguments(List<Field> fields, Entry entry) {
        return fields.stream()
                .mapToDouble(field -> Double.isNaN(field.fallback())
                        ? field(field, entry.required(field.name()), field.name())
                        : entry.optional(field.name())
                                .map(node -> field(field, node, field.name()))
                                .orElse(field.fallback()))
                .toArray();
    }

    public static LinkAddress link(Node node, String what) {
        LinkAddress address = LinkAddress.parse(node.text(what), node.place());
        return address instanceof LinkAddress.Capture capture
                ? new LinkAddress.Capture(
                        new Node(node.place(), node.folder(), capture.file().toString(), null, null).file(what))
                : address;
    }

    /** A protocol's settings as text; the items of a list are joined by commas. */
    public static Map<String, String> settings(Node node, String what) {
        Map<String, String> settings = new LinkedHashMap<>();
        node.map(what)
                .forEach((name, value) -> settings.put(
                        name,
                        value.oneOrMore().stream().map(item -> item.text(name)).collect(Collectors.joining(","))));
        return settings;
    }

    /** A telecommand's arguments, from the keys of their names; a parameter's value within its own range. */
    public static double[] arguments(CommandType command, Entry entry, List<Field> parameters) {
        double[] values = arguments(command.arguments(), entry);
        if (command.label().equals(Dictionary.SET_PARAMETER)) {
            Field parameter = parameters.get((int) values[0]);
            values[1] = field(parameter, entry.required("value"), parameter.name());
        }
        return values;
    }
}
