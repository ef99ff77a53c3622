package org.hiprig.scenario.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.hiprig.input.internal.InputException;
import org.hiprig.input.internal.Node;
import org.hiprig.input.internal.Words;

/**
 * A key, or a place inside its value, such as {@code vehicle.units.rw1.axis[0]}.
 *
 * @param steps the names and the indices in brackets that follow the key's path. A star in a name stands for any text
 */
public record KeyPath(Key<?> key, List<String> steps) {
    private static final Pattern STEP = Pattern.compile("\\.([\\w*-]+)|(\\[\\d{1,3}])");

    /** Empty if the text begins with no key, or names a part of one that has no named parts. */
    public static Optional<KeyPath> parse(String written, Map<String, Key<?>> keys) {
        for (Key<?> key : keys.values()) {
            if (written.regionMatches(true, 0, key.path(), 0, key.path().length())) {
                String rest = written.substring(key.path().length());
                List<String> steps = STEP.matcher(rest)
                        .results()
                        .map(step -> Objects.requireNonNullElse(step.group(1), step.group(2)))
                        .toList();
                if (STEP.matcher(rest).replaceAll("").isEmpty() && (key.is(Key.Trait.NESTED) || !rest.contains("."))) {
                    return Optional.of(new KeyPath(key, steps));
                }
            }
        }
        return Optional.empty();
    }

    /** Whether it leads into a list. */
    public boolean hasIndex() {
        return steps.stream().anyMatch(KeyPath::isIndex);
    }

    private static boolean isIndex(String step) {
        return step.startsWith("[");
    }

    /** The key's whole value, with another at this place. An empty one takes a name out, and at the top that name must exist. */
    public Node placed(Node whole, Node value) {
        if (key.is(Key.Trait.MERGED) && whole.entries() != null && steps.size() < 2) {
            Map<String, Node> named = steps.isEmpty()
                    ? Objects.requireNonNullElse(value.entries(), Map.of())
                    : Map.of(steps.get(0), value);
            named.forEach((name, given) -> {
                if (given.isNull()
                        && whole.map("").keySet().stream().noneMatch(name::equalsIgnoreCase)
                        && !name.contains("*")) {
                    throw nothingCalled(name, 0, whole.map(""), given);
                }
            });
        }
        Node placed = placed(whole, 0, value);
        return key.is(Key.Trait.SYMMETRIC) && steps.size() == 2
                ? new KeyPath(key, List.of(steps.get(1), steps.get(0))).placed(placed, 0, value)
                : placed;
    }

    private Node placed(Node node, int depth, Node value) {
        if (depth == steps.size()) {
            return key.is(Key.Trait.MERGED) ? merged(node, value) : value;
        }
        String step = steps.get(depth);
        if (isIndex(step)) {
            int index = Integer.parseInt(step.substring(1, step.length() - 1));
            List<Node> items = new ArrayList<>(Objects.requireNonNullElse(node.items(), List.of()));
            if (index >= items.size()) {
                throw node.items() == null
                        ? notAList(depth, value)
                        : value.place().error(upTo(depth) + " has no such item", "Count a list's items from 0");
            }
            items.set(index, placed(items.get(index), depth + 1, value));
            return Node.of(items, node.place());
        }
        Map<String, Node> entries = new LinkedHashMap<>(node.isNull() ? Map.of() : node.map(key.path()));
        List<String> named = matching(step, entries);
        if (named.isEmpty() && (step.contains("*") || depth + 1 < steps.size())) {
            throw step.contains("*") || !isIndex(steps.get(depth + 1))
                    ? nothingCalled(step, depth, entries, value)
                    : notAList(depth + 1, value);
        }
        for (String name : named.isEmpty() ? List.of(step) : named) {
            entries.put(name, placed(entries.getOrDefault(name, value), depth + 1, value));
        }
        entries.values().removeIf(Node::isNull);
        return Node.of(entries, node.isNull() ? value.place() : node.place());
    }

    /** The path as it is written, with only so many of its steps. */
    private String upTo(int depth) {
        return key.path()
                + steps.stream()
                        .limit(depth)
                        .map(step -> isIndex(step) ? step : "." + step)
                        .collect(Collectors.joining());
    }

    private InputException notAList(int depth, Node value) {
        return value.place()
                .error(
                        upTo(depth) + " is not written as a list, so it has no item to change",
                        "Give the whole list first");
    }

    private InputException nothingCalled(String name, int depth, Map<String, Node> entries, Node value) {
        return value.place()
                .error(upTo(depth) + " has nothing called " + Words.quote(name), Words.suggest(name, entries.keySet()));
    }

    private static List<String> matching(String step, Map<String, Node> entries) {
        Pattern pattern = Pattern.compile(step.replaceAll("\\*+", ".*"), Pattern.CASE_INSENSITIVE);
        return entries.keySet().stream().filter(pattern.asMatchPredicate()).toList();
    }

    /** Lays one set of keys over another, name by name. One that names another {@code kind} starts afresh. */
    private static Node merged(Node below, Node above) {
        if (below.entries() == null || above.entries() == null || !isOfSameKind(below.entries(), above.entries())) {
            return above;
        }
        Map<String, Node> entries = new LinkedHashMap<>(below.entries());
        above.entries()
                .forEach((name, value) -> entries.merge(
                        below.map("").keySet().stream()
                                .filter(name::equalsIgnoreCase)
                                .findFirst()
                                .orElse(name),
                        value,
                        KeyPath::merged));
        entries.values().removeIf(Node::isNull);
        return Node.of(entries, below.place());
    }

    private static boolean isOfSameKind(Map<String, Node> below, Map<String, Node> above) {
        Node before = below.get("kind");
        Node after = above.get("kind");
        return before == null || after == null || Objects.equals(before.scalar(), after.scalar());
    }
}
