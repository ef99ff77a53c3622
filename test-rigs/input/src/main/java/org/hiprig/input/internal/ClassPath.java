package org.hiprig.input.internal;

import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;

/** Finds hiprig's own code. */
public final class ClassPath {
    private ClassPath() {}

    /** The jar or folder from which one of hiprig's classes was loaded. */
    public static Path homeOf(Class<?> type) {
        try {
            return Path.of(
                    type.getProtectionDomain().getCodeSource().getLocation().toURI());
        } catch (URISyntaxException e) {
            throw new IllegalStateException("A class path holds valid addresses", e);
        }
    }

    /** Every jar and folder that holds some of it. A release has one. */
    public static List<Path> homesOfHiprig() throws IOException {
        return Collections.list(ClassPath.class.getClassLoader().getResources("org/hiprig")).stream()
                .map(url -> Path.of(URI.create(url.toString().replaceAll("^jar:|!?/org/hiprig/?$", ""))))
                .sorted()
                .toList();
    }
}
