package org.hiprig.cli.internal.console;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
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
import org.hiprig.obsw.internal.dictionary.Field;
import org.hiprig.obsw.internal.dictionary.Filter;
import org.hiprig.obsw.internal.dictionary.Telecommand;
import org.hiprig.obsw.internal.packets.CommandRequest;
import org.hiprig.obsw.internal.packets.SpacePacket;
import org.hiprig.scenario.internal.Order;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.scenario.internal.patch.Patch;
import org.hiprig.scenario.internal.patch.PatchFile;
import org.hiprig.scenario.internal.text.Values;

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
    private List<CommandRequest> calibration;
    private int sequence = FIRST_SEQUENCE;

    Requests(Scenario scenario, Operator operator, Board board, List<CommandRequest> calibration) {
        this.operator = operator;
        this.board = board;
        lastCycle = (int) scenario.cycles() - 1;
        this.calibration = calibration;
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
        Order order = Order.Inject.of(keys, entry);
        entry.refuseOthers();
        give(List.of(order));
    }

    private void telecommand(Entry request) {
        Telecommand command = request.required("command").choice("command", List.of(Telecommand.values()));
        Node given = request.required("arguments");
        Entry keys = new Entry(given, Field.label(command));
        double[] arguments = Values.arguments(command, keys);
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
                .collect(Collectors.joining("", Field.label(command), cycle == 0 ? "" : ", for cycle " + cycle));
        boolean twoGyro = command == Telecommand.SET_ESTIMATOR
                && Arrays.stream(values).anyMatch(filter -> filter == Filter.TWO_GYRO.ordinal());
        uplink(request, twoGyro, List.of(new CommandRequest(command, cycle, values)), one -> text);
    }

    private static DoubleStream rows(Telecommand command, Node text) {
        List<Field> fields = command.row();
        List<String> lines =
                text.text("rows").lines().filter(line -> !line.isBlank()).toList();
        int spare = SpacePacket.MAX_BYTES
                - CommandRequest.now(command, new double[command.arguments().size()])
                        .encode(0)
                        .length;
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
        Patch patch = PatchFile.withoutCode(request.required("text").text("the patch"), tables);
        uplink(
                request,
                patch.estimator().equals(Optional.of(Filter.TWO_GYRO)),
                patch.uplink(request.flag("monitor")),
                one -> Field.label(one.command()) + " of " + Words.quote(patch.name()));
    }

    private static String attached(String name, Node file) {
        try {
            return TextFile.decode(Base64.getDecoder().decode(file.text(name)), name);
        } catch (IllegalArgumentException e) {
            throw file.wrong(name, "Send a file in base64");
        }
    }

    private void uplink(
            Entry request,
            boolean startsTwoGyro,
            List<CommandRequest> commands,
            Function<CommandRequest, String> text) {
        boolean byRadio = request.flag("radio");
        List<Order> orders = new ArrayList<>();
        for (CommandRequest one : startsTwoGyro ? calibration : List.<CommandRequest>of()) {
            orders.add(new Order.Packet(
                    one.encode(sequence++),
                    byRadio,
                    Field.label(one.command()) + ", calibrated for the two-gyro filter"));
        }
        commands.forEach(one -> orders.add(new Order.Packet(one.encode(sequence++), byRadio, text.apply(one))));
        give(orders);
        calibration = startsTwoGyro ? List.of() : calibration;
    }

    private void give(List<Order> orders) {
        if (!board.give(orders)) {
            throw Place.of("the run")
                    .error("it has ended, or " + Operator.MOST_WAITING + " orders are waiting", "Let it go on first");
        }
    }
}
