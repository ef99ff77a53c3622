package org.hiprig.scenario.internal.patch;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hiprig.input.internal.Node;
import org.hiprig.input.internal.TextFile;

/** The patches, suites and templates that are packed into the jar. */
public final class ShippedPatches {
    public static final List<String> NAMES = List.of(
            "two-gyro",
            "z-thruster-guard",
            "spy",
            "hold-z-in-the-dark",
            "hot-drift-gains",
            "occultation-survival",
            "perigee-survival");

    private ShippedPatches() {}

    /** Stands for occultation-survival in the model revisions that had its first form. No file name can be this. */
    static final String FIRST_SURVIVAL = "occultation-survival\0";

    /** The references in a key's value, as they were meant before {@code ModelRevision.CALM_RESTART}. */
    public static Node beforeCalmRestart(Node node) {
        if (node.items() != null) {
            return Node.of(
                    node.items().stream().map(ShippedPatches::beforeCalmRestart).toList(), node.place());
        }
        if (node.entries() != null) {
            Map<String, Node> entries = new LinkedHashMap<>(node.entries());
            entries.replaceAll((key, value) -> beforeCalmRestart(value));
            return Node.of(entries, node.place());
        }
        return "occultation-survival".equals(node.scalar()) ? Node.of(FIRST_SURVIVAL, node.place()) : node;
    }

    /** A source of that patch with the two figures of its first form. Checkpoints of that time need every bit of it. */
    static String inFirstForm(String source) {
        return source.replace("reset(RATE, rate, 0.08)", "reset(RATE, rate, 0.2)")
                .replace("reset(i, 0, 1e-3)", "reset(i, 0, 5e-3)");
    }

    /** A file, by its path in the folder of shipped patches. */
    public static String text(String path) {
        return Objects.requireNonNull(TextFile.resource(ShippedPatches.class, "shipped/" + path), path);
    }
}
