package org.hiprig.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Path;
import org.hiprig.bridge.internal.PseudoTerminal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JarIT {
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
