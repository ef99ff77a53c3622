package org.hiprig.console.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hiprig.obsw.internal.contract.Field;
import org.hiprig.output.internal.page.Html;
import org.hiprig.output.internal.page.Plot;
import org.hiprig.output.internal.text.Json;
import org.hiprig.scenario.internal.Dictionary;
import org.hiprig.scenario.internal.RunKeys;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.vehicle.internal.console.Panel;
import org.hiprig.vehicle.internal.report.Chart;

/** The console's page, with its style, its scripts and the declarations from which it builds its forms. */
final class ConsolePage {
    /** The tags that get the answer's nonce. Users' text holds no '<', so it cannot spell them. */
    static final String NONCE = "<script nonce>";

    static final String STYLE_NONCE = "<style nonce>";

    private ConsolePage() {}

    static String html(Scenario scenario, boolean steers, Panel panel, List<Integer> windows) {
        Dictionary dictionary = scenario.dictionary();
        Map<String, Object> setup = Json.object("name", scenario.name())
                .with("seed", Long.toString(scenario.get(RunKeys.SEED)))
                .with("cycles", scenario.cycles())
                .with("steers", steers)
                .with("windows", windows)
                .with("plots", panel.plots().stream().map(ConsolePage::json).toList())
                .with(
                        "commands",
                        dictionary.commands().stream()
                                .map(command -> Json.object("name", command.label())
                                        .with("meaning", command.meaning())
                                        .with("arguments", json(command.arguments()))
                                        .with("row", json(command.row())))
                                .toList())
                .with(
                        "faults",
                        dictionary.faults().stream()
                                .map(fault -> Json.object("name", fault.name())
                                        .with("meaning", fault.meaning())
                                        .with("arguments", json(fault.arguments())))
                                .toList())
                .with("parameters", json(dictionary.parameters()))
                .with(
                        "housekeeping",
                        json(IntStream.of(dictionary.softwareOutputs())
                                .mapToObj(channel ->
                                        dictionary.channels().get(channel).field())
                                .toList()));
        setup.putAll(panel.setup());
        return Html.opening(scenario.name() + " - hiprig console") + STYLE_NONCE + Html.uplot("min.css")
                + Html.asset(ConsolePage.class, "console.css") + panel.asset("tiles.css") + "</style></head>\n<body>\n"
                + Html.asset(ConsolePage.class, "console.html").replace("<!-- tiles -->", panel.asset("tiles.html"))
                + Html.data("setup", Json.text(setup))
                + Stream.of(
                                Html.uplot("iife.min.js"),
                                Html.asset(ConsolePage.class, "dom.js"),
                                Html.asset(ConsolePage.class, "plots.js"),
                                panel.asset("tiles.js"),
                                Html.asset(ConsolePage.class, "status.js"),
                                Html.asset(ConsolePage.class, "forms.js"),
                                Html.asset(ConsolePage.class, "console.js"))
                        .map(script -> NONCE + script + "</script>\n")
                        .collect(Collectors.joining())
                + "</body></html>\n";
    }

    private static Map<String, Object> json(Panel.LivePlot plot) {
        Chart chart = plot.chart();
        Map<String, Object> traces = new LinkedHashMap<>();
        chart.series().forEach(series -> traces.put(series.trace().key(), series.label()));
        Plot.Style style = chart.series().get(0).style();
        return Json.object("title", chart.title() + (chart.unit().isEmpty() ? "" : ", " + chart.unit()))
                .with("traces", traces)
                .with("least", List.of(plot.low(), plot.high()))
                .with("points", style == Plot.Style.POINTS || style == Plot.Style.BARS)
                .with("stems", style == Plot.Style.BARS);
    }

    private static List<Json.Members> json(List<Field> fields) {
        return fields.stream()
                .map(field -> Json.object("name", field.name())
                        .with("unit", field.unit())
                        .with("min", field.min())
                        .with("max", field.max())
                        .with("whole", field.type().isWhole())
                        .with("labels", field.labels())
                        .with("set", field.isSet())
                        .with("fallback", field.fallback())
                        .with("meaning", field.meaning()))
                .toList();
    }
}
