package org.hiprig.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hiprig.gains.internal.NoiseFigure;
import org.hiprig.hipparcos.internal.cycle.Channels;
import org.hiprig.hipparcos.internal.judging.Measures;
import org.hiprig.hipparcos.internal.keys.HipparcosMetric;
import org.hiprig.hipparcos.internal.patch.PatchFile;
import org.hiprig.hipparcos.internal.patch.ShippedPatches;
import org.hiprig.hipparcos.internal.report.HipparcosGlossary;
import org.hiprig.input.internal.Node;
import org.hiprig.input.internal.Place;
import org.hiprig.input.internal.Words;
import org.hiprig.obsw.internal.contract.Field;
import org.hiprig.obsw.internal.hipparcos.dictionary.FlightEvent;
import org.hiprig.obsw.internal.hipparcos.dictionary.Parameter;
import org.hiprig.obsw.internal.hipparcos.dictionary.Refusal;
import org.hiprig.obsw.internal.hipparcos.dictionary.Telecommand;
import org.hiprig.obsw.internal.hipparcos.dictionary.TelemetryType;
import org.hiprig.scenario.internal.Channel;
import org.hiprig.scenario.internal.Keys;
import org.hiprig.scenario.internal.RunKeys;
import org.hiprig.scenario.internal.ScenarioBuilder;
import org.hiprig.scenario.internal.ScenarioKinds;
import org.hiprig.scenario.internal.ShippedScenarios;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** Keeps the manual's reference tables equal to the declarations. With -Dhiprig.rewriteDocs it rewrites them. */
class ManualTest {
    private static final Pattern BLOCK = Pattern.compile("(?s)(<!-- table: ([\\w-]+) -->\n).*?(<!-- end -->)");
    private static final Pattern LINK = Pattern.compile("]\\(([^)#:]+)[)#]");

    static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(Hiprig.ROOT.resolve("docs"))) {
            return Stream.concat(
                            Stream.of(Hiprig.ROOT.resolve("README.md")),
                            docs.filter(file -> file.toString().endsWith(".md")))
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void tablesAreCurrentAndLinksLeadSomewhere(Path page) throws IOException {
        String current = BLOCK.matcher(Files.readString(page))
                .replaceAll(block -> Matcher.quoteReplacement(block.group(1) + table(block.group(2)) + block.group(3)));
        if (Boolean.getBoolean("hiprig.rewriteDocs")) {
            Files.writeString(page, current);
        }
        assertThat(Files.readString(page))
                .as("rewrite the tables with mvn verify -Dhiprig.rewriteDocs")
                .isEqualTo(current);
        LINK.matcher(current)
                .results()
                .forEach(link -> assertThat(page.resolveSibling(link.group(1))).exists());
    }

    @Test
    void everyCommandAndOptionIsInTheManual() throws IOException {
        StringBuilder manual = new StringBuilder();
        for (Path page : pages()) {
            manual.append(Files.readString(page));
        }
        assertThat(missingFrom(manual.toString())).isEmpty();
    }

    @Test
    void aWordInProseOrTheStartOfALongerOneDoesNotCountAsMentioned() {
        assertThat(missingFrom("a new list, `hiprig patch packed`, `hiprig patch validate`, `--tolerance`, `--seed N`"))
                .contains("hiprig patch new", "hiprig patch list", "hiprig patch pack", "--to")
                .doesNotContain("hiprig patch validate", "--seed");
    }

    /** A command counts with all its words, the last of which may be one of several, as in {@code hiprig patch new|list}. */
    private static List<String> missingFrom(String manual) {
        return commands(Main.commandLine())
                .flatMap(command -> Stream.concat(
                        Stream.of(command.qualifiedName()),
                        command.options().stream().map(option -> option.longestName())))
                .distinct()
                .filter(words -> !Pattern.compile(
                                "(?<![\\w-])" + words.replaceFirst(" (?=\\S+$)", " (?:[a-z-]+[|])*") + "(?![\\w-])")
                        .matcher(manual)
                        .find())
                .toList();
    }

    private static Stream<CommandSpec> commands(CommandLine line) {
        return Stream.concat(
                Stream.of(line.getCommandSpec()),
                line.getSubcommands().values().stream().flatMap(ManualTest::commands));
    }

    private static String table(String name) {
        return switch (name) {
            case "scenarios" ->
                rows(
                        "Scenario|What it shows",
                        ShippedScenarios.NAMES.stream()
                                .map(reference -> List.of(
                                        code(reference),
                                        ScenarioBuilder.load(reference).build().get(RunKeys.DESCRIPTION))));
            case "keys" ->
                rows(
                        "Key|Default|Origin|Meaning",
                        Keys.of(ScenarioKinds.usual()).values().stream()
                                .map(key ->
                                        List.of(code(key.path()), code(key.fallback()), key.origin(), key.meaning())));
            case "metrics" ->
                rows(
                        "Metric|Meaning",
                        HipparcosMetric.withTheBenchs().stream()
                                .map(metric -> List.of(code(metric.key()), metric.meaning())));
            case "measures" ->
                rows(
                        "Measure|Default margin|Meaning",
                        Measures.ALL.stream()
                                .filter(measure -> !Double.isNaN(measure.margin()))
                                .map(measure -> List.of(
                                        code(measure.key()), Words.plain(measure.margin()), measure.meaning())));
            case "patches" ->
                rows(
                        "Patch|What it does",
                        ShippedPatches.NAMES.stream()
                                .map(reference -> List.of(
                                        code(reference),
                                        PatchFile.read(Node.of(reference, Place.of(reference)), reference)
                                                .description())));
            case "noise" ->
                rows(
                        "Figure|Default|Meaning",
                        Arrays.stream(NoiseFigure.values())
                                .map(figure -> List.of(
                                        code(figure.key()), Words.plain(figure.reference()), figure.meaning())));
            case "glossary" ->
                rows(
                        "Term|Meaning",
                        HipparcosGlossary.ALL.terms().entrySet().stream()
                                .map(term -> List.of(term.getKey(), term.getValue())));
            case "truth" ->
                rows(
                        "Column|Meaning",
                        Channels.ALL.stream()
                                .limit(Channels.HOUSEKEEPING - 1)
                                .map(Channel::field)
                                .map(column -> List.of(code(column.name()), column.meaning())));
            default -> name.startsWith("vehicle-") ? VehicleTables.table(name) : dictionaryTable(name);
        };
    }

    private static String dictionaryTable(String name) {
        return switch (name) {
            case "telecommands" ->
                rows(
                        "Opcode|Command|Effect|Arguments",
                        Telecommand.ALL.stream()
                                .map(command -> List.of(
                                        "" + command.code(),
                                        code(Field.label(command)),
                                        command.meaning(),
                                        arguments(command.arguments())
                                                + (command.row().isEmpty()
                                                        ? ""
                                                        : "<br>a count (u8), then for each row:<br>"
                                                                + arguments(command.row())))));
            case "parameters" ->
                rows(
                        "Code|Parameter|Range",
                        Parameter.ALL.stream()
                                .map(parameter -> List.of(
                                        "" + parameter.code(),
                                        code(parameter.field().name()),
                                        range(parameter.field()))));
            case "refusals" ->
                rows(
                        "Code|Reason",
                        Refusal.ALL.stream().skip(1).map(refusal -> List.of("" + refusal.code(), refusal.reason())));
            case "events" ->
                rows(
                        "Code|Event|Text",
                        FlightEvent.ALL.stream()
                                .map(event -> List.of(
                                        "" + event.code(),
                                        code(Field.label(event)),
                                        event.text().replace("{}", "*value*"))));
            default ->
                rows(
                        "Field|Type|Meaning",
                        TelemetryType.valueOf(name.toUpperCase(Locale.ROOT)).fields().stream()
                                .map(field -> List.of(
                                        code(field.name()),
                                        Field.label(field.type()),
                                        field.meaning()
                                                + (field.labels().isEmpty()
                                                                || field.labels()
                                                                                .size()
                                                                        > 6
                                                        ? ""
                                                        : ": " + range(field)))));
        };
    }

    private static String arguments(List<Field> fields) {
        return fields.stream()
                .map(field -> code(field.name()) + " " + Field.label(field.type()) + ", "
                        + (field.labels().size() > 8 ? "see below" : range(field))
                        + (Double.isNaN(field.fallback()) ? "" : " (default " + Words.plain(field.fallback()) + ")"))
                .collect(Collectors.joining("<br>"));
    }

    private static String range(Field field) {
        return field.labels().isEmpty()
                ? Words.plain(field.min()) + " to " + Words.plain(field.max())
                : (field.isSet() ? "any of " : "") + String.join(" / ", field.labels());
    }

    static String code(String text) {
        return text.isEmpty() ? "" : "`" + text + "`";
    }

    static String rows(String header, Stream<List<String>> rows) {
        return rows.map(cells -> "| " + String.join(" | ", cells) + " |\n")
                .collect(Collectors.joining(
                        "",
                        "| " + header.replace("|", " | ") + " |\n|" + header.replaceAll("[^|]+", "---") + "|\n",
                        ""));
    }
}
