package org.hiprig.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hiprig.bridge.internal.PseudoTerminal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JarIT {
    @Test
    void aJarWithoutTheCatalogueFliesUnderTheSyntheticSkyAndSaysSo(@TempDir Path folder) throws Exception {
        Path jar = Files.copy(Jar.FILE, folder.resolve("bare.jar"));
        try (FileSystem entries = FileSystems.newFileSystem(jar)) {
            assertThat(Files.readString(entries.getPath("META-INF/hipparcos-NOTICE.txt")))
                    .contains("CC BY-NC 3.0 IGO");
            Files.delete(entries.getPath("org/hiprig/sky/internal/hipparcos.bin"));
        }
        try (Jar run = Jar.program(
                folder,
                Path.of(System.getProperty("java.home"), "bin", "java"),
                "-jar",
                jar,
                "run",
                "three-gyro-apogee",
                "--out",
                "run")) {
            assertThat(run.exit()).as(run.output()).isZero();
        }
        assertThat(folder.resolve("run/events.csv")).content().contains("the sky is made up");
    }

    @Test
    void theJarAloneFliesAnOrbitInASmallHeapAndNeverOverwritesARun(@TempDir Path folder) throws IOException {
        assumeTrue(PseudoTerminal.isAvailable(), "needs pseudo-terminals");
        try (Jar first = Jar.start(folder, "run", "perigee-spin-up")) {
            assertThat(first.exit()).as(first.output()).isZero();
        }
        try (Jar second = Jar.start(folder, "run", "perigee-spin-up", "--duration", "1m", "--link", "serial")) {
            assertThat(second.exit()).as(second.output()).isOne();
            assertThat(second.output()).doesNotContainIgnoringCase("warning").doesNotContain("SLF4J");
        }
        assertThat(folder.resolve("runs/perigee-spin-up").toFile().list())
                .contains(
                        "report.html",
                        "summary.json",
                        "telemetry.csv",
                        "events.csv",
                        "junit.xml",
                        "scenario.yaml",
                        "spy.csv");
        assertThat(folder.resolve("runs/perigee-spin-up-2/report.html")).exists();
    }
}
