package org.hiprig.bench.internal.scenario;

import java.util.Map;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * One key of a scenario, declared once for reading, checking, writing and the reference table.
 *
 * @param fallback the default, as YAML; empty if there is none
 * @param origin of the default: P published, D derived from published figures, A assumed, or blank for a setting
 * @param shape what a JSON Schema can say of its value
 * @param reader checks a value and gives its meaning; it is also handed the key's path
 */
public record Key<T>(
        String path,
        String fallback,
        String origin,
        String meaning,
        boolean namesFiles,
        Map<String, Object> shape,
        BiFunction<Node, String, T> reader) {
    /** A value with each file in it named by its full path. */
    Node anywhere(Node node) {
        if (node.isNull()) {
            return node;
        }
        return namesFiles
                ? node.withFullPaths(path)
                : path.equals("timeline") ? TimelineReader.withFullPaths(node) : node;
    }

    /** The path alone tells keys apart, and they are looked up often. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Key<?> key && key.path.equals(path);
    }

    @Override
    public int hashCode() {
        return path.hashCode();
    }

    public T read(Node node) {
        return reader.apply(node, path);
    }
}
