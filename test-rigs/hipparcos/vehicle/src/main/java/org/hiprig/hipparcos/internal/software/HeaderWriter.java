package org.hiprig.hipparcos.internal.software;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import org.hiprig.hosts.internal.Contract;
import org.hiprig.input.internal.TextFile;
import org.hiprig.obsw.internal.contract.Field;
import org.hiprig.obsw.internal.contract.SpacePacket;
import org.hiprig.obsw.internal.contract.WireType;
import org.hiprig.obsw.internal.hipparcos.SensorInputs;
import org.hiprig.obsw.internal.hipparcos.dictionary.Filter;
import org.hiprig.obsw.internal.hipparcos.dictionary.FlightEvent;
import org.hiprig.obsw.internal.hipparcos.dictionary.Gate;
import org.hiprig.obsw.internal.hipparcos.dictionary.Pairing;
import org.hiprig.obsw.internal.hipparcos.dictionary.Parameter;
import org.hiprig.obsw.internal.hipparcos.dictionary.Refusal;
import org.hiprig.obsw.internal.hipparcos.dictionary.Slit;
import org.hiprig.obsw.internal.hipparcos.dictionary.Telecommand;
import org.hiprig.obsw.internal.hipparcos.dictionary.TelemetryType;
import org.hiprig.obsw.internal.hipparcos.dictionary.ViewField;
import org.hiprig.obsw.internal.hipparcos.packets.CommandRequest;
import org.hiprig.obsw.internal.hipparcos.telemetry.Telemetry;

/** Writes the contract with flight software as one C header, from the dictionary. */
public final class HeaderWriter {
    private final StringBuilder text = new StringBuilder();

    private HeaderWriter() {}

    public static String header() {
        return Objects.requireNonNull(TextFile.resource(HeaderWriter.class, "contract.h"))
                .replace("@CONSTANTS@", new HeaderWriter().constants())
                .replace("@DICTIONARY@", new HeaderWriter().dictionary());
    }

    private void line(String line) {
        text.append(line).append('\n');
    }

    private String constants() {
        line("#define HIPRIG_GYROS " + SensorInputs.GYROS);
        line("#define HIPRIG_MAX_TRANSITS " + SensorInputs.MAX_TRANSITS);
        line("#define HIPRIG_MAX_PACKET_BYTES " + SpacePacket.MAX_BYTES);
        line("#define HIPRIG_MAX_REQUEST_BYTES " + Contract.MAX_REQUEST_BYTES);
        line("#define HIPRIG_MAX_ANSWER_BYTES " + Contract.MAX_ANSWER_BYTES);
        line("#define HIPRIG_ANSWER_HEAD_BYTES " + ForeignSoftware.HEAD_BYTES);
        line("#define HIPRIG_NO_OPCODE " + Telemetry.NO_OPCODE);
        line("#define HIPRIG_PARAMETERS " + Parameter.ALL.size());
        line(
                "\n/* The first word of a telecommand; and the marker and first words of the frames on a pipe or a link. */");
        hex(
                "TELECOMMAND_ID",
                ByteBuffer.wrap(CommandRequest.now(Telecommand.CLEAR_STARS).encode(0))
                        .getShort());
        hex("SYNC", Contract.SYNC);
        hex("FRAME_REQUEST", Contract.FRAME_REQUEST);
        hex("FRAME_ANSWER", Contract.FRAME_ANSWER);
        hex("FRAME_END", Contract.FRAME_END);
        return text.toString();
    }

    private void hex(String name, int value) {
        line(String.format(Locale.ROOT, "#define HIPRIG_%s 0x%04Xu", name, value));
    }

    private String dictionary() {
        enumeration("filter", "FILTER", List.of(Filter.values()), filter -> "");
        enumeration("gate", "GATE", List.of(Gate.values()), gate -> "");
        enumeration("view_field", "VIEW_FIELD", List.of(ViewField.values()), field -> "");
        enumeration("slit", "SLIT", List.of(Slit.values()), slit -> "");
        enumeration("pairing", "PAIRING", List.of(Pairing.values()), pairing -> "");
        enumeration("refusal", "REFUSAL", Refusal.ALL, Refusal::reason);
        enumeration(
                "flight_event", "EVENT", FlightEvent.ALL, event -> event.text().replace("{}", "`value`"));
        enumeration(
                "parameter",
                "PARAMETER",
                Parameter.ALL,
                parameter -> parameter.field().meaning());
        enumeration("command", "COMMAND", Telecommand.ALL, command -> "");
        ranges();
        Telecommand.ALL.forEach(this::command);
        checker();
        Arrays.stream(TelemetryType.values()).forEach(this::telemetry);
        line("/* Housekeeping that says nothing. */");
        line("static inline void hiprig_clear_housekeeping(struct hiprig_housekeeping *to) {");
        TelemetryType.HOUSEKEEPING
                .fields()
                .forEach(field ->
                        line("    to->" + field.name() + (field.type().isWhole() ? " = 0;" : " = HIPRIG_NONE;")));
        line("}");
        return text.toString();
    }

    /** The constants are given in the order of their codes. */
    private <E extends Enum<E>> void enumeration(
            String name, String prefix, List<E> constants, Function<E, String> meaning) {
        line("enum hiprig_" + name + " {");
        for (int code = 0; code < constants.size(); code++) {
            line("    HIPRIG_" + prefix + "_" + constants.get(code).name() + " = " + code + ","
                    + comment(meaning.apply(constants.get(code))));
        }
        line("};\n");
    }

    private static String comment(String words) {
        return words.isEmpty() ? "" : " /* " + words + " */";
    }

    private void ranges() {
        line("struct hiprig_range {\n    double min, max, initial;\n    bool whole;\n};\n");
        line("static inline struct hiprig_range hiprig_parameter_range(int parameter) {");
        line("    static const struct hiprig_range ranges[HIPRIG_PARAMETERS] = {");
        Parameter.ALL.stream()
                .map(Parameter::field)
                .forEach(field -> line("        {" + field.min() + ", " + field.max() + ", " + field.fallback() + ", "
                        + field.type().isWhole() + "}," + comment(field.name())));
        line("    };\n    return ranges[parameter];\n}\n");
    }

    private void command(Telecommand command) {
        if (takesArguments(command)) {
            line("/* " + command.meaning() + " */");
            List<Field> fields = new ArrayList<>(command.arguments());
            if (!command.row().isEmpty()) {
                fields.add(Field.number("rows", WireType.U8, "", 0, 255, "how many rows follow"));
            }
            reader(lower(command), fields);
        }
        if (!command.row().isEmpty()) {
            reader(lower(command) + "_row", command.row());
        }
    }

    private static boolean takesArguments(Telecommand command) {
        return !command.arguments().isEmpty() || !command.row().isEmpty();
    }

    private void reader(String name, List<Field> fields) {
        structure(name, fields);
        line("static inline struct hiprig_" + name + " hiprig_get_" + name + "(struct hiprig_reader *in) {");
        line("    struct hiprig_" + name + " got;");
        for (Field field : fields) {
            line("    got." + field.name() + " = hiprig_get_" + lower(field.type()) + "(in);");
            line("    hiprig_check(in, got." + field.name() + ", " + field.min() + ", " + field.max() + ");");
        }
        line("    return got;\n}\n");
    }

    private void structure(String name, List<Field> fields) {
        line("struct hiprig_" + name + " {");
        fields.forEach(
                field -> line("    " + typeOf(field.type()) + " " + field.name() + ";" + comment(field.meaning())));
        line("};\n");
    }

    private void checker() {
        line("/* Whether the arguments of a telecommand have the right length, and lie in their ranges. */");
        line("static inline enum hiprig_refusal hiprig_check_arguments(uint8_t opcode, struct hiprig_reader in) {");
        line("    switch (opcode) {");
        for (Telecommand command : Telecommand.ALL) {
            String get = "hiprig_get_" + lower(command);
            line("    case HIPRIG_COMMAND_" + command.name() + ": "
                    + (!takesArguments(command)
                            ? ""
                            : command.row().isEmpty()
                                    ? get + "(&in); "
                                    : "for (int left = " + get + "(&in).rows; left > 0; left--) { " + get
                                            + "_row(&in); } ")
                    + "break;");
        }
        line("    default: return HIPRIG_REFUSAL_UNKNOWN_OPCODE;\n    }");
        line("    if (in.overrun || in.at != in.end) return HIPRIG_REFUSAL_BAD_LENGTH;");
        line("    return in.out_of_range ? HIPRIG_REFUSAL_OUT_OF_RANGE : HIPRIG_REFUSAL_NONE;\n}\n");
    }

    private void telemetry(TelemetryType type) {
        structure(lower(type), type.fields());
        line("static inline void hiprig_put_" + lower(type) + "(struct hiprig_writer *to, const struct hiprig_"
                + lower(type) + " *item) {");
        line("    struct hiprig_writer out = *to;");
        line("    hiprig_put_u8(&out, " + type.apid() + ");");
        type.fields()
                .forEach(
                        field -> line("    hiprig_put_" + lower(field.type()) + "(&out, item->" + field.name() + ");"));
        line("    *to = out;\n}\n");
    }

    private static String typeOf(WireType type) {
        return switch (type) {
            case U8 -> "uint8_t";
            case I16 -> "int16_t";
            case U16 -> "uint16_t";
            case I32 -> "int32_t";
            case U32 -> "uint32_t";
            case F32, F64 -> "double";
        };
    }

    private static String lower(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
