package org.hiprig.scenario.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hiprig.input.internal.Entry;
import org.hiprig.input.internal.Node;
import org.hiprig.input.internal.Words;
import org.hiprig.input.internal.YamlText;

/** Reads a timeline. */
final class TimelineReader {
    private static final int MAX_ENTRIES = 10_000;

    private TimelineReader() {}

    static List<TimelineEntry> read(Node list, String what, KeyValues scenario) {
        if (list.list(what).size() > MAX_ENTRIES) {
            throw list.wrong(what, "Keep it to " + MAX_ENTRIES + " entries; 'every: orbit' repeats one");
        }
        return list.list(what).stream().map(item -> readOne(item, scenario)).toList();
    }

    private static TimelineEntry readOne(Node node, KeyValues scenario) {
        Entry entry = new Entry(node, "a timeline entry");
        Moment at = Moment.of(entry.required("at"), "at");
        boolean everyOrbit = entry.optional("every")
                .map(every -> Words.choose(every.text("every"), List.of("orbit"), "period", every.place()))
                .isPresent();
        List<Verb> verbs = scenario.kind().verbs();
        List<String> keys =
                Stream.concat(Stream.of("fault"), verbs.stream().map(Verb::key)).toList();
        List<String> named =
                keys.stream().filter(key -> entry.optional(key).isPresent()).toList();
        if (named.size() != 1) {
            throw node.place()
                    .error(
                            "a timeline entry needs one of "
                                    + keys.stream()
                                            .map(Words::quote)
                                            .collect(Collectors.joining(", "))
                                            .replaceFirst(", ('\\w+')$", " and $1"),
                            "Give exactly one");
        }
        Node name = entry.required(named.get(0));
        int verb = keys.indexOf(named.get(0)) - 1;
        Action action = verb < 0
                ? FaultType.read(name, entry, scenario.dictionary().faults())
                : verbs.get(verb).read(name, entry, scenario);
        Span lasting = verb < 0 || action.canLast()
                ? entry.optional("for").map(span -> Span.of(span, "for")).orElse(null)
                : null;
        entry.refuseOthers();
        return new TimelineEntry(
                at, everyOrbit, lasting, action, text(node, name, Set.of("at", "every", "for", named.get(0))));
    }

    /** A fault with no time of its own. */
    static TimelineEntry faultNow(Node node, Entry entry, KeyValues scenario) {
        Node name = entry.required("fault");
        return new TimelineEntry(
                new Moment(Moment.Anchor.START, 1, Span.NONE),
                false,
                entry.optional("for").map(span -> Span.of(span, "for")).orElse(null),
                FaultType.read(name, entry, scenario.dictionary().faults()),
                text(node, name, Set.of("cycle", "for", "fault")));
    }

    private static String text(Node node, Node name, Set<String> notArguments) {
        return node.foldedMap("").entrySet().stream()
                .filter(key -> !notArguments.contains(key.getKey()))
                .map(key -> ", " + key.getKey() + " " + YamlText.flow(key.getValue()))
                .collect(Collectors.joining("", name.text(""), ""));
    }

    /** The timeline with each file named by its full path. */
    static Node withFullPaths(Node list, ScenarioKind kind) {
        List<Node> items = new ArrayList<>();
        for (Node item : list.list("timeline")) {
            Map<String, Node> keys = item.foldedMap("a timeline entry");
            kind.verbs().forEach(verb -> verb.giveFullPaths(keys));
            items.add(new Node(item.place(), null, null, null, keys));
        }
        return new Node(list.place(), null, null, items, null);
    }

    /** The timeline with the files that it names put into a bundle. */
    static Node packed(Node list, List<TimelineEntry> entries, PortableScenario bundle) {
        List<Node> items = new ArrayList<>();
        for (int i = 0; i < entries.size(); i++) {
            Map<String, Node> keys =
                    new LinkedHashMap<>(list.list("timeline").get(i).map("an entry"));
            for (Verb verb : bundle.verbs()) {
                verb.pack(keys, entries.get(i).action(), bundle);
            }
            items.add(Node.of(keys, list.place()));
        }
        return Node.of(items, list.place());
    }
}
