package org.hiprig.hipparcos.internal.software;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hiprig.input.internal.Place;
import org.hiprig.input.internal.TextFile;

/** The C project that a user starts from. */
public final class ExampleProject {
    private static final List<String> FILES = List.of(
            "README.md",
            "Makefile",
            "flight.h",
            "flight.c",
            "gyros.c",
            "filters.c",
            "stars.c",
            "control.c",
            "commands.c",
            "series.h",
            "ports/wasm.c",
            "ports/coverage.c",
            "ports/native.c",
            "ports/leon3.c",
            "ports/leon3-start.S",
            "ports/leon3.ld",
            "ports/memory.c");

    private ExampleProject() {}

    /** The text of each of its files, as they would lie in a folder. */
    public static Map<Path, String> files(Path folder) {
        Map<Path, String> files = new LinkedHashMap<>();
        FILES.forEach(name -> files.put(
                folder.resolve(name),
                Objects.requireNonNull(TextFile.resource(ExampleProject.class, "c-project/" + name))));
        files.put(folder.resolve("hiprig.h"), HeaderWriter.header());
        return files;
    }

    /** Writes it into a folder that has none of its files, and returns them. */
    public static List<Path> write(Path folder) throws IOException {
        Map<Path, String> files = files(folder);
        for (Path file : files.keySet()) {
            if (Files.exists(file) || Files.isRegularFile(folder)) {
                throw Place.of(Files.exists(file) ? file : folder)
                        .error("the file exists", "Give the new software a folder of its own");
            }
        }
        Files.createDirectories(folder.resolve("ports"));
        for (Map.Entry<Path, String> file : files.entrySet()) {
            Files.writeString(file.getKey(), file.getValue());
        }
        return List.copyOf(files.keySet());
    }
}
