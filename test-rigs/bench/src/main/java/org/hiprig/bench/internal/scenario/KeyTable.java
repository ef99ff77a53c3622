package org.hiprig.bench.internal.scenario;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.hiprig.input.internal.Words;
import org.hiprig.obsw.internal.dictionary.Field;
import org.hiprig.obsw.internal.dictionary.Parameter;
import org.hiprig.sky.internal.Vec3;

/** Collects keys in the order of their declaration. */
final class KeyTable {
    private final Map<String, Key<?>> byPath = new LinkedHashMap<>();

    <T> Key<T> add(String path, String fallback, String origin, String meaning, BiFunction<Node, String, T> reader) {
        return add(new Key<>(path, fallback, origin, meaning, false, reader));
    }

    <T> Key<T> files(String path, String meaning, BiFunction<Node, String, T> reader) {
        return add(new Key<>(path, "", "", meaning, true, reader));
    }

    Key<Double> number(String path, String fallback, double min, double max, String origin, String meaning) {
        return add(path, fallback, origin, meaning, (node, what) -> node.number(what, min, max));
    }

    Key<Vec3> vector(String path, String fallback, double min, double max, String origin, String meaning) {
        return add(path, fallback, origin, meaning, (node, what) -> Vec3.of(node.numbers(what, 3, min, max)));
    }

    <E extends Enum<E>> Key<E> choice(String path, String fallback, E[] allowed, String meaning) {
        String labels = Arrays.stream(allowed).map(Field::label).collect(Collectors.joining(", "));
        return add(path, fallback, "", meaning + ": " + labels, (node, what) -> node.choice(what, List.of(allowed)));
    }

    Key<Double> parameter(Parameter parameter) {
        Field field = parameter.field();
        return add(
                "onboard.parameters." + field.name(),
                Words.plain(field.fallback()),
                String.valueOf(parameter.origin()),
                field.meaning(),
                (node, what) -> Values.field(field, node, what));
    }

    private <T> Key<T> add(Key<T> key) {
        byPath.put(key.path(), key);
        return key;
    }

    Map<String, Key<?>> byPath() {
        return Collections.unmodifiableMap(byPath);
    }
}
