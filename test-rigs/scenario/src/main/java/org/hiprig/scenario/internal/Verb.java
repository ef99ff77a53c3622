package org.hiprig.scenario.internal;

import java.util.List;
import java.util.Map;
import org.hiprig.input.internal.Entry;
import org.hiprig.input.internal.Node;
import org.hiprig.obsw.internal.contract.Field;

/** A key that says what a timeline entry does, as {@code fault} does. A vehicle may add its own. */
public interface Verb {
    /** The key in the entry. */
    String key();

    /** Reads the key's value, and any further keys of the entry. {@code scenario} has the keys above the timeline. */
    Action read(Node value, Entry entry, KeyValues scenario);

    /** The JSON Schema of each key that it brings. */
    Map<String, Object> schema();

    /** For the schema: the arguments that each of its values takes. */
    default Map<String, List<Field>> arguments() {
        return Map.of();
    }

    /** Names each file among an entry's keys by its full path. */
    default void giveFullPaths(Map<String, Node> keys) {}

    /** Puts the files that an entry's keys name into a bundle, and names the copies instead. */
    default void pack(Map<String, Node> keys, Action action, PortableScenario bundle) {}
}
