package org.hiprig.bench.internal.patch;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.hiprig.bench.internal.code.ClassFiles;
import org.hiprig.bench.internal.run.Sha256;
import org.hiprig.gains.internal.GainFile;
import org.hiprig.gains.internal.GainTable;
import org.hiprig.obsw.internal.Executive;
import org.hiprig.obsw.internal.dictionary.Gate;

/** Identifies the unpatched flight software. */
public final class Baseline {
    private Baseline() {}

    /** A digest of its class files, which hold the parameters' defaults, and of the shipped gain tables. */
    public static String sha256() {
        Path home = ClassFiles.homeOf(Executive.class);
        StringBuilder parts = new StringBuilder();
        try (FileSystem jar = Files.isDirectory(home) ? null : FileSystems.newFileSystem(home);
                Stream<Path> files = Files.walk((jar == null ? home : jar.getPath("/")).resolve("org/hiprig/obsw"))) {
            for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                parts.append(Sha256.of(Files.readAllBytes(file)));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        GainTable.FILTERS.forEach(filter -> Arrays.stream(Gate.values())
                .forEach(set -> parts.append(
                        Sha256.of(GainFile.shipped(filter, set).uplink().encode(0)))));
        return Sha256.of(parts.toString());
    }
}
