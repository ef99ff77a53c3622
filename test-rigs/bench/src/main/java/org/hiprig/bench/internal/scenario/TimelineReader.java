package org.hiprig.bench.internal.scenario;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hiprig.bench.internal.patch.PatchFile;
import org.hiprig.bridge.internal.LinkFault;
import org.hiprig.drivers.internal.Device;
import org.hiprig.ground.internal.GroundAction;
import org.hiprig.input.internal.Words;
import org.hiprig.obsw.internal.dictionary.Field;
import org.hiprig.obsw.internal.dictionary.Housekeeping;
import org.hiprig.obsw.internal.dictionary.Parameter;
import org.hiprig.obsw.internal.dictionary.Telecommand;
import org.hiprig.obsw.internal.packets.CommandRequest;
import org.hiprig.sky.internal.Angles;
import org.hiprig.spacecraft.internal.devices.Fault;
import org.hiprig.spacecraft.internal.devices.GasThrusters;

/** Reads a timeline. A command's keys are its arguments in the dictionary. */
final class TimelineReader {
    private static final int MAX_ENTRIES = 10_000;
    /** The star file and the steps of a patch's load are the ground's own business. */
    private static final List<Telecommand> OFFERED = Arrays.stream(Telecommand.values())
            .filter(command -> command != Telecommand.LOAD_STARS
                    && (!command.isAboutPatches() || command == Telecommand.ROLL_BACK_PATCH))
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
        Span lasting = fault.isPresent()
                ? entry.optional("for").map(span -> Span.of(span, "for")).orElse(null)
                : null;
        TimelineEntry.Action action = fault.isPresent()
                ? fault(fault.get(), entry)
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
        String text = node.map("").entrySet().stream()
                .filter(key -> !Set.of("at", "every", "for", "fault", "command", "ground", "patch")
                        .contains(key.getKey()))
                .map(key -> ", " + key.getKey() + " " + YamlText.flow(key.getValue()))
                .collect(Collectors.joining("", named.get(0).text(""), ""));
        return new TimelineEntry(at, everyOrbit, lasting, action, text);
    }

    private static TimelineEntry.Action fault(Node name, Entry entry) {
        List<String> deviceFaults =
                Arrays.stream(Fault.Kind.values()).map(Field::label).toList();
        List<String> linkFaults =
                Arrays.stream(LinkFault.Kind.values()).map(Field::label).toList();
        String word = linkFaults.contains(name.text("fault")) ? "link-" + name.text("fault") : name.text("fault");
        int index = Words.choose(
                word,
                Stream.concat(deviceFaults.stream(), linkFaults.stream().map(fault -> "link-" + fault))
                        .toList(),
                "fault",
                name.place());
        return index < deviceFaults.size()
                ? deviceFault(Fault.Kind.values()[index], entry)
                : linkFault(LinkFault.Kind.values()[index - deviceFaults.size()], entry);
    }

    private static TimelineEntry.Action linkFault(LinkFault.Kind kind, Entry entry) {
        Set<Device> devices = entry.optional("device")
                .map(node -> node.oneOrMore().stream()
                        .map(item -> item.choice("device", List.of(Device.values())))
                        .collect(Collectors.toSet()))
                .orElse(EnumSet.allOf(Device.class));
        double size = switch (kind) {
            case UNPLUG -> 1;
            case DELAY -> number(entry, "delay_ms", 100, 0, 10_000) / 1000;
            default -> number(entry, "probability", 0.05, 0, 1);
        };
        return new TimelineEntry.LinkTrouble(devices, new LinkFault(kind, size));
    }

    private static TimelineEntry.Action deviceFault(Fault.Kind kind, Entry entry) {
        return new TimelineEntry.DeviceFault(
                switch (kind) {
                    case GYRO_FAIL -> new Fault(kind, gyro(entry), 0);
                    case GYRO_NOISE ->
                        new Fault(kind, gyro(entry), Angles.ARCSEC * number(entry, "noise_arcsec_s", 1.2, 0, 1e4));
                    case GYRO_DRIFT ->
                        new Fault(kind, gyro(entry), Angles.ARCSEC * number(entry, "drift_arcsec_s", 0.1, -1e4, 1e4));
                    case MAPPER_BLIND, TRACKER_BLIND -> new Fault(kind, 0, 0);
                    case THRUSTER_STUCK -> new Fault(kind, unit(entry, GasThrusters.names()), 0);
                    case THRUSTER_WEAK ->
                        new Fault(kind, unit(entry, GasThrusters.names()), number(entry, "thrust_fraction", 0.5, 0, 1));
                });
    }

    private static int gyro(Entry entry) {
        return unit(entry, Housekeeping.GYROS_VALID.field().labels());
    }

    private static int unit(Entry entry, List<String> names) {
        Node unit = entry.required("unit");
        return Words.choose(unit.text("unit"), names, "unit", unit.place());
    }

    private static double number(Entry entry, String key, double fallback, double min, double max) {
        return entry.optional(key).map(node -> node.number(key, min, max)).orElse(fallback);
    }

    private static CommandRequest command(Node name, Entry entry) {
        Telecommand command = name.choice("command", OFFERED);
        if (command == Telecommand.SET_GAINS) {
            return Values.gainTable(entry.required("table"), "table").uplink();
        }
        double[] values = Values.arguments(command, entry);
        if (command == Telecommand.SET_PARAMETER) {
            Field parameter = Parameter.values()[(int) values[0]].field();
            values[1] = Values.field(parameter, entry.required("value"), parameter.name());
        }
        return CommandRequest.now(command, values);
    }

    /** The timeline with each file named by its full path. */
    static Node withFullPaths(Node list) {
        List<Node> items = new ArrayList<>();
        for (Node item : list.list("timeline")) {
            Map<String, Node> keys = new LinkedHashMap<>(item.map("a timeline entry"));
            List.of("table", "patch")
                    .forEach(name -> keys.computeIfPresent(name, (key, file) -> file.withFullPaths(key)));
            items.add(new Node(item.place(), null, null, null, keys));
        }
        return new Node(list.place(), null, null, items, null);
    }
}
