package org.hiprig.input.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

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

    /** The class files and resources under a folder, by their paths, from the jars or folders that hold these classes. */
    public static Map<String, byte[]> files(Predicate<String> wanted, String folder, Class<?>... owners) {
        Map<String, byte[]> found = new TreeMap<>();
        for (Path home : Stream.of(owners).map(ClassPath::homeOf).distinct().toList()) {
            try (FileSystem jar = Files.isDirectory(home) ? null : FileSystems.newFileSystem(home)) {
                Path root = (jar == null ? home : jar.getPath("/")).resolve(folder);
                try (Stream<Path> files = Files.walk(root)) {
                    for (Path file : files.filter(Files::isRegularFile).toList()) {
                        String name = root.relativize(file).toString();
                        if (wanted.test(name)) {
                            found.put(name, Files.readAllBytes(file));
                        }
                    }
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return found;
    }
}
