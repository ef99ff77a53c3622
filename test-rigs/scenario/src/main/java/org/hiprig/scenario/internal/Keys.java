package org.hiprig.scenario.internal;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.hiprig.input.internal.InputException;
import org.hiprig.input.internal.Place;
import org.hiprig.input.internal.Words;

/** The keys of a vehicle's scenarios: the bench's and the vehicle's own. */
public final class Keys {
    private static final Map<ScenarioKind, Map<String, Key<?>>> GATHERED = new ConcurrentHashMap<>();

    private Keys() {}

    /** By their paths, in the order in which they are read and written. */
    public static Map<String, Key<?>> of(ScenarioKind kind) {
        return GATHERED.computeIfAbsent(kind, Keys::gather);
    }

    private static Map<String, Key<?>> gather(ScenarioKind kind) {
        Map<Boolean, List<Key<?>>> own = kind.keys().stream()
                .collect(Collectors.partitioningBy(key -> key.path().startsWith("output.")));
        Map<String, Key<?>> all = new LinkedHashMap<>(RunKeys.TABLE.byPath());
        all.putAll(OrbitKeys.TABLE.byPath());
        own.getOrDefault(false, List.of()).forEach(key -> all.put(key.path(), key));
        all.putAll(TimelineKeys.TABLE.byPath());
        // The keys of one section must follow one another, so the vehicle's outputs stand among the bench's.
        all.put(OutputKeys.RECORDING.path(), OutputKeys.RECORDING);
        own.getOrDefault(true, List.of()).forEach(key -> all.put(key.path(), key));
        all.putAll(OutputKeys.TABLE.byPath());
        return Collections.unmodifiableMap(all);
    }

    static Set<String> children(ScenarioKind kind, String prefix) {
        return of(kind).keySet().stream()
                .filter(path -> path.startsWith(prefix))
                .map(path -> path.substring(prefix.length()).split("\\.", -1)[0])
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    static InputException unknown(ScenarioKind kind, String path, Place place) {
        for (ScenarioKind other : ScenarioKinds.all()) {
            if (!other.equals(kind)
                    && (of(other).containsKey(path)
                            || !children(other, path + ".").isEmpty())) {
                return place.error(
                        "the key " + Words.quote(path) + " belongs to " + other.name() + ", and this scenario flies "
                                + kind.name(),
                        "Leave it out");
            }
        }
        int end = path.lastIndexOf('.');
        while (end >= 0 && children(kind, path.substring(0, end + 1)).isEmpty()) {
            end = path.lastIndexOf('.', end - 1);
        }
        String word = path.substring(end + 1).split("\\.", -1)[0];
        Set<String> siblings = children(kind, path.substring(0, end + 1));
        if (end < 0) {
            ScenarioKinds.all().stream()
                    .map(ScenarioKind::section)
                    .filter(section -> !section.isEmpty())
                    .forEach(siblings::add);
        }
        if (end < 0 && place.line() > 0) {
            siblings.addAll(List.of("format", "extends"));
        }
        List<String> elsewhere = of(kind).keySet().stream()
                .filter(known -> known.endsWith("." + word))
                .toList();
        if (path.contains(":")) {
            return place.error("unknown key " + Words.quote(path), "Put a space after the colon");
        }
        return place.error(
                "unknown key " + Words.quote(path),
                elsewhere.size() == 1
                        ? "Did you mean '" + elsewhere.get(0) + "'? Check its indentation"
                        : Words.suggest(word, siblings));
    }
}
