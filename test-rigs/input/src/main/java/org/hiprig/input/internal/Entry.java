package org.hiprig.input.internal;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The keys of one item of a list. Each is taken once, and any that is left over is an error. */
public final class Entry {
    private final Node node;
    private final String what;
    private final Map<String, Node> given;
    private final Set<String> known = new LinkedHashSet<>();

    public Entry(Node node, String what) {
        this.node = node;
        this.what = what;
        given = node.foldedMap(what);
    }

    public Optional<Node> optional(String key) {
        String folded = key.toLowerCase(Locale.ROOT);
        known.add(folded);
        return Optional.ofNullable(given.get(folded));
    }

    /** False if it is left out. */
    public boolean flag(String key) {
        return optional(key).map(value -> value.flag(key)).orElse(false);
    }

    public Node required(String key) {
        return optional(key).orElseThrow(() -> {
            String remedy = "Add it";
            for (String other : given.keySet()) {
                if (!known.contains(other) && Words.suggest(other, List.of(key)).startsWith("Did")) {
                    remedy = "Write it in place of " + Words.quote(other);
                }
            }
            return node.place().error(what + " lacks '" + key + "'", remedy);
        });
    }

    public void refuseOthers() {
        given.forEach((key, value) -> {
            if (!known.contains(key)) {
                throw value.place().error("unknown key " + Words.quote(key) + " in " + what, Words.suggest(key, known));
            }
        });
    }
}
