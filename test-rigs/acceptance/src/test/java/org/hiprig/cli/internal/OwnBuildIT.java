package org.hiprig.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The C example and its faults, as WebAssembly, as a program and on the emulated LEON3. */
@Tag("campaign")
class OwnBuildIT {
    /** Does nothing until cycle 7, and then what FAULT says. */
    private static final String FAULTY = """
            #include "hiprig.h"
            static uint32_t steps;
            static volatile uintptr_t far = 0x70000000;
            __attribute__((noinline)) static int deeper(int n) { volatile int room[64]; room[0] = n; return far ? deeper(n + 1) + room[0] : 0; }
            size_t flight_step(const uint8_t *request, size_t bytes, uint8_t *answer) {
                (void)bytes; (void)deeper;
                if (request[3] == 7) { FAULT; }
                static const int none[3];
                hiprig_put_head(answer, ++steps, none);
                return HIPRIG_ANSWER_HEAD_BYTES;
            }
            """;

    @TempDir
    static Path example;

    @TempDir
    Path folder;

    @BeforeAll
    static void build() throws IOException {
        Stream.of("clang", "wasm-ld", "cc", "sparc64-linux-gnu-gcc", "qemu-system-sparc")
                .forEach(Hiprig::program);
        Hiprig.ok("software", "new", example);
        make(example);
    }

    private static void make(Path project, String... settings) throws IOException {
        try (Jar make = Jar.program(
                project,
                Stream.concat(
                                Stream.of(Hiprig.program("make"), "-j2", "flight.wasm", "leon3", "native"),
                                Stream.of(settings))
                        .toArray())) {
            assertThat(make.exit()).as(make.output()).isZero();
            assertThat(make.output()).doesNotContain("warning:");
        }
    }

    private static String named(Path project, String build) {
        return build.equals("native")
                ? "exec:" + project.resolve("flight")
                : project.resolve("flight." + build).toString();
    }

    private Path faulty(String name, String fault) throws IOException {
        Path project = folder.resolve(name);
        Hiprig.ok("software", "new", project);
        Files.writeString(project.resolve("faulty.c"), FAULTY.replace("FAULT", fault));
        make(project, "SOURCES=faulty.c");
        return project;
    }

    private JsonNode fly(Object... arguments) throws IOException {
        Hiprig run = Hiprig.call(
                Stream.concat(Stream.of("run", "--force", "--out", folder.resolve("run")), Stream.of(arguments))
                        .toArray());
        assertThat(run.exit()).as(run.err()).isLessThan(2);
        return Hiprig.summary(folder.resolve("run"));
    }

    @Test
    void everyBuildIsRecoveredAfterAPerigeeWithTheBitsOfTheBuiltInSoftware() throws IOException {
        String expected = fly("perigee-recovery").get("outputs_sha256").asText();
        for (String build : List.of("native", "elf", "wasm")) {
            JsonNode summary =
                    fly("perigee-recovery", "--software", named(example, build), "--set", "output.recording=true");
            assertThat(summary.get("verdict").asText()).startsWith("PASSED:");
            assertThat(summary.get("outputs_sha256").asText()).as(build).isEqualTo(expected);
        }
        assertThat(Hiprig.ok("replay", folder.resolve("run")).out()).contains("SAME outputs", expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"three-gyro-apogee", "two-gyro-apogee"})
    void theExamplePassesOnTwentySeedsAsTheBuiltInSoftwareDoes(String scenario) {
        Hiprig.ok("campaign", scenario, "--runs", 20, "--out", folder.resolve("java"));
        Hiprig.ok(
                "campaign", scenario, "--runs", 20, "--out", folder.resolve("c"), "--software", named(example, "wasm"));
        for (String metric : List.of("phi", "theta", "psi")) {
            assertThat(column("c", "knowledge_rms_" + metric + "_arcsec"))
                    .hasSize(20)
                    .isEqualTo(column("java", "knowledge_rms_" + metric + "_arcsec"));
        }
    }

    private List<String> column(String campaign, String name) {
        List<List<String>> rows = org.assertj.core.util.Files.linesOf(
                        folder.resolve(campaign).resolve("runs.csv").toFile(), StandardCharsets.UTF_8)
                .stream()
                .map(line -> List.of(line.split(",", -1)))
                .toList();
        return rows.stream()
                .skip(1)
                .map(row -> row.get(rows.get(0).indexOf(name)))
                .toList();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "*(volatile int *)(far + 1) = 1 | out of bounds memory access | misaligned | signal 11",
                "while (far) {} | endless loop | endless loop | no answer",
                "deeper(0) | stack overflow, in deeper | stack overflow | signal 11"
            })
    void aCrashOrAHangIsAFailedRunAndLeavesNoProcess(String fault, String wasm, String elf, String program)
            throws IOException {
        Path project = faulty("project", fault);
        for (Map.Entry<String, String> build :
                Map.of("wasm", wasm, "elf", elf, "native", program).entrySet()) {
            JsonNode summary = fly(
                    "three-gyro-apogee", "--software", named(project, build.getKey()), "--set", "software_timeout_s=2");
            assertThat(summary.get("verdict").asText())
                    .contains("FAILED: the flight software failed: in cycle 7", build.getValue());
            assertThat(Thread.currentThread().isInterrupted()).isFalse();
            await().until(() -> ProcessHandle.current().descendants().findAny().isEmpty());
        }
    }

    @Test
    void theCountOfInstructionsIsExact() throws IOException {
        int[] counts = new int[2];
        for (int i = 0; i < 2; i++) {
            Path project = faulty("nops" + i, "__asm__ volatile(\"%s\")".formatted("nop\\n".repeat(100 + 123 * i)));
            JsonNode metrics = fly("three-gyro-apogee", "--duration", "20s", "--software", named(project, "elf"))
                    .get("metrics");
            assertThat(metrics.get("instructions_max_cycle").asInt()).isEqualTo(7);
            assertThat(metrics.get("stack_bytes").asInt()).isBetween(96, 1000);
            counts[i] = metrics.get("instructions_max").asInt();
        }
        assertThat(counts[1] - counts[0]).isEqualTo(123);
    }

    @Test
    void qemuEndsWithAKilledRunAndItsAbsenceNamesThePackage() throws IOException {
        try (Jar run = Jar.start(
                folder, "run", "three-gyro-apogee", "--pace", "realtime", "--software", named(example, "elf"))) {
            Supplier<Optional<ProcessHandle>> qemu = () -> run.process()
                    .descendants()
                    .filter(child -> child.info().command().orElse("").contains("qemu"))
                    .findAny();
            ProcessHandle found = await().atMost(Duration.ofMinutes(1))
                    .until(qemu::get, Optional::isPresent)
                    .orElseThrow();
            run.process().destroyForcibly();
            await().until(() -> found.info().command().isEmpty());
        }
        try (Jar run = Jar.program(
                folder,
                "env",
                "PATH=" + folder,
                Path.of(System.getProperty("java.home"), "bin", "java"),
                "-jar",
                Jar.FILE,
                "run",
                "three-gyro-apogee",
                "--software",
                named(example, "elf"))) {
            assertThat(run.exit()).isEqualTo(3);
            assertThat(run.output()).contains("Install the package qemu-system-sparc");
        }
    }

    @Test
    void validationFindsACrashAndATargetThatIsAnotherBuild() throws IOException {
        Path suite = Files.writeString(
                folder.resolve("suite.yaml"), "{runs: 10, cases: [{name: short, scenario: {duration: 10m}}]}");
        Path crashing = faulty("crashing", "*(volatile int *)far = 1");
        Path idle = faulty("idle", "");
        Function<List<Object>, String> validate = words -> Hiprig.call(Stream.concat(
                                Stream.of(
                                        "patch",
                                        "validate",
                                        "--suite",
                                        suite,
                                        "--cache",
                                        "none",
                                        "--force",
                                        "--out",
                                        folder.resolve("verdict")),
                                words.stream())
                        .toArray())
                .out();

        assertThat(validate.apply(List.of(named(crashing, "wasm"), "--baseline", named(idle, "wasm"))))
                .contains("FAILED at the closed-loop stage: short: the new build broke down in cycle 7");
        assertThat(validate.apply(List.of(named(idle, "wasm"), "--baseline", named(example, "wasm"))))
                .contains("FAILED at the boot stage", "did not answer");
        assertThat(validate.apply(List.of(named(example, "wasm"), "--target", named(idle, "elf"))))
                .contains("FAILED at the target stage", "different outputs");
        assertThat(validate.apply(List.of(named(example, "wasm"), "--baseline", named(example, "wasm"))))
                .contains("PASSED all 3 stages", "coverage of the C NOT MEASURED", "stack_bytes is");
    }

    @Test
    void thePythonClientIsScored() throws IOException {
        JsonNode summary = fly(
                "three-gyro-apogee",
                "--software",
                "exec:" + Hiprig.program("python3") + " '" + Hiprig.ROOT.resolve("docs/examples/client.py") + "'");

        assertThat(summary.get("verdict").asText()).endsWith("6 of 6 checks hold");
        assertThat(summary.get("shortfalls").toString())
                .contains("set-estimator was refused")
                .doesNotContain("did not answer");
    }
}
