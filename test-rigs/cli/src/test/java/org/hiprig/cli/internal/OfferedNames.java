package org.hiprig.cli.internal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import picocli.CommandLine;

/** The names and codes on which a user's scripts can depend, read from the command line and from what it writes. */
final class OfferedNames {
    private final Map<String, Set<String>> groups = new TreeMap<>();

    private OfferedNames() {}

    /** Prints the list that a release stores. The argument is an empty folder. */
    public static void main(String[] args) throws Exception {
        read(Path.of(args[0])).forEach((group, names) -> System.out.println(group + ": " + String.join(" ", names)));
    }

    static Map<String, Set<String>> read(Path scratch) throws IOException, ParserConfigurationException, SAXException {
        OfferedNames names = new OfferedNames();
        names.command(Main.commandLine());
        names.schema("scenario", new ObjectMapper().readTree(Hiprig.ok("schema").out()));
        names.dictionary(DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(Hiprig.ok("xtce").out())))
                .getDocumentElement());
        names.outputs(scratch);
        return names.groups;
    }

    private void add(String group, String name) {
        groups.computeIfAbsent(group, none -> new LinkedHashSet<>()).add(name);
    }

    private void command(CommandLine line) {
        String name = line.getCommandSpec().qualifiedName();
        line.getCommandSpec().options().stream()
                .flatMap(option -> Stream.of(option.names()))
                .forEach(option -> add("options of " + name, option));
        line.getSubcommands().forEach((word, below) -> {
            add("commands of " + name, word);
            command(below);
        });
    }

    private void schema(String path, JsonNode schema) {
        schema.path("properties").properties().forEach(key -> {
            add("keys of " + path, key.getKey());
            schema(path + "." + key.getKey(), key.getValue());
        });
        schema.path("enum").forEach(value -> add("values of " + path, value.asText()));
        if (path.endsWith(".extends") || path.endsWith(".patch")) {
            schema.path("examples").forEach(value -> add("shipped names for " + path, value.asText()));
        }
        schema.path("anyOf").forEach(choice -> schema(path, choice));
        if (schema.has("items")) {
            schema(path, schema.get("items"));
        }
        for (JsonNode kind : schema.path("allOf")) {
            schema(path + "." + kind.path("if").findPath("const").asText(), kind.path("then"));
        }
    }

    private void dictionary(Element xtce) {
        elements(xtce, "Enumeration").forEach(code -> {
            Element type = (Element) code.getParentNode().getParentNode();
            add("codes of " + type.getAttribute("name"), code.getAttribute("value") + "=" + code.getAttribute("label"));
        });
        elements(xtce, "MetaCommand").forEach(command -> {
            String name = command.getAttribute("name");
            elements(command, "FixedValueEntry")
                    .filter(entry -> entry.getAttribute("name").equals("operation"))
                    .forEach(entry -> add("opcodes", "0x" + entry.getAttribute("binaryValue") + "=" + name));
            inOrder("arguments of " + name, command, "ArgumentRefEntry", "argumentRef");
        });
        elements(xtce, "SequenceContainer").forEach(packet -> {
            String name = packet.getAttribute("name");
            elements(packet, "Comparison").forEach(apid -> add("apids", apid.getAttribute("value") + "=" + name));
            inOrder("fields of " + name, packet, "ParameterRefEntry", "parameterRef");
        });
    }

    private void inOrder(String group, Element parent, String tag, String attribute) {
        List<Element> entries = elements(parent, tag).toList();
        for (int i = 0; i < entries.size(); i++) {
            add(group, i + "=" + entries.get(i).getAttribute(attribute));
        }
    }

    private static Stream<Element> elements(Element parent, String tag) {
        NodeList found = parent.getElementsByTagName(tag);
        return IntStream.range(0, found.getLength()).mapToObj(i -> (Element) found.item(i));
    }

    private void outputs(Path scratch) throws IOException {
        Path scenario = Files.writeString(scratch.resolve("s.yaml"), """
                duration: 2m
                output: {counts: true}
                timeline: [{at: 0, command: start-spy}, {at: 100s, command: dump-spy}]
                """);
        Path run = scratch.resolve("run");
        files(run, "run", scenario);
        files(scratch.resolve("spin"), "run", "spin-stabilised", "--duration", "30m", "--set", "checks=[]");
        files(scratch.resolve("campaign"), "campaign", scenario, "--runs", 1);
        files(scratch.resolve("compare"), "compare", run, run);
        files(scratch.resolve("log"), "replay", run.resolve("telemetry.csv"));
    }

    private void files(Path out, Object... command) throws IOException {
        Hiprig.ok(Stream.concat(Stream.of(command), Stream.of("--out", out)).toArray());
        try (Stream<Path> files = Files.list(out)) {
            for (Path file : files.sorted().toList()) {
                add("files of " + out.getFileName(), file.getFileName().toString());
                if (file.toString().endsWith(".csv")) {
                    Stream.of(Files.readAllLines(file).get(0).split(","))
                            .forEach(column -> add("columns of " + file.getFileName(), column));
                }
            }
        }
        JsonNode summary = Hiprig.summary(out);
        summary.fieldNames().forEachRemaining(key -> add("summary of " + out.getFileName(), key));
        summary.path("metrics").fieldNames().forEachRemaining(metric -> add("metrics", metric));
    }
}
