package org.hiprig.console.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hiprig.bridge.internal.Pace;
import org.hiprig.input.internal.Entry;
import org.hiprig.input.internal.Node;
import org.hiprig.input.internal.Place;
import org.hiprig.input.internal.TextFile;
import org.hiprig.input.internal.Words;
import org.hiprig.input.internal.YamlText;
import org.hiprig.loop.internal.Operator;
import org.hiprig.obsw.internal.contract.CommandType;
import org.hiprig.obsw.internal.contract.Field;
import org.hiprig.obsw.internal.contract.SpacePacket;
import org.hiprig.scenario.internal.Order;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.scenario.internal.Values;
import org.hiprig.vehicle.internal.console.Panel;

/** Checks what a page asks for, and passes it to the run. For the server's one thread. */
final class Requests {
    /** Far from the ground station's own counts, which start at 0. */
    private static final int FIRST_SEQUENCE = SpacePacket.SEQUENCE_MODULUS / 2;

    private enum Kind {
        PAUSE,
        RESUME,
        STEP,
        PACE,
        STOP,
        TELECOMMAND,
        FAULT,
        END_FAULTS,
        PATCH
    }

    private final Operator operator;
    private final Board board;
    private final int lastCycle;
    private final Scenario scenario;
    private final Panel panel;
    private int sequence = FIRST_SEQUENCE;

    Requests(Scenario scenario, Operator operator, Board board, Panel panel) {
        this.operator = operator;
        this.board = board;
        lastCycle = (int) scenario.cycles() - 1;
        this.scenario = scenario;
        this.panel = panel;
    }

    /** Carries out one, or throws an {@link InputException} and changes nothing. */
    void serve(Entry request) {
        switch (request.required("do").choice("request", List.of(Kind.values()))) {
            case PAUSE -> operator.pause(true);
            case RESUME -> operator.pause(false);
            case STEP -> operator.step();
            case PACE -> operator.pace(Pace.parse(request.required("pace").text("pace"), Place.of("pace")));
            case STOP -> operator.stop();
            case TELECOMMAND -> telecommand(request);
            case FAULT -> fault(request.required("arguments"));
            case END_FAULTS -> give(List.of(new Order.EndFaults()));
            case PATCH -> patch(request);
        }
    }

    private void fault(Node keys) {
        Entry entry = new Entry(keys, "a fault");
        Order order = Order.Inject.of(keys, entry, scenario);
        entry.refuseOthers();
        give(List.of(order));
    }

    private void telecommand(Entry request) {
        List<CommandType> known = scenario.dictionary().commands();
        Node name = request.required("command");
        CommandType command = known.get(Words.choose(
                name.text("command"), known.stream().map(CommandType::label).toList(), "command", name.place()));
        Node given = request.required("arguments");
        Entry keys = new Entry(given, command.label());
        double[] arguments =
                Values.arguments(command, keys, scenario.dictionary().parameters());
        keys.refuseOthers();
        double[] values = command.row().isEmpty()
                ? arguments
                : DoubleStream.concat(Arrays.stream(arguments), rows(command, request.required("rows")))
                        .toArray();
        long cycle = request.optional("cycle")
                .map(node -> node.whole("the execution cycle", 0, lastCycle))
                .orElse(0);
        String text = given.map("arguments").entrySet().stream()
                .map(key -> ", " + key.getKey() + " " + YamlText.flow(key.getValue()))
                .collect(Collectors.joining("", command.label(), cycle == 0 ? "" : ", for cycle " + cycle));
        uplink(request, panel.command(new Panel.Uplink(command, cycle, values, text)));
    }

    private static DoubleStream rows(CommandType command, Node text) {
        List<Field> fields = command.row();
        List<String> lines =
                text.text("rows").lines().filter(line -> !line.isBlank()).toList();
        int spare = SpacePacket.MAX_BYTES
                - command.encode(0, 0, new double[command.arguments().size()]).length;
        int most = Math.min(
                255,
                spare / fields.stream().mapToInt(field -> field.type().bytes()).sum());
        if (lines.size() > most) {
            throw Place.of("rows").error("there are " + lines.size(), "Send at most " + most + " in one telecommand");
        }
        return IntStream.range(0, lines.size()).boxed().flatMapToDouble(row -> {
            Place place = new Place("rows", row + 1);
            String[] cells = cells(lines.get(row).strip());
            if (cells.length != fields.size()) {
                throw place.error(
                        "the row has " + cells.length + " values",
                        "Give " + fields.stream().map(Field::name).collect(Collectors.joining(", ")));
            }
            return IntStream.range(0, cells.length)
                    .mapToDouble(i -> Values.field(
                            fields.get(i),
                            Node.of(cells[i], place),
                            fields.get(i).name()));
        });
    }

    /** Cells pasted from a spreadsheet come between tabs or semicolons, and a comma in one is a decimal comma. */
    private static String[] cells(String line) {
        return line.contains("\t") || line.contains(";")
                ? line.replaceAll("(?<=\\d),(?=\\d)", ".").split("[,;\\s]+", -1)
                : line.split("[,\\s]+", -1);
    }

    private void patch(Entry request) {
        Map<String, String> tables = new HashMap<>();
        request.optional("tables")
                .ifPresent(files ->
                        files.map("tables").forEach((name, file) -> tables.put(name, attached(name, file))));
        uplink(request, panel.patch(request.required("text").text("the patch"), tables, request.flag("monitor")));
    }

    private static String attached(String name, Node file) {
        try {
            return TextFile.decode(Base64.getDecoder().decode(file.text(name)), name);
        } catch (IllegalArgumentException e) {
            throw file.wrong(name, "Send a file in base64");
        }
    }

    private void uplink(Entry request, List<Panel.Uplink> uplinks) {
        boolean byRadio = request.flag("radio");
        List<Order> orders = new ArrayList<>();
        for (Panel.Uplink uplink : uplinks) {
            orders.add(new Order.Packet(
                    uplink.command().encode(sequence++, uplink.cycle(), uplink.values()), byRadio, uplink.text()));
        }
        give(orders);
        panel.sent(uplinks);
    }

    private void give(List<Order> orders) {
        if (!board.give(orders)) {
            throw Place.of("the run")
                    .error("it has ended, or " + Operator.MOST_WAITING + " orders are waiting", "Let it go on first");
        }
    }
}
