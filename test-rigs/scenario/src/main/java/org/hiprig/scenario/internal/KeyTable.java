package org.hiprig.scenario.internal;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hiprig.input.internal.Node;
import org.hiprig.input.internal.Words;
import org.hiprig.obsw.internal.dictionary.Field;
import org.hiprig.obsw.internal.dictionary.Parameter;
import org.hiprig.scenario.internal.text.Json;
import org.hiprig.scenario.internal.text.Values;
import org.hiprig.sky.internal.Vec3;

/** Declares keys that share some traits. The tables made from one another collect one section of keys, in order. */
final class KeyTable {
    private final Map<String, Key<?>> byPath;
    private final Set<Key.Trait> traits;

    KeyTable() {
        this(new LinkedHashMap<>(), Set.of());
    }

    private KeyTable(Map<String, Key<?>> byPath, Set<Key.Trait> traits) {
        this.byPath = byPath;
        this.traits = traits;
    }

    /** A table whose keys have these traits too. */
    KeyTable with(Key.Trait... more) {
        return new KeyTable(
                byPath, Stream.concat(traits.stream(), Stream.of(more)).collect(Collectors.toUnmodifiableSet()));
    }

    <T> Key<T> add(String path, String fallback, String origin, String meaning, BiFunction<Node, String, T> reader) {
        return shaped(path, fallback, origin, meaning, Map.of(), reader);
    }

    Key<Boolean> flag(String path, String fallback, String meaning) {
        return shaped(path, fallback, "", meaning, Json.object("type", "boolean"), Node::flag);
    }

    <T> Key<T> files(String path, String meaning, BiFunction<Node, String, T> reader) {
        return files(path, meaning, name -> false, reader);
    }

    /** For files in whose place the name of something shipped may stand. */
    <T> Key<T> files(String path, String meaning, Predicate<String> isShipped, BiFunction<Node, String, T> reader) {
        return add(new Key<>(
                path,
                "",
                "",
                meaning,
                with(Key.Trait.NAMES_FILES, Key.Trait.NOT_REPLAYED).traits,
                Json.object("type", List.of("string", "array", "null")),
                reader,
                node -> node.withFullPaths(path, isShipped)));
    }

    /** For a value in which a device's files may be named. */
    <T> Key<T> device(String path, String fallback, String meaning, BiFunction<Node, String, T> reader) {
        return add(new Key<>(
                path,
                fallback,
                "",
                meaning,
                with(Key.Trait.NAMES_DEVICE_FILES).traits,
                Map.of(),
                reader,
                DeviceFiles::withFullPaths));
    }

    Key<List<TimelineEntry>> timeline(String path, String meaning) {
        return add(new Key<>(
                path, "[]", "", meaning, traits, Map.of(), TimelineReader::read, TimelineReader::withFullPaths));
    }

    Key<Double> number(String path, String fallback, double min, double max, String origin, String meaning) {
        return shaped(
                path,
                fallback,
                origin,
                meaning,
                ScenarioSchema.number(min, max),
                (node, what) -> node.number(what, min, max));
    }

    Key<Vec3> vector(String path, String fallback, double min, double max, String origin, String meaning) {
        return shaped(
                path,
                fallback,
                origin,
                meaning,
                Json.object("type", "array", "minItems", 3, "maxItems", 3, "items", ScenarioSchema.number(min, max)),
                (node, what) -> Vec3.of(node.numbers(what, 3, min, max)));
    }

    <E extends Enum<E>> Key<E> choice(String path, String fallback, E[] allowed, String meaning) {
        List<String> labels = Arrays.stream(allowed).map(Field::label).toList();
        return shaped(
                path,
                fallback,
                "",
                meaning + ": " + String.join(", ", labels),
                Json.object("enum", labels),
                (node, what) -> node.choice(what, List.of(allowed)));
    }

    Key<Double> parameter(Parameter parameter) {
        Field field = parameter.field();
        return shaped(
                "onboard.parameters." + field.name(),
                Words.plain(field.fallback()),
                String.valueOf(parameter.origin()),
                field.meaning(),
                ScenarioSchema.of(field),
                (node, what) -> Values.field(field, node, what));
    }

    <T> Key<T> shaped(
            String path,
            String fallback,
            String origin,
            String meaning,
            Map<String, Object> shape,
            BiFunction<Node, String, T> reader) {
        return add(new Key<>(path, fallback, origin, meaning, traits, shape, reader, UnaryOperator.identity()));
    }

    private <T> Key<T> add(Key<T> key) {
        if (Stream.of(Key.Trait.WHOLE_RUN, Key.Trait.CHANGEABLE, Key.Trait.FIXED)
                        .filter(key::is)
                        .count()
                != 1) {
            throw new IllegalStateException(key.path() + " must say whether a checkpoint may change it");
        }
        byPath.put(key.path(), key);
        return key;
    }

    Map<String, Key<?>> byPath() {
        return Collections.unmodifiableMap(byPath);
    }
}
