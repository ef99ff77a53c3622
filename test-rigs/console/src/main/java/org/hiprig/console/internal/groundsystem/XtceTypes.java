package org.hiprig.console.internal.groundsystem;

import java.util.List;
import org.hiprig.input.internal.Words;
import org.hiprig.obsw.internal.contract.Field;
import org.hiprig.obsw.internal.contract.WireType;

/** The types of one half of an XTCE document: those of parameters, or those of arguments. */
record XtceTypes(Xml set, String kind) {
    /** Declares a field's type, and returns its name. */
    String declare(String owner, Field field) {
        String name = owner + "_type";
        boolean choice = !field.labels().isEmpty() && !field.isSet();
        String family = field.isFlag()
                ? "Boolean"
                : choice ? "Enumerated" : field.type().isWhole() ? "Integer" : "Float";
        Xml type = set.add(family + kind + "Type", "name", name);
        Xml units = type.add("UnitSet");
        if (!field.unit().isEmpty()) {
            units.add("Unit").text(field.unit());
        }
        int bits = Byte.SIZE * field.type().bytes();
        boolean signed = field.type() == WireType.I16 || field.type() == WireType.I32;
        if (field.type().isWhole()) {
            type.add("IntegerDataEncoding", "sizeInBits", bits, "encoding", signed ? "twosComplement" : "unsigned");
        } else {
            type.set("sizeInBits", bits).add("FloatDataEncoding", "sizeInBits", bits, "encoding", "IEEE754_1985");
        }
        switch (family) {
            case "Boolean" -> type.set("zeroStringValue", "false", "oneStringValue", "true");
            case "Enumerated" -> labels(type.add("EnumerationList"), field.labels());
            case "Integer" -> range(type.set("signed", signed), field);
            default -> range(type, field);
        }
        return name;
    }

    private static void labels(Xml list, List<String> labels) {
        for (int value = 0; value < labels.size(); value++) {
            list.add("Enumeration", "value", value, "label", labels.get(value));
        }
    }

    /** Telemetry has none, since NaN is a proper value there. */
    private void range(Xml type, Field field) {
        if (kind.equals("Argument")) {
            type.add("ValidRangeSet")
                    .add(
                            "ValidRange",
                            "minInclusive",
                            Words.plain(field.min()),
                            "maxInclusive",
                            Words.plain(field.max()));
        }
    }

    static String description(Field field) {
        return field.meaning() + (field.isSet() ? "; bits from the lowest: " + String.join(", ", field.labels()) : "");
    }

    static Field whole(String name, WireType type, String meaning) {
        return Field.number(name, type, "", 0, (double) ((1L << (Byte.SIZE * type.bytes())) - 1), meaning);
    }
}
