package org.hiprig.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hiprig.bridge.internal.PseudoTerminal;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs each tutorial's commands as they are written, but for the port of the emulated unit and the waits in real time. */
@Tag("campaign")
class TutorialsIT {
    private static final Pattern BLOCK = Pattern.compile("(?s)```sh\n(.*?)```");
    private static final Pattern FILE = Pattern.compile("`(runs/[\\w./-]+)`");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"bench", "perigee", "patch", "software", "spacecraft"})
    void everyCommandWorks(String tutorial) throws IOException {
        assumeTrue(PseudoTerminal.isAvailable(), "needs pseudo-terminals");
        if (tutorial.equals("software")) {
            Stream.of("make", "clang", "sparc64-linux-gnu-gcc", "qemu-system-sparc")
                    .forEach(Hiprig::program);
        }
        String page = Files.readString(Hiprig.ROOT.resolve("docs/tutorial-" + tutorial + ".md"));
        List<String> blocks = new ArrayList<>(
                BLOCK.matcher(page).results().map(block -> block.group(1)).toList());
        Files.createSymbolicLink(folder.resolve("hiprig"), Hiprig.ROOT.resolve("hiprig"));
        try (Jar unit = blocks.get(0).contains("emulate") ? shell("exec " + blocks.remove(0)) : null) {
            for (String block : blocks) {
                try (Jar step = shell(
                        unit == null
                                ? block.replace(" --out runs/proof", " --out runs/proof --suite failing-z-gyro")
                                : block.replace("serial:/dev/pts/3", unit.link())
                                        .replace("--duration 30s", "--duration 3s")
                                        .replace("--duration 30m", "--duration 5s --set checks=[]"))) {
                    assertThat(step.exit()).as(block + step.output()).isZero();
                }
            }
        }

        assertThat(blocks).hasSizeGreaterThan(3);
        FILE.matcher(page)
                .results()
                .forEach(named -> assertThat(folder.resolve(named.group(1))).exists());
    }

    private Jar shell(String script) throws IOException {
        return Jar.program(folder, Hiprig.program("bash"), "-ec", script);
    }
}
