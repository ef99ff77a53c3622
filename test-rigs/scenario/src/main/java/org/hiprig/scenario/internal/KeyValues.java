package org.hiprig.scenario.internal;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.hiprig.bridge.internal.LinkAddress;
import org.hiprig.input.internal.Node;
import org.hiprig.input.internal.YamlText;
import org.hiprig.sky.internal.Angles;
import org.jspecify.annotations.Nullable;

/** A value, given or by default, for every key that has one. Each has been checked by itself. */
public class KeyValues {
    private final ScenarioKind kind;
    private final Map<Key<?>, Node> nodes = new LinkedHashMap<>();
    private final Map<Key<?>, Object> values = new HashMap<>();
    private final Set<Key<?>> defaulted = new HashSet<>();
    private @Nullable Dictionary dictionary;

    /** A value that {@code earlier} has read from the same words is not read again, and nor are its files. */
    KeyValues(ScenarioKind kind, Map<Key<?>, Node> given, @Nullable KeyValues earlier) {
        this.kind = kind;
        for (Key<?> key : keys().values()) {
            Node node = given.get(key);
            if (node == null || node.isNull()) {
                defaulted.add(key);
                put(key, YamlText.value(key.fallback(), "the default of " + key.path()));
            } else if (earlier != null && node.equals(earlier.nodes.get(key)) && meansTheSame(key, earlier)) {
                nodes.put(key, node);
                values.put(key, earlier.get(key));
            } else {
                put(key, node);
            }
        }
        for (Key<?> key : defaulted) {
            key.derivedDefault()
                    .apply(this)
                    .ifPresent(text -> put(key, Node.of(text, node(key).place())));
        }
    }

    /** Timeline, checks and orders name the vehicle's units and columns, which the keys above them may have changed. */
    private boolean meansTheSame(Key<?> key, KeyValues earlier) {
        return !List.of(TimelineKeys.TIMELINE, TimelineKeys.CHECKS, OutputKeys.OPERATED)
                        .contains(key)
                || dictionary().channels().equals(earlier.dictionary().channels());
    }

    private void put(Key<?> key, Node node) {
        if (!node.isNull()) {
            nodes.put(key, node);
            values.put(key, key.read(node, this));
        }
    }

    /** The vehicle that is flown. */
    public final ScenarioKind kind() {
        return kind;
    }

    /** All that there are for that vehicle, by their paths. */
    public final Map<String, Key<?>> keys() {
        return Keys.of(kind);
    }

    public final Dictionary dictionary() {
        if (dictionary == null) {
            dictionary = kind.dictionary(this);
        }
        return dictionary;
    }

    /** The value of a key that has a default. */
    public <T> T get(Key<T> key) {
        return find(key)
                .orElseThrow(() -> new NoSuchElementException(
                        key.path() + " has no default, or is not among the keys of " + kind.name()));
    }

    @SuppressWarnings("unchecked") // Each value was made by its own key's reader.
    public <T> Optional<T> find(Key<T> key) {
        return Optional.ofNullable((T) values.get(key));
    }

    /** Whether a key's value was written, and is not a default. */
    public boolean isGiven(Key<?> key) {
        return !defaulted.contains(key);
    }

    /** The value of a key in degrees, in radians. */
    public double radians(Key<Double> key) {
        return get(key) * Angles.DEGREE;
    }

    /** Where a key's value was written. */
    public Node node(Key<?> key) {
        return Objects.requireNonNull(nodes.get(key), key.path());
    }

    /** Whether a key's value is written otherwise in another scenario. */
    public boolean differs(Key<?> key, KeyValues other) {
        return !text(key).equals(other.text(key));
    }

    /** A key's value as YAML; empty if it has none. */
    public String text(Key<?> key) {
        return nodes.containsKey(key) ? YamlText.flow(portable(key)) : "";
    }

    Map<Key<?>, Node> portableNodes() {
        Map<Key<?>, Node> portable = new LinkedHashMap<>();
        stated().keySet().forEach(key -> portable.put(key, portable(key)));
        return portable;
    }

    private Node portable(Key<?> key) {
        return values.get(key) instanceof LinkAddress.Capture capture
                ? Node.of(capture.toString(), node(key).place())
                : key.anywhere(node(key), kind);
    }

    /** Every key that a stored scenario states. */
    Map<Key<?>, Node> stated() {
        Map<Key<?>, Node> stated = new LinkedHashMap<>(nodes);
        stated.keySet()
                .removeIf(key -> key.is(Key.Trait.UNWRITTEN_DEFAULT)
                        && defaulted.contains(key)
                        && text(key).equals(key.fallback()));
        return stated;
    }
}
