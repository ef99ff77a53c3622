package org.hiprig.described.internal.keys;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.hiprig.input.internal.Node;
import org.hiprig.input.internal.Words;
import org.hiprig.obsw.internal.contract.CommandType;
import org.hiprig.obsw.internal.contract.Field;
import org.hiprig.obsw.internal.contract.WireType;

/** The flight software's own telemetry and commands, as a scenario declares them. */
public final class Declarations {
    /** With the orders to the units, these fit one telemetry packet. */
    public static final int MOST_FIELDS = 48;

    private static final List<Field> TYPES = List.of(
            Field.signed("float64", WireType.F64, "", Double.MAX_VALUE, ""),
            Field.signed("float32", WireType.F32, "", Float.MAX_VALUE, ""),
            Field.number("int32", WireType.I32, "", Integer.MIN_VALUE, Integer.MAX_VALUE, ""),
            Field.number("uint32", WireType.U32, "", 0, 0xFFFF_FFFFL, ""));

    private Declarations() {}

    /** A command. Its code is its place among those that are declared, from 1. */
    public record Command(String label, int code, List<Field> arguments) implements CommandType {
        @Override
        public String meaning() {
            return "A command of the flight software's own.";
        }

        @Override
        public List<Field> row() {
            return List.of();
        }
    }

    static List<Field> fields(Node node, String what) {
        return fields(node, what, Set.of());
    }

    private static List<Field> fields(Node node, String what, Set<String> taken) {
        return Names.checked(node, what, MOST_FIELDS, taken).entrySet().stream()
                .map(field -> {
                    Node word = field.getValue();
                    Field type = TYPES.get(Words.choose(
                            word.text(what + "." + field.getKey()),
                            TYPES.stream().map(Field::name).toList(),
                            "type",
                            word.place()));
                    return Field.number(field.getKey(), type.type(), "", type.min(), type.max(), field.getKey());
                })
                .toList();
    }

    static List<Command> commands(Node node, String what) {
        List<Command> commands = new ArrayList<>();
        Names.checked(node, what, MOST_FIELDS, Set.of())
                .forEach((name, arguments) -> commands.add(new Command(
                        name,
                        commands.size() + 1,
                        arguments.isNull()
                                ? List.of()
                                : fields(arguments, what + "." + name, Names.NOT_FOR_ARGUMENTS))));
        return List.copyOf(commands);
    }
}
