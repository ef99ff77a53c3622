package org.hiprig.cli.internal.console;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hiprig.obsw.internal.dictionary.Field;
import org.hiprig.obsw.internal.dictionary.Parameter;
import org.hiprig.obsw.internal.dictionary.Telecommand;
import org.hiprig.obsw.internal.dictionary.TelemetryType;
import org.hiprig.results.internal.page.Html;
import org.hiprig.scenario.internal.FaultType;
import org.hiprig.scenario.internal.GroundKeys;
import org.hiprig.scenario.internal.RunKeys;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.scenario.internal.text.Json;
import org.hiprig.sky.internal.Earth;

/** The console's page, with its style, its scripts and the declarations from which it builds its forms. */
final class ConsolePage {
    /** The tags that get the answer's nonce. Users' text holds no '<', so it cannot spell them. */
    static final String NONCE = "<script nonce>";

    static final String STYLE_NONCE = "<style nonce>";

    private ConsolePage() {}

    static String html(Scenario scenario, boolean steers) {
        Map<String, Object> setup = Json.object(
                "name",
                scenario.name(),
                "seed",
                Long.toString(scenario.get(RunKeys.SEED)),
                "cycles",
                scenario.cycles(),
                "steers",
                steers,
                "coverRadius",
                1 + 1000 * scenario.get(GroundKeys.COVER_ABOVE_KM) / Earth.RADIUS_M,
                "commands",
                Telecommand.ALL.stream()
                        .map(command -> Json.object(
                                "name",
                                Field.label(command),
                                "meaning",
                                command.meaning(),
                                "arguments",
                                json(command.arguments()),
                                "row",
                                json(command.row())))
                        .toList(),
                "faults",
                FaultType.ALL.stream()
                        .map(fault -> Json.object(
                                "name", fault.name(), "meaning", fault.meaning(), "arguments", json(fault.arguments())))
                        .toList(),
                "parameters",
                json(Parameter.ALL.stream().map(Parameter::field).toList()),
                "housekeeping",
                json(TelemetryType.HOUSEKEEPING.fields()));
        return Html.opening(scenario.name() + " - hiprig console") + STYLE_NONCE + Html.uplot("min.css")
                + Html.asset(ConsolePage.class, "console.css") + "</style></head>\n<body>\n"
                + Html.asset(ConsolePage.class, "console.html")
                + Html.data("setup", Json.text(setup))
                + Stream.of(
                                Html.uplot("iife.min.js"),
                                Html.asset(ConsolePage.class, "dom.js"),
                                Html.asset(ConsolePage.class, "plots.js"),
                                Html.asset(ConsolePage.class, "status.js"),
                                Html.asset(ConsolePage.class, "forms.js"),
                                Html.asset(ConsolePage.class, "console.js"))
                        .map(script -> NONCE + script + "</script>\n")
                        .collect(Collectors.joining())
                + "</body></html>\n";
    }

    private static List<Map<String, Object>> json(List<Field> fields) {
        return fields.stream()
                .map(field -> Json.object(
                        "name",
                        field.name(),
                        "unit",
                        field.unit(),
                        "min",
                        field.min(),
                        "max",
                        field.max(),
                        "whole",
                        field.type().isWhole(),
                        "labels",
                        field.labels(),
                        "set",
                        field.isSet(),
                        "fallback",
                        field.fallback(),
                        "meaning",
                        field.meaning()))
                .toList();
    }
}
