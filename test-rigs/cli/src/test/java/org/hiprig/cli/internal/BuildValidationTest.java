package org.hiprig.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Optional;
import java.util.stream.Stream;
import org.hiprig.campaign.internal.Workers;
import org.hiprig.input.internal.Node;
import org.hiprig.input.internal.Place;
import org.hiprig.output.internal.files.RunFolder;
import org.hiprig.output.internal.text.Sha256;
import org.hiprig.results.internal.Flights;
import org.hiprig.validation.internal.AuthorRequests;
import org.hiprig.validation.internal.Build;
import org.hiprig.validation.internal.BuildSubmission;
import org.hiprig.validation.internal.Validation;
import org.hiprig.validation.internal.suite.Suite;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Changes to the C starter, each against the starter, on a small suite. */
@Tag("campaign")
class BuildValidationTest {
    private static final String SUITE = "{first_runs: 3, runs: 12, cases: [{name: calm, scenario: {duration: 30m}}]}";
    private static final String STEP = "    gyros_project(f, &samples);";
    private static final String BAND = "BAND_ARCMIN] * 60";

    @TempDir
    static Path starter;

    @TempDir
    Path folder;

    private TestPatches verdicts;

    @BeforeAll
    static void buildStarter() throws IOException {
        Stream.of("clang", "wasm-ld", "cc").forEach(Hiprig::program);
        Hiprig.ok("software", "new", starter);
        make(starter, "all");
    }

    @BeforeEach
    void open() {
        verdicts = new TestPatches(folder);
    }

    private static void make(Path project, String target) throws IOException {
        try (Jar make = Jar.program(project, Hiprig.program("make"), "-j2", target)) {
            assertThat(make.exit()).as(make.output()).isZero();
        }
    }

    /** The module of a starter in which one text is replaced. */
    private Path changed(String file, String text, String replacement, String target) throws IOException {
        Path project = Files.createTempDirectory(folder, "build");
        Hiprig.ok("software", "new", project);
        String source = Files.readString(project.resolve(file));
        assertThat(source).contains(text);
        Files.writeString(project.resolve(file), source.replace(text, replacement));
        make(project, target);
        return project.resolve("flight.wasm");
    }

    private String againstStarter(String suite, Path module, Object... options) throws IOException {
        return verdicts.verdictOn(
                suite,
                module,
                Stream.concat(Stream.of("--baseline", starter.resolve("flight.wasm")), Stream.of(options))
                        .toArray());
    }

    @Test
    void sumsThatAreNotWhatWasFiredFailByTheirNames() throws IOException {
        Path module = changed(
                "flight.c", "(uint32_t)f->control.plus_z_rtc", "(uint32_t)f->control.plus_z_rtc / 2", "flight.wasm");

        assertThat(againstStarter(SUITE, module))
                .startsWith("FAILED at the closed-loop stage: calm: its telemetry is untrue: plus_z_sum_rtc says");
        assertThat(verdicts.verdictOn(SUITE, module, "--baseline", module))
                .startsWith("PASSED")
                .contains("UNTRUE in the baseline too", "NOT MEASURED");
    }

    @Test
    void aCommandThatTheBaselineExecutesMustBeExecuted() throws IOException {
        Path module = changed(
                "commands.c", "    case HIPRIG_COMMAND_CLEAR_STARS: f->stars.size = 0; break;", "", "flight.wasm");

        assertThat(againstStarter(SUITE.replace("30m", "2m, timeline: [{at: 110s, command: clear-stars}]"), module))
                .contains("FAILED", "the baseline executes clear-stars, and the new build refuses it");
    }

    @ParameterizedTest
    @ValueSource(strings = {"f->steps = 0;", "__builtin_trap();"})
    void aFaultOfTheBaselineVoidsNoComparison(String fault) throws IOException {
        Path baseline = changed("flight.c", STEP, STEP + " if (samples.cycle == 1600) " + fault, "flight.wasm");
        Path thirsty = changed("control.c", "limited(-angle /", "limited(-30 * angle /", "flight.wasm");

        assertThat(verdicts.verdictOn(SUITE, thirsty, "--baseline", baseline))
                .startsWith("FAILED at the closed-loop stage: calm: ")
                .contains("is worse by");
        assertThat(verdicts.verdictOn(SUITE, starter.resolve("flight.wasm"), "--baseline", baseline))
                .startsWith("PASSED");
    }

    @Test
    void aGapInAChangedLineFailsUntilItIsReachedOrWaived() throws IOException {
        Path module = changed(
                "flight.c",
                STEP,
                STEP + "\n    if (samples.cycle > 2000)\n        f->raw_mapper = false;",
                "flight.coverage.wasm");
        int line = 2 + Files.readAllLines(starter.resolve("flight.c")).indexOf(STEP);
        Path waivers = folder.resolve("waivers.yaml");

        assertThat(againstStarter(SUITE, module))
                .isEqualTo("FAILED at the coverage stage: flight.c:" + line + " took only 1 of its 2 branches");
        assertThat(verdicts.json()
                        .at("/coverage/gaps")
                        .valueStream()
                        .filter(gap -> gap.get("changed").asBoolean())
                        .map(gap -> gap.get("gap").asText()))
                .containsExactly("took only 1 of its 2 branches", "never ran");

        Files.writeString(
                waivers, "waivers: [{lines: 'flight.c:%d-%d', reason: Only later.}]".formatted(line, line + 1));
        assertThat(againstStarter(SUITE, module, "--waivers", waivers))
                .startsWith("PASSED")
                .contains("WAIVERS")
                .doesNotContain("NOT MEASURED");

        Files.writeString(folder.resolve("longer.yaml"), SUITE.replace("30m", "40m"));
        Files.writeString(waivers, "suite: longer.yaml");
        assertThat(againstStarter(SUITE, module, "--waivers", waivers))
                .startsWith("PASSED")
                .doesNotContain("WAIVERS");

        Files.copy(
                starter.resolve("flight.coverage.wasm"),
                module.resolveSibling("flight.coverage.wasm"),
                StandardCopyOption.REPLACE_EXISTING);
        assertThat(againstStarter(SUITE, module)).contains("NOT MEASURED");
        assertThat(verdicts.json().get("not_proved").toString()).contains("was not built with");
    }

    @Test
    void aChangedConstantIsNamedAsBeyondCoverage() throws IOException {
        Path module = changed("control.c", "RETURN_RATE_SHARE 0.6", "RETURN_RATE_SHARE 0.6006", "flight.coverage.wasm");

        assertThat(againstStarter(SUITE, module)).startsWith("PASSED");
        assertThat(verdicts.json().get("not_proved").toString()).contains("Coverage cannot judge", "control.c:5");
    }

    @Test
    void aMemoryErrorThatChangesNoFlightShowsOnlyWhereTheSanitisedProgramIsNamed() throws IOException {
        Path module = changed(
                "flight.c",
                STEP,
                STEP + " volatile double unused = f->gyros.increment[samples.cycle / 300]; (void)unused;",
                "all");

        assertThat(againstStarter(SUITE, module)).startsWith("PASSED").contains("memory errors NOT LOOKED FOR");
        assertThat(againstStarter(SUITE, module, "--sanitised", module.resolveSibling("flight.sanitised")))
                .startsWith("FAILED at the sanitisers stage")
                .contains("in cycle 1500", "flight.c:", "index 5 out of bounds");
        assertThat(againstStarter(
                        SUITE, starter.resolve("flight.wasm"), "--sanitised", starter.resolve("flight.sanitised")))
                .startsWith("PASSED all 4 stages");
        assertThat(Hiprig.call("patch", "validate", module, "--sanitised", starter.resolve("flight.sanitised"))
                        .err())
                .contains("was not built with");
        assertThat(Hiprig.call("patch", "validate", module, "--sanitised", Hiprig.program("make"))
                        .err())
                .contains("not built with the address sanitiser");
    }

    @Test
    void theVerdictBearsTheDigestOfWhatWasFlownThoughTheFileIsRebuilt() throws IOException {
        Path module = Files.copy(starter.resolve("flight.wasm"), folder.resolve("flight.wasm"));
        byte[] harmful = Files.readAllBytes(changed("control.c", BAND, BAND + "0", "flight.wasm"));
        Suite suite = Suite.read(
                Node.of(Files.writeString(folder.resolve("suite.yaml"), SUITE).toString(), Place.of("test")));
        Validation validation = new Validation(
                Flights.USUAL,
                new BuildSubmission(
                        suite.example(),
                        Build.read(module.toString(), Optional.empty()),
                        Build.read("built-in", Optional.empty()),
                        Optional.empty()),
                new Validation.Options(
                        suite,
                        Optional.empty(),
                        Optional.empty(),
                        Optional.empty(),
                        false,
                        AuthorRequests.NONE,
                        Optional.empty()));
        Files.write(module, harmful);

        try (RunFolder out = new RunFolder(folder.resolve("verdict"))) {
            assertThat(validation
                            .run(out, new Workers(2), stage -> {}, flown -> {})
                            .line())
                    .startsWith("PASSED")
                    .contains("CHANGED NO FLIGHT", "CHANGED SINCE");
        }
        assertThat(verdicts.json().get("patch_sha256").asText())
                .isEqualTo(Sha256.of(Files.readAllBytes(starter.resolve("flight.wasm"))));
    }
}
