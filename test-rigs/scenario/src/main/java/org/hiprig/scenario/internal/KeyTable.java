package org.hiprig.scenario.internal;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hiprig.input.internal.Node;
import org.hiprig.obsw.internal.contract.Field;
import org.hiprig.output.internal.text.Json;
import org.hiprig.sky.internal.Vec3;

/** Declares keys that share some traits. The tables made from one another collect one section of keys, in order. */
public final class KeyTable {
    private final Map<String, Key<?>> byPath;
    private final Set<Key.Role> traits;

    public KeyTable() {
        this(new LinkedHashMap<>(), Set.of());
    }

    private KeyTable(Map<String, Key<?>> byPath, Set<Key.Role> traits) {
        this.byPath = byPath;
        this.traits = traits;
    }

    /** A table whose keys have these traits too. */
    public KeyTable with(Key.Role... more) {
        return new KeyTable(
                byPath, Stream.concat(traits.stream(), Stream.of(more)).collect(Collectors.toUnmodifiableSet()));
    }

    public <T> Key<T> add(
            String path, String fallback, String origin, String meaning, BiFunction<Node, String, T> reader) {
        return shaped(path, fallback, origin, meaning, Map.of(), reader);
    }

    public Key<Boolean> flag(String path, String fallback, String meaning) {
        return shaped(path, fallback, "", meaning, Json.object("type", "boolean"), Node::flag);
    }

    public <T> Key<T> files(String path, String meaning, BiFunction<Node, String, T> reader) {
        return files(path, meaning, name -> false, reader);
    }

    /** For files in whose place the name of something shipped may stand. */
    public <T> Key<T> files(
            String path, String meaning, Predicate<String> isShipped, BiFunction<Node, String, T> reader) {
        return files(
                path,
                meaning,
                isShipped,
                (node, what, above) -> reader.apply(node, what),
                (node, value, bundle) -> bundle.copy(node));
    }

    /** The same for files that a bundle does not take as they are. */
    public <T> Key<T> files(
            String path, String meaning, Predicate<String> isShipped, Key.Reader<T> reader, Key.Packer<T> packer) {
        return with(Key.Trait.NOT_REPLAYED)
                .declare(
                        path,
                        "",
                        "",
                        meaning,
                        Json.object("type", List.of("string", "array", "null")),
                        reader,
                        new Key.NamedFiles<>((node, kind) -> node.withFullPaths(path, isShipped), packer));
    }

    /** For a value in which files may be named anywhere. */
    public <T> Key<T> withFilesInside(
            String path, String fallback, String meaning, Key.Reader<T> reader, Key.NamedFiles<T> files) {
        return declare(path, fallback, "", meaning, Map.of(), reader, files);
    }

    /** For a value that holds keys of its own, among which files may be named. */
    public <T> Key<T> nested(
            String path,
            String fallback,
            String meaning,
            Map<String, Object> shape,
            Key.Reader<T> reader,
            Key.NamedFiles<T> files) {
        return with(Key.Trait.NESTED).declare(path, fallback, "", meaning, shape, reader, files);
    }

    /** For a value whose meaning depends on the keys above it. */
    public <T> Key<T> inContext(String path, String fallback, String meaning, Key.Reader<T> reader) {
        return inContext(path, fallback, "", meaning, reader);
    }

    /** The same with an origin for its default. */
    public <T> Key<T> inContext(String path, String fallback, String origin, String meaning, Key.Reader<T> reader) {
        return declare(path, fallback, origin, meaning, Map.of(), reader, noFiles());
    }

    /** Gives a key of this table a default that follows from other keys. */
    public <T> Key<T> deriving(Key<T> key, Function<KeyValues, Optional<String>> derivedDefault) {
        return add(new Key<>(
                key.path(),
                key.fallback(),
                key.origin(),
                key.meaning(),
                key.roles(),
                key.shape(),
                key.reader(),
                key.files(),
                derivedDefault));
    }

    public static <T> Key.NamedFiles<T> noFiles() {
        return new Key.NamedFiles<>((node, kind) -> node, (node, value, bundle) -> node);
    }

    private <T> Key<T> declare(
            String path,
            String fallback,
            String origin,
            String meaning,
            Map<String, Object> shape,
            Key.Reader<T> reader,
            Key.NamedFiles<T> files) {
        return add(
                new Key<>(path, fallback, origin, meaning, traits, shape, reader, files, values -> Optional.empty()));
    }

    public Key<Double> number(String path, String fallback, double min, double max, String origin, String meaning) {
        return shaped(
                path,
                fallback,
                origin,
                meaning,
                ScenarioSchema.number(min, max),
                (node, what) -> node.number(what, min, max));
    }

    public Key<Vec3> vector(String path, String fallback, double min, double max, String origin, String meaning) {
        return shaped(
                path,
                fallback,
                origin,
                meaning,
                Json.object("type", "array")
                        .with("minItems", 3)
                        .with("maxItems", 3)
                        .with("items", ScenarioSchema.number(min, max)),
                (node, what) -> Vec3.of(node.numbers(what, 3, min, max)));
    }

    public <E extends Enum<E>> Key<E> choice(String path, String fallback, E[] allowed, String meaning) {
        List<String> labels = Arrays.stream(allowed).map(Field::label).toList();
        return shaped(
                path,
                fallback,
                "",
                meaning + ": " + String.join(", ", labels),
                Json.object("enum", labels),
                (node, what) -> node.choice(what, List.of(allowed)));
    }

    public <T> Key<T> shaped(
            String path,
            String fallback,
            String origin,
            String meaning,
            Map<String, Object> shape,
            BiFunction<Node, String, T> reader) {
        return declare(
                path, fallback, origin, meaning, shape, (node, what, above) -> reader.apply(node, what), noFiles());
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

    public Map<String, Key<?>> byPath() {
        return Collections.unmodifiableMap(byPath);
    }
}
