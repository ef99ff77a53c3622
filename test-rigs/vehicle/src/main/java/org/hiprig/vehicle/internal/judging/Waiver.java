package org.hiprig.vehicle.internal.judging;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hiprig.input.internal.Entry;
import org.hiprig.input.internal.Node;
import org.hiprig.input.internal.Place;
import org.hiprig.obsw.internal.contract.Field;

/**
 * A part of a validation that a patch asks to be let off, and why.
 *
 * @param target what is waived; a star stands for any text
 * @param measures the keys of the measures that are not judged there; with none, it is not flown at all
 */
public record Waiver(Kind kind, String target, List<String> measures, String reason, Place place) {
    /** What can be waived. */
    public enum Kind {
        /** A case of the suite, by its name. */
        CASE,
        /** Lines that never ran or branched only one way, as File.java:12 or File.java:12-15. */
        LINES,
        /** A parameter or a gain table that was never in effect. */
        SETTING,
        /** The scenarios of the search that have this fault or this filter. */
        SEARCH
    }

    private static final Pattern LINES = Pattern.compile("(.+):(\\d{1,6})(?:-(\\d{1,6}))?");

    public static List<Waiver> read(Node list) {
        return list.list("waivers").stream().flatMap(Waiver::readOne).toList();
    }

    private static Stream<Waiver> readOne(Node node) {
        Entry entry = new Entry(node, "a waiver");
        List<Kind> named = Arrays.stream(Kind.values())
                .filter(kind -> entry.optional(Field.label(kind)).isPresent())
                .toList();
        String reason = entry.required("reason").text("reason").strip();
        Optional<Node> limited = entry.optional("measures");
        entry.refuseOthers();
        if (named.size() != 1) {
            throw node.place()
                    .error("a waiver needs one of 'case', 'lines', 'setting' and 'search'", "Give exactly one");
        }
        if (reason.isEmpty()) {
            throw node.place().error("the waiver gives no reason", "Say why that part need not be proved");
        }
        Kind kind = named.get(0);
        List<String> measures = limited.stream()
                .flatMap(list -> list.oneOrMore().stream())
                .map(key -> key.text("measures"))
                .toList();
        if (limited.isPresent() && (measures.isEmpty() || kind == Kind.LINES || kind == Kind.SETTING)) {
            throw limited.get()
                    .wrong("measures", "Name one or more, and only in a waiver of a 'case' or of the 'search'");
        }
        return entry.required(Field.label(kind)).oneOrMore().stream().map(target -> {
            String text = target.text(Field.label(kind));
            if (kind == Kind.LINES && !LINES.matcher(text).matches()) {
                throw target.wrong("lines", "Write File.java:12, or File.java:12-15");
            }
            return new Waiver(kind, text, measures, reason, target.place());
        });
    }

    public boolean covers(Kind ofKind, String name) {
        return kind == ofKind
                && Arrays.stream(target.split("\\*", -1))
                        .map(Pattern::quote)
                        .collect(Collectors.collectingAndThen(Collectors.joining(".*"), name::matches));
    }

    public boolean coversLine(String file, int line) {
        Matcher range = LINES.matcher(target);
        return kind == Kind.LINES
                && range.matches()
                && range.group(1).equals(file)
                && line >= Integer.parseInt(range.group(2))
                && line <= Integer.parseInt(Objects.requireNonNullElse(range.group(3), range.group(2)));
    }

    /** Such as "case perigee-*". */
    public String text() {
        return Field.label(kind) + " " + target
                + (measures.isEmpty() ? "" : " (" + String.join(" and ", measures) + ")");
    }
}
