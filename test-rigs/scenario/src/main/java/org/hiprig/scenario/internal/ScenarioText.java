package org.hiprig.scenario.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.hiprig.input.internal.Node;
import org.hiprig.input.internal.YamlText;

/** Lays keys out as a YAML file. */
final class ScenarioText {
    private ScenarioText() {}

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
                    .append(valueText(value));
        });
        return yaml.toString();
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
