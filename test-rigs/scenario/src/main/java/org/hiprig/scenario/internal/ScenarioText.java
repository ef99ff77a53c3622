package org.hiprig.scenario.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.hiprig.input.internal.Node;
import org.hiprig.input.internal.YamlText;

/** Lays keys out as a YAML file. */
public final class ScenarioText {
    private ScenarioText() {}

    /** Every key with its value, so that the text flies the same run whatever the defaults have become. */
    public static String of(Scenario scenario) {
        return of(scenario.portableNodes());
    }

    /** The same for a recording, which is read without the orbit's file. The heights of the orbit then keep its period. */
    public static String ofRecording(Scenario scenario) {
        Map<Key<?>, Node> stated = scenario.portableNodes();
        if (OrbitKeys.file(scenario).isPresent()) {
            OrbitKeys.heightsOf(scenario.orbit()).forEach(stated::replace);
        }
        return of(stated);
    }

    /** The same for a run that goes on from a checkpoint. */
    public static String ofCheckpoint(Scenario scenario, long cycle, String outputsSha256) {
        Map<Key<?>, Node> stated = scenario.portableNodes();
        stated.keySet().removeAll(List.of(OutputKeys.CHECKPOINTS, OutputKeys.BESIDE));
        stated.put(OutputKeys.RESUME, Resumption.endingAt(scenario, cycle, outputsSha256));
        stated.putAll(scenario.kind().checkpointKeys(scenario));
        Map<Key<?>, Node> inOrder = new LinkedHashMap<>();
        scenario.keys().values().forEach(key -> inOrder.compute(key, (same, none) -> stated.get(key)));
        return "# A checkpoint: 'hiprig run' on this file goes on from cycle " + cycle
                + ", and --set changes a key from there on.\n" + of(inOrder);
    }

    /** Keys of one section must follow one another. */
    static String of(Map<Key<?>, Node> keys) {
        StringBuilder yaml = new StringBuilder("format: " + ScenarioBuilder.FORMAT + "\n");
        List<String> open = new ArrayList<>();
        keys.forEach((key, value) -> {
            List<String> path = List.of(key.path().split("\\.", -1));
            for (int depth = 0; depth < path.size() - 1; depth++) {
                if (depth >= open.size() || !open.get(depth).equals(path.get(depth))) {
                    open.subList(depth, open.size()).clear();
                    open.add(path.get(depth));
                    yaml.append("  ".repeat(depth)).append(path.get(depth)).append(":\n");
                }
            }
            yaml.append("  ".repeat(path.size() - 1))
                    .append(path.get(path.size() - 1))
                    .append(':')
                    .append(
                            key.is(Key.Trait.MERGED) && !value.map(key.path()).isEmpty()
                                    ? lines(value, path.size())
                                    : valueText(value));
        });
        return yaml.toString();
    }

    /** Each key of a map on a line of its own. */
    private static String lines(Node map, int depth) {
        return map.map("").entrySet().stream()
                .map(entry -> "  ".repeat(depth) + YamlText.flow(Node.of(entry.getKey(), map.place())) + ": "
                        + YamlText.flow(entry.getValue()) + "\n")
                .collect(Collectors.joining("", "\n", ""));
    }

    private static String valueText(Node node) {
        List<Node> items = node.items();
        if (items != null && !items.isEmpty() && items.get(0).entries() != null) {
            return items.stream()
                    .map(item -> "  - " + YamlText.flow(item) + "\n")
                    .collect(Collectors.joining("", "\n", ""));
        }
        return " " + YamlText.flow(node) + "\n";
    }
}
