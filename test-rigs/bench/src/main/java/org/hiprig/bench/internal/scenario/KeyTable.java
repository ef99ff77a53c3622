package org.hiprig.bench.internal.scenario;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.hiprig.bench.internal.output.Json;
import org.hiprig.input.internal.Words;
import org.hiprig.obsw.internal.dictionary.Field;
import org.hiprig.obsw.internal.dictionary.Parameter;
import org.hiprig.sky.internal.Vec3;

/** Collects keys in the order of their declaration. */
final class KeyTable {
    private final Map<String, Key<?>> byPath = new LinkedHashMap<>();

    <T> Key<T> add(String path, String fallback, String origin, String meaning, BiFunction<Node, String, T> reader) {
        return add(new Key<>(path, fallback, origin, meaning, false, Map.of(), reader));
    }

    <T> Key<T> files(String path, String meaning, BiFunction<Node, String, T> reader) {
        return add(new Key<>(
                path, "", "", meaning, true, Json.object("type", List.of("string", "array", "null")), reader));
    }

    Key<Double> number(String path, String fallback, double min, double max, String origin, String meaning) {
        return add(new Key<>(
                path,
                fallback,
                origin,
                meaning,
                false,
                ScenarioSchema.number(min, max),
                (node, what) -> node.number(what, min, max)));
    }

    Key<Vec3> vector(String path, String fallback, double min, double max, String origin, String meaning) {
        return add(new Key<>(
                path,
                fallback,
                origin,
                meaning,
                false,
                Json.object("type", "array", "minItems", 3, "maxItems", 3, "items", ScenarioSchema.number(min, max)),
                (node, what) -> Vec3.of(node.numbers(what, 3, min, max))));
    }

    <E extends Enum<E>> Key<E> choice(String path, String fallback, E[] allowed, String meaning) {
        List<String> labels = Arrays.stream(allowed).map(Field::label).toList();
        return add(new Key<>(
                path,
                fallback,
                "",
                meaning + ": " + String.join(", ", labels),
                false,
                Json.object("enum", labels),
                (node, what) -> node.choice(what, List.of(allowed))));
    }

    Key<Double> parameter(Parameter parameter) {
        Field field = parameter.field();
        return add(new Key<>(
                "onboard.parameters." + field.name(),
                Words.plain(field.fallback()),
                String.valueOf(parameter.origin()),
                field.meaning(),
                false,
                ScenarioSchema.of(field),
                (node, what) -> Values.field(field, node, what)));
    }

    private <T> Key<T> add(Key<T> key) {
        byPath.put(key.path(), key);
        return key;
    }

    Map<String, Key<?>> byPath() {
        return Collections.unmodifiableMap(byPath);
    }
}
