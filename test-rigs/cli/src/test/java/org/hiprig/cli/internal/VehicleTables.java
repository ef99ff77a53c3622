package org.hiprig.cli.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hiprig.described.internal.cycle.Columns;
import org.hiprig.described.internal.keys.VehicleKeys;
import org.hiprig.described.internal.report.DescribedMetric;
import org.hiprig.described.internal.units.Figure;
import org.hiprig.described.internal.units.UnitFault;
import org.hiprig.described.internal.units.UnitKind;
import org.hiprig.described.internal.units.UnitKinds;
import org.hiprig.input.internal.Words;
import org.hiprig.obsw.internal.contract.Field;
import org.hiprig.obsw.internal.described.executive.Reported;
import org.hiprig.scenario.internal.Channel;
import org.hiprig.scenario.internal.ScenarioBuilder;

/** The manual's tables for a described spacecraft. */
final class VehicleTables {
    private VehicleTables() {}

    static String table(String name) {
        return switch (name) {
            case "vehicle-keys" ->
                ManualTest.rows(
                        "Key|Default|Meaning",
                        VehicleKeys.all().stream()
                                .map(key -> List.of(
                                        code(key.path()),
                                        key.equals(VehicleKeys.TELEMETRY)
                                                ? "all that the built-in software sends"
                                                : code(key.fallback()),
                                        key.meaning())));
            case "vehicle-metrics" ->
                ManualTest.rows(
                        "Metric|Meaning",
                        Stream.of(DescribedMetric.values())
                                .map(metric -> List.of(code(metric.key()), metric.meaning())));
            case "vehicle-telemetry" ->
                ManualTest.rows(
                        "Name|Meaning",
                        Stream.of(Reported.values()).map(value -> List.of(code(value.key()), value.meaning())));
            case "vehicle-columns" ->
                ManualTest.rows(
                        "Columns|Meaning",
                        ScenarioBuilder.load("cubesat-nadir").build().dictionary().channels().stream()
                                .limit(Columns.UNITS)
                                .map(Channel::field)
                                .collect(Collectors.groupingBy(
                                        Field::meaning,
                                        LinkedHashMap::new,
                                        Collectors.mapping(field -> code(field.name()), Collectors.joining(", "))))
                                .entrySet()
                                .stream()
                                .map(group -> List.of(group.getValue(), group.getKey())));
            case "vehicle-faults" ->
                ManualTest.rows(
                        "Fault|Effect",
                        Stream.of(UnitFault.Mode.values())
                                .map(mode -> List.of(code(Field.label(mode)), mode.meaning())));
            default -> UnitKinds.ALL.stream().map(VehicleTables::section).collect(Collectors.joining("\n"));
        };
    }

    private static String section(UnitKind kind) {
        return "### " + kind.name() + "\n\n"
                + ManualTest.rows(
                        "Key|Default|Meaning",
                        kind.figures().stream()
                                .map(figure -> List.of(
                                        code(figure.key()),
                                        figure.realistic() > 0
                                                ? "sd " + Words.plain(figure.realistic()) + " if realistic"
                                                : figure.fallback().equals(Figure.REQUIRED)
                                                        ? "required"
                                                        : code(figure.fallback()),
                                        figure.meaning() + (figure.isDrawn() ? " (drawn)" : ""))))
                + "\n"
                + ManualTest.rows(
                        "The software|Channel|Meaning",
                        kind.signals().stream()
                                .map(signal -> List.of(
                                        signal.written() ? "writes" : "reads",
                                        code(signal.name() + (signal.count() > 1 ? "[" + signal.count() + "]" : "")),
                                        signal.meaning())))
                + "\nIts faults are "
                + kind.faults().entrySet().stream()
                        .map(fault -> code(Field.label(fault.getKey())) + arguments(fault.getValue()))
                        .collect(Collectors.joining(", "))
                + ".\n";
    }

    private static String arguments(List<Field> fields) {
        return fields.isEmpty()
                ? ""
                : fields.stream()
                        .map(field -> code(field.name() + ": "
                                + (field.labels().isEmpty()
                                        ? Words.plain(field.fallback())
                                        : field.labels().get((int) field.fallback()))))
                        .collect(Collectors.joining(", ", " (", ")"));
    }

    private static String code(String text) {
        return ManualTest.code(text);
    }
}
