package org.hiprig.cli.internal;

import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The built jar as a process of its own, with its output in a file. */
record Jar(Process process, Path log) implements AutoCloseable {
    static final Path FILE =
            Hiprig.ROOT.resolve("test-rigs/cli/target/hiprig.jar").toAbsolutePath();

    static Jar start(Path folder, Object... arguments) throws IOException {
        List<Object> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java"), "-Xmx256m", "-jar", FILE));
        command.addAll(
                1,
                ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                        .filter(option -> option.matches("-XX:(Tier.*|\\+UseSerialGC)"))
                        .toList());
        command.addAll(List.of(arguments));
        return program(folder, command.toArray());
    }

    static Jar program(Path folder, Object... command) throws IOException {
        Path log = Files.createTempFile(folder, "output", ".txt");
        return new Jar(
                new ProcessBuilder(Arrays.stream(command).map(Object::toString).toList())
                        .directory(folder.toFile())
                        .redirectErrorStream(true)
                        .redirectOutput(log.toFile())
                        .start(),
                log);
    }

    int exit() {
        await().atMost(Duration.ofMinutes(4)).until(() -> !process.isAlive());
        return process.exitValue();
    }

    /** The link that a server or an emulator prints first. */
    String link() throws IOException {
        await().atMost(Duration.ofMinutes(1)).until(() -> output().contains("\n"));
        return output().lines().findFirst().orElseThrow();
    }

    String output() throws IOException {
        return Files.readString(log);
    }

    @Override
    public void close() {
        process.destroyForcibly();
    }
}
