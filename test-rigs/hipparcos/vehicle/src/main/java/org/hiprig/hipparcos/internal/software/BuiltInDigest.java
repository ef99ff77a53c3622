package org.hiprig.hipparcos.internal.software;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.hiprig.gains.internal.GainFile;
import org.hiprig.gains.internal.GainTable;
import org.hiprig.input.internal.ClassPath;
import org.hiprig.obsw.internal.contract.FlightSoftware;
import org.hiprig.obsw.internal.hipparcos.HipparcosSoftware;
import org.hiprig.obsw.internal.hipparcos.dictionary.Filter;
import org.hiprig.obsw.internal.hipparcos.dictionary.Gate;
import org.hiprig.obsw.internal.hipparcos.executive.Executive;
import org.hiprig.output.internal.text.Sha256;

/** Identifies the unpatched built-in flight software. */
final class BuiltInDigest {
    static final String SHA256 = sha256();

    private BuiltInDigest() {}

    /** A digest of its class files, which hold the parameters' defaults, and of the shipped gain tables. */
    private static String sha256() {
        Map<String, String> classes = new TreeMap<>();
        Stream.of(FlightSoftware.class, HipparcosSoftware.class, Executive.class)
                .map(ClassPath::homeOf)
                .distinct()
                .forEach(home -> addClasses(home, classes));
        StringBuilder parts = new StringBuilder(String.join("", classes.values()));
        for (Filter filter : GainTable.FILTERS) {
            for (Gate set : Gate.values()) {
                parts.append(Sha256.of(GainFile.shipped(filter, set).uplink().encode(0)));
            }
        }
        return Sha256.of(parts.toString());
    }

    private static void addClasses(Path home, Map<String, String> digests) {
        try (FileSystem jar = Files.isDirectory(home) ? null : FileSystems.newFileSystem(home)) {
            Path root = (jar == null ? home : jar.getPath("/")).resolve("org/hiprig/obsw");
            try (Stream<Path> files = Files.walk(root)) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    digests.put(root.relativize(file).toString(), Sha256.of(Files.readAllBytes(file)));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
