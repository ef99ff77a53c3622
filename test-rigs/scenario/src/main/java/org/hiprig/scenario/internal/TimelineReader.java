package org.hiprig.scenario.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hiprig.ground.internal.GroundAction;
import org.hiprig.input.internal.Entry;
import org.hiprig.input.internal.Node;
import org.hiprig.input.internal.Words;
import org.hiprig.input.internal.YamlText;
import org.hiprig.obsw.internal.dictionary.Telecommand;
import org.hiprig.obsw.internal.packets.CommandRequest;
import org.hiprig.scenario.internal.patch.PatchFile;
import org.hiprig.scenario.internal.patch.ShippedPatches;
import org.hiprig.scenario.internal.text.Values;

/** Reads a timeline. A command's keys are its arguments in the dictionary. */
final class TimelineReader {
    private static final int MAX_ENTRIES = 10_000;
    /** The star file and the steps of a patch's load are the ground's own business. */
    static final List<Telecommand> OFFERED = Telecommand.ALL.stream()
            .filter(command -> command != Telecommand.LOAD_STARS
                    && (command.group() != Telecommand.Group.PATCH
                            || command == Telecommand.ROLL_BACK_PATCH
                            || command == Telecommand.SET_SPARE_MEMORY))
            .toList();

    private TimelineReader() {}

    static List<TimelineEntry> read(Node list, String what) {
        if (list.list(what).size() > MAX_ENTRIES) {
            throw list.wrong(what, "Keep it to " + MAX_ENTRIES + " entries; 'every: orbit' repeats one");
        }
        return list.list(what).stream().map(TimelineReader::readOne).toList();
    }

    private static TimelineEntry readOne(Node node) {
        Entry entry = new Entry(node, "a timeline entry");
        Moment at = Moment.of(entry.required("at"), "at");
        boolean everyOrbit = entry.optional("every")
                .map(every -> Words.choose(every.text("every"), List.of("orbit"), "period", every.place()))
                .isPresent();
        Optional<Node> fault = entry.optional("fault");
        Optional<Node> command = entry.optional("command");
        Optional<Node> ground = entry.optional("ground");
        Optional<Node> patch = entry.optional("patch");
        List<Node> named = Stream.of(fault, command, ground, patch)
                .flatMap(Optional::stream)
                .toList();
        if (named.size() != 1) {
            throw node.place()
                    .error(
                            "a timeline entry needs one of 'fault', 'command', 'ground' and 'patch'",
                            "Give exactly one");
        }
        boolean losesSignal = ground.isPresent()
                && ground.get().choice("ground", List.of(GroundAction.values())) == GroundAction.LOSE_SIGNAL;
        Span lasting = fault.isPresent() || losesSignal
                ? entry.optional("for").map(span -> Span.of(span, "for")).orElse(null)
                : null;
        TimelineEntry.Action action = fault.isPresent()
                ? FaultType.read(fault.get(), entry)
                : command.isPresent()
                        ? new TimelineEntry.Command(command(command.get(), entry))
                        : patch.isPresent()
                                ? new TimelineEntry.Uplink(
                                        PatchFile.read(patch.get(), "the patch"),
                                        entry.optional("monitor_for")
                                                .map(span -> Span.of(span, "monitor_for"))
                                                .orElse(null))
                                : new TimelineEntry.Ground(
                                        named.get(0).choice("ground", List.of(GroundAction.values())));
        entry.refuseOthers();
        return new TimelineEntry(
                at,
                everyOrbit,
                lasting,
                action,
                text(node, named.get(0), Set.of("at", "every", "for", "fault", "command", "ground", "patch")));
    }

    /** A fault with no time of its own. */
    static TimelineEntry faultNow(Node node, Entry entry) {
        Node name = entry.required("fault");
        return new TimelineEntry(
                new Moment(Moment.Anchor.START, 1, new Span(0, 0)),
                false,
                entry.optional("for").map(span -> Span.of(span, "for")).orElse(null),
                FaultType.read(name, entry),
                text(node, name, Set.of("cycle", "for", "fault")));
    }

    private static String text(Node node, Node name, Set<String> notArguments) {
        return node.foldedMap("").entrySet().stream()
                .filter(key -> !notArguments.contains(key.getKey()))
                .map(key -> ", " + key.getKey() + " " + YamlText.flow(key.getValue()))
                .collect(Collectors.joining("", name.text(""), ""));
    }

    private static CommandRequest command(Node name, Entry entry) {
        Telecommand command = name.choice("command", OFFERED);
        if (command == Telecommand.SET_GAINS) {
            return Values.gainTable(entry.required("table"), "table").uplink();
        }
        return CommandRequest.now(command, Values.arguments(command, entry));
    }

    /** The timeline with each file named by its full path. */
    static Node withFullPaths(Node list) {
        List<Node> items = new ArrayList<>();
        for (Node item : list.list("timeline")) {
            Map<String, Node> keys = item.foldedMap("a timeline entry");
            keys.computeIfPresent("table", (key, file) -> file.withFullPaths(key, Values::isShippedTable));
            keys.computeIfPresent("patch", (key, file) -> file.withFullPaths(key, ShippedPatches.NAMES::contains));
            items.add(new Node(item.place(), null, null, null, keys));
        }
        return new Node(list.place(), null, null, items, null);
    }
}
