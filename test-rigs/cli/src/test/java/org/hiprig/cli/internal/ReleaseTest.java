package org.hiprig.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds today's hiprig to the files, digests and names that each release made. Never rewrite those to pass. */
class ReleaseTest {
    static final Path SAMPLES = Hiprig.ROOT.resolve("test-rigs/cli/src/test/resources/release-0.1.0");
    /** That commit called itself 0.1.0 too. */
    static final Path SECOND = SAMPLES.resolveSibling("release-46b4433");

    /** Flown in every build. Between them they use each filter, each sensor and the ground's recovery. */
    private static final String QUICK =
            "scenarios/(gyro-failure|gyroless-instrument|kvh-bench|occultation-firing|perigee-recovery).yaml";

    @TempDir
    Path folder;

    private static Stream<String[]> samples(String pattern) throws IOException {
        List<String[]> samples = new ArrayList<>();
        for (Path release : releases()) {
            Files.readAllLines(release.resolve("digests.csv")).stream()
                    .map(line -> line.split(",", -1))
                    .filter(cells -> cells[0].matches(pattern))
                    .forEach(cells -> samples.add(new String[] {
                        "../" + release.getFileName() + "/" + cells[0], cells[1], cells.length > 2 ? cells[2] : "1"
                    }));
        }
        return samples.stream();
    }

    static List<Path> releases() {
        return List.of(SAMPLES, SECOND);
    }

    static Stream<String[]> checkpoints() throws IOException {
        return samples("checkpoints/.*");
    }

    static Stream<String[]> recordings() throws IOException {
        return samples("recordings/.*");
    }

    static Stream<String[]> quickScenarios() throws IOException {
        return samples(QUICK);
    }

    static Stream<String[]> otherScenarios() throws IOException {
        return samples("(?!" + QUICK + ")scenarios/.*");
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("checkpoints")
    @Tag("campaign")
    void aCheckpointIsReachedAsItWasSavedAndEndsAsItDid(String sample, String digest) throws IOException {
        Hiprig run = Hiprig.call("run", SAMPLES.resolve(sample), "--summary-only", "--out", folder);
        // The release passed a run whose patch was refused. Its outputs are kept, and that verdict is not.
        assertThat(run.exit())
                .as(run.out() + run.err())
                .isEqualTo(sample.endsWith("second-patch-refused.yaml") ? 1 : 0);
        assertThat(run.err()).doesNotContain("checkpoint-differs");
        assertThat(Hiprig.summary(folder).get("outputs_sha256").asText()).isEqualTo(digest);
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("recordings")
    void aRecordingReplaysToTheSameOutputs(String sample, String digest) {
        assertThat(Hiprig.ok("replay", SAMPLES.resolve(sample)).out())
                .contains("SAME outputs in all", digest)
                .doesNotContain("was cut");
    }

    @ParameterizedTest(name = "{0} at revision {2}")
    @MethodSource("quickScenarios")
    void aScenarioGivesTheSameOutputs(String sample, String digest, int revision) throws IOException {
        Hiprig.ok(
                "run",
                SAMPLES.resolve(sample),
                "--set",
                "model_revision=" + revision,
                "--summary-only",
                "--out",
                folder);
        assertThat(Hiprig.summary(folder).get("outputs_sha256").asText()).isEqualTo(digest);
    }

    @Tag("campaign")
    @ParameterizedTest(name = "{0} at revision {2}")
    @MethodSource("otherScenarios")
    void soDoesEveryOtherThatWasShipped(String sample, String digest, int revision) throws IOException {
        aScenarioGivesTheSameOutputs(sample, digest, revision);
    }

    @ParameterizedTest
    @CsvSource({"release-0.1.0, two-gyro-in-perigee.yaml", "release-46b4433, two-gyro-3.yaml"})
    void aSummaryKeepsItsFormatAndItsValues(String release, String checkpoint) throws IOException {
        Path samples = SAMPLES.resolveSibling(release);
        Hiprig.ok("run", samples.resolve("checkpoints").resolve(checkpoint), "--summary-only", "--out", folder);
        JsonNode released = json(samples.resolve("summary.json"));
        JsonNode today = Hiprig.summary(folder);
        for (String key : List.of("format", "scenario", "seed", "cycles", "simulated_s", "complete", "passed")) {
            assertThat(today.get(key)).as(key).isEqualTo(released.required(key));
        }
        assertThat(today.get("metrics").properties())
                .containsAll(released.get("metrics").properties());
    }

    @ParameterizedTest
    @MethodSource("releases")
    void aSuiteGivesTheSameCasesAndMarginsInAVerdictOfTheSameForm(Path release) throws IOException {
        Hiprig.call(
                "patch",
                "validate",
                release.equals(SECOND) ? SECOND.resolve("patch") : "z-thruster-guard",
                "--cache",
                "none",
                "--suite",
                release.resolve("suite.yaml"),
                "--out",
                folder);
        JsonNode released = json(release.resolve("verdict.json"));
        JsonNode today = json(folder.resolve("verdict.json"));
        released.fieldNames()
                .forEachRemaining(key -> assertThat(today.has(key)).as(key).isTrue());
        for (String key : List.of("format", "passed", "patch_sha256", "runs")) {
            assertThat(today.get(key)).as(key).isEqualTo(released.required(key));
        }
        assertThat(margins(today)).isNotEmpty().containsAll(margins(released));
    }

    private static List<String> margins(JsonNode verdict) {
        return verdict.get("comparisons")
                .valueStream()
                .map(node -> node.get("case") + " " + node.get("measure") + " " + node.get("margin"))
                .toList();
    }

    private static JsonNode json(Path file) throws IOException {
        return new ObjectMapper().readTree(file.toFile());
    }

    @Test
    void aBoundFileStillShowsItsVerdictAndAStoredVerdictIsStillRead() {
        assertThat(Hiprig.ok(
                                "run",
                                "three-gyro-apogee",
                                "--duration",
                                "5s",
                                "--set",
                                "checks=[]",
                                "--patch",
                                SECOND.resolve("bound.tc"),
                                "--summary-only",
                                "--out",
                                folder)
                        .out())
                .contains(
                        "The packed file bound.tc was validated on ANOTHER BUILD of the flight software: PASSED all 8 stages");
        assertThat(Hiprig.call(
                                "patch",
                                "pack",
                                SECOND.resolve("patch"),
                                "--verdict",
                                SECOND,
                                "--out",
                                folder.resolve("again.tc"))
                        .out())
                .contains("the verdict is for another build of the flight software");
    }

    @Test
    void aFrameDescriptionReadsItsCaptureAsItDid() throws IOException {
        assertThat(Hiprig.ok(
                                "probe",
                                "--protocol",
                                "binary",
                                "--set",
                                "description=" + SECOND.resolve("frames.yaml"),
                                "--from",
                                "file:" + SECOND.resolve("frames.bin"),
                                "--out",
                                folder)
                        .out())
                .contains(Files.readAllLines(SECOND.resolve("probed.txt")).subList(0, 2));
    }

    /** A later header may add to the contract, and may change nothing that a build has compiled in. */
    @Test
    void theHeaderKeepsEveryLineOfTheFirstContract() throws IOException {
        assertThat(Hiprig.ok("software", "header").out().lines())
                .containsSubsequence(Files.readAllLines(SECOND.resolve("hiprig.h")));
    }

    @Test
    void everyNameAndCodeIsStillOffered() throws Exception {
        Map<String, Set<String>> today = OfferedNames.read(folder);
        SoftAssertions all = new SoftAssertions();
        for (Path release : releases()) {
            for (String line : Files.readAllLines(release.resolve("names.txt"))) {
                String[] group = line.split(": ", 2);
                all.assertThat(today.get(group[0])).as(group[0]).contains(group[1].split(" ", -1));
            }
        }
        all.assertAll();
    }
}
