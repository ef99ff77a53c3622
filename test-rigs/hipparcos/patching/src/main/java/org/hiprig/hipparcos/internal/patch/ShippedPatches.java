package org.hiprig.hipparcos.internal.patch;

import java.util.List;
import java.util.Objects;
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

    /** A file, by its path in the folder of shipped patches. */
    public static String text(String path) {
        return Objects.requireNonNull(TextFile.resource(ShippedPatches.class, "shipped/" + path), path);
    }
}
