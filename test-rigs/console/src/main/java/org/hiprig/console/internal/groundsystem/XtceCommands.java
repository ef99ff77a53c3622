package org.hiprig.console.internal.groundsystem;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.hiprig.input.internal.Words;
import org.hiprig.obsw.internal.contract.CommandType;
import org.hiprig.obsw.internal.contract.Field;
import org.hiprig.obsw.internal.contract.SpacePacket;
import org.hiprig.obsw.internal.contract.WireType;
import org.hiprig.scenario.internal.Dictionary;

/** The telecommands' half of the XTCE document. */
final class XtceCommands {
    private static final Field CYCLE = XtceTypes.whole(
                    "execution_cycle", WireType.U32, "when to execute it; 0 for at once")
            .orElse(0);
    private static final Field COUNT = XtceTypes.whole("row_count", WireType.U8, "how many rows follow");

    private final XtceTypes types;
    private final Xml commands;

    XtceCommands(Xml metaData) {
        types = new XtceTypes(metaData.add("ArgumentTypeSet"), "Argument");
        commands = metaData.add("MetaCommandSet");
    }

    /** Each parameter also gets a command of its own, so that the ground system knows its unit and range. */
    void addAll(Dictionary dictionary) {
        for (CommandType command : dictionary.commands()) {
            add(
                    command.label().replace('-', '_'),
                    command.meaning(),
                    command,
                    new byte[] {(byte) command.code()},
                    command.arguments());
        }
        dictionary.commands().stream()
                .filter(command -> command.label().equals(Dictionary.SET_PARAMETER))
                .forEach(setter -> addParameters(setter, dictionary.parameters()));
    }

    private void addParameters(CommandType setter, List<Field> parameters) {
        for (Field own : parameters) {
            add(
                    "set_parameter_" + own.name(),
                    own.meaning(),
                    setter,
                    new byte[] {(byte) setter.code(), (byte) parameters.indexOf(own)},
                    List.of(Field.number("value", WireType.F64, own.unit(), own.min(), own.max(), own.meaning())));
        }
    }

    private void add(String name, String meaning, CommandType command, byte[] opcode, List<Field> fields) {
        Xml meta = commands.add("MetaCommand", "name", name, "shortDescription", meaning);
        Xml arguments = meta.add("ArgumentList");
        Xml entries = meta.add("CommandContainer", "name", name + "_packet").add("EntryList");
        byte[] blank = command.encode(0, 0, new double[command.arguments().size()]);
        fixed(
                entries,
                "ccsds_header",
                Arrays.copyOf(blank, SpacePacket.HEADER_BYTES - CYCLE.type().bytes()));
        argument(name, CYCLE, arguments, entries);
        fixed(entries, "operation", opcode);
        fields.forEach(field -> argument(name, field, arguments, entries));
        if (!command.row().isEmpty()) {
            argument(name, COUNT, arguments, entries);
            arguments.add("Argument", "name", "rows", "argumentTypeRef", rows(name, command.row()));
            entries.add("ArgumentRefEntry", "argumentRef", "rows");
        }
    }

    private static void fixed(Xml entries, String name, byte[] bytes) {
        entries.add(
                "FixedValueEntry",
                "name",
                name,
                "binaryValue",
                HexFormat.of().withUpperCase().formatHex(bytes),
                "sizeInBits",
                Byte.SIZE * bytes.length);
    }

    private void argument(String command, Field field, Xml arguments, Xml entries) {
        Xml argument = arguments.add(
                "Argument",
                "name",
                field.name(),
                "argumentTypeRef",
                types.declare(command + "_" + field.name(), field),
                "shortDescription",
                XtceTypes.description(field));
        if (!Double.isNaN(field.fallback())) {
            argument.set(
                    "initialValue",
                    field.labels().isEmpty() || field.isSet()
                            ? Words.plain(field.fallback())
                            : field.labels().get((int) field.fallback()));
        }
        entries.add("ArgumentRefEntry", "argumentRef", field.name());
    }

    private String rows(String command, List<Field> row) {
        Xml members = types.set()
                .add("AggregateArgumentType", "name", command + "_row_type")
                .add("MemberList");
        row.forEach(field -> members.add(
                "Member", "name", field.name(), "typeRef", types.declare(command + "_row_" + field.name(), field)));
        Xml dimension = types.set()
                .add("ArrayArgumentType", "name", command + "_rows_type", "arrayTypeRef", command + "_row_type")
                .add("DimensionList")
                .add("Dimension");
        dimension.add("StartingIndex").add("FixedValue").text("0");
        Xml last = dimension.add("EndingIndex").add("DynamicValue");
        last.add("ArgumentInstanceRef", "argumentRef", COUNT.name());
        last.add("LinearAdjustment", "slope", 1, "intercept", -1);
        return command + "_rows_type";
    }
}
