package org.hiprig.vehicle.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Assumptions;

/** Third-party data that is kept outside the repository. */
public final class ReferenceData {
    private ReferenceData() {}

    /** Skips the test if the file is missing, unless the data's folder is there and the build forbids skipping. */
    public static Path file(String name) {
        Path folder = Path.of(System.getProperty("hiprig.referenceData", "."));
        Path file = folder.resolve(name);
        if (Boolean.getBoolean("hiprig.skipNothing") && Files.isDirectory(folder)) {
            assertThat(file).exists();
        }
        Assumptions.assumeTrue(
                Files.exists(file), () -> "needs the reference data " + name + "; see docs/contributing.md");
        return file;
    }

    /** The rows of a CSV file of numbers, below its header. */
    public static List<double[]> rows(String name) throws IOException {
        return Files.readAllLines(file(name)).stream()
                .skip(1)
                .map(line -> Arrays.stream(line.split(","))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
    }
}
