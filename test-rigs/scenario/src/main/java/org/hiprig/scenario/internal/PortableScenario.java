package org.hiprig.scenario.internal;

import java.io.IOException;
import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.hiprig.bridge.internal.LinkAddress;
import org.hiprig.input.internal.Node;
import org.hiprig.input.internal.TextFile;
import org.hiprig.scenario.internal.patch.PackedPatch;
import org.hiprig.scenario.internal.patch.Patch;
import org.hiprig.scenario.internal.text.Sha256;

/** A scenario with every file that it names, for a machine that sees none of them. Patches travel packed, and so compiled. */
public final class PortableScenario implements Serializable {
    private static final long serialVersionUID = 1;
    private static final String SCENARIO = "scenario.yaml";

    private final Map<String, byte[]> files = new HashMap<>();

    public PortableScenario(Scenario scenario) {
        Map<Key<?>, Node> keys = scenario.portableNodes();
        keys.remove(OutputKeys.BESIDE);
        keys.replaceAll((key, node) -> {
            if (key.equals(OnboardKeys.PATCHES)) {
                return scenario.patch().map(patch -> pack(patch, node)).orElse(node);
            } else if (key.equals(OnboardKeys.BASELINE)) {
                return Node.of(
                        scenario.baselinePatches().stream()
                                .map(patch -> pack(patch, node))
                                .toList(),
                        node.place());
            } else if (key.equals(TimelineKeys.TIMELINE)) {
                return timeline(node, scenario.get(TimelineKeys.TIMELINE));
            } else if (scenario.get(key) instanceof LinkAddress.Capture capture) {
                return Node.of("file:" + add(capture.file()), node.place());
            }
            return key.is(Key.Trait.NAMES_FILES)
                    ? copy(node)
                    : key.is(Key.Trait.NAMES_DEVICE_FILES) ? DeviceFiles.renamed(node, this::add) : node;
        });
        files.put(SCENARIO, ScenarioText.of(keys).getBytes(StandardCharsets.UTF_8));
    }

    private Node timeline(Node list, List<TimelineEntry> entries) {
        List<Node> items = new ArrayList<>();
        for (int i = 0; i < entries.size(); i++) {
            Map<String, Node> keys =
                    new LinkedHashMap<>(list.list("timeline").get(i).map("an entry"));
            keys.computeIfPresent("table", (name, table) -> copy(table));
            if (entries.get(i).action() instanceof TimelineEntry.Uplink uplink) {
                keys.put("patch", pack(uplink.patch(), list));
            }
            items.add(Node.of(keys, list.place()));
        }
        return Node.of(items, list.place());
    }

    private Node pack(Patch patch, Node written) {
        return Node.of(
                add("patch" + PackedPatch.ENDING, PackedPatch.text(patch, false).getBytes(StandardCharsets.UTF_8)),
                written.place());
    }

    /** What is no full path here is a shipped name. */
    private Node copy(Node names) {
        if (names.items() != null) {
            return Node.of(names.items().stream().map(this::copy).toList(), names.place());
        }
        Path file = Path.of(names.text("a file"));
        return file.isAbsolute() ? Node.of(add(file), names.place()) : names;
    }

    private String add(Path file) {
        try {
            return add(String.valueOf(file.getFileName()).replaceAll("[^\\w.]", "_"), Files.readAllBytes(file));
        } catch (IOException e) {
            throw TextFile.unreadable(file, e);
        }
    }

    private String add(String name, byte[] bytes) {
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
