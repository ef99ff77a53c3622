package org.hiprig.scenario.internal;

import java.io.IOException;
import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.hiprig.bridge.internal.LinkAddress;
import org.hiprig.input.internal.Node;
import org.hiprig.input.internal.TextFile;
import org.hiprig.output.internal.text.Sha256;

/** A scenario with every file that it names, for a machine that sees none of them. */
public final class PortableScenario implements Serializable {
    private static final long serialVersionUID = 1;
    private static final String SCENARIO = "scenario.yaml";

    private final Map<String, byte[]> files = new HashMap<>();
    private final transient List<Verb> verbs;

    public PortableScenario(Scenario scenario) {
        verbs = scenario.kind().verbs();
        Map<Key<?>, Node> keys = scenario.portableNodes();
        keys.remove(OutputKeys.BESIDE);
        keys.replaceAll((key, node) -> packed(key, node, scenario));
        files.put(SCENARIO, ScenarioText.of(keys).getBytes(StandardCharsets.UTF_8));
    }

    private <T> Node packed(Key<T> key, Node node, Scenario scenario) {
        return scenario.get(key) instanceof LinkAddress.Capture capture
                ? Node.of("file:" + add(capture.file()), node.place())
                : key.files().packer().pack(node, scenario.get(key), this);
    }

    List<Verb> verbs() {
        return verbs;
    }

    /** Takes the files of a value, and names the copies. What is no full path there is a shipped name. */
    public Node copy(Node names) {
        if (names.items() != null) {
            return Node.of(names.items().stream().map(this::copy).toList(), names.place());
        }
        Path file = Path.of(names.text("a file"));
        return file.isAbsolute() ? Node.of(add(file), names.place()) : names;
    }

    /** Takes a file, and returns the name of its copy. */
    public String add(Path file) {
        try {
            return add(String.valueOf(file.getFileName()).replaceAll("[^\\w.]", "_"), Files.readAllBytes(file));
        } catch (IOException e) {
            throw TextFile.unreadable(file, e);
        }
    }

    /** Takes the content of a file, and returns a name for it that ends with the given one. */
    public String add(String name, byte[] bytes) {
        String unique = files.size() + "-" + name;
        files.put(unique, bytes);
        return unique;
    }

    /** Whether the scenario names any file or patch. */
    public boolean namesFiles() {
        return files.size() > 1;
    }

    /** A digest of its keys and its files, wherever those lay. */
    public String sha256() {
        return Sha256.of(new TreeMap<>(files)
                .entrySet().stream()
                        .map(file -> file.getKey() + Sha256.of(file.getValue()))
                        .collect(Collectors.joining()));
    }

    /** Lays its files out in a folder, which must last as long as the scenario is flown. */
    public Scenario open(Path folder) throws IOException {
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            Files.write(folder.resolve(file.getKey()), file.getValue());
        }
        return ScenarioBuilder.load(folder.resolve(SCENARIO).toString()).build();
    }
}
