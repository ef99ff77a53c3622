package org.hiprig.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.hiprig.gains.internal.GainFile;
import org.hiprig.obsw.internal.hipparcos.dictionary.Filter;
import org.hiprig.obsw.internal.hipparcos.dictionary.Gate;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each stage, on a suite of one short case. */
class ValidationTest {
    @TempDir
    Path folder;

    private TestPatches patches;
    private Path suite;

    @BeforeEach
    void writeSuite() throws IOException {
        patches = new TestPatches(folder);
        suite = Files.writeString(
                folder.resolve("suite.yaml"),
                "format: 1\nruns: 10\ncases: [{name: <b>short</b>, scenario: {duration: 25m}}]");
    }

    private String verdict(Path patch) throws IOException {
        return patches.verdict(patch, "--suite", suite);
    }

    @Test
    void anEmptyPatchPassesButNotOnTooFewRuns() throws IOException {
        assertThat(verdict(patches.yaml(""))).startsWith("PASSED");
        assertThat(patches.json().get("stages").findValuesAsText("name"))
                .containsExactly("static", "uplink", "shadow", "closed-loop", "budget", "coverage");
        assertThat(folder.resolve("verdict/report.html"))
                .content()
                .contains(patches.json().get("baseline_sha256").asText(), "&#60;b&#62;short")
                .doesNotContain("<b>short");
        assertThat(patches.verdict(patches.yaml(""), "--suite", suite, "--runs", 3))
                .startsWith("INCONCLUSIVE at the closed-loop stage: too few runs");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "parameters: {z_on_time_limit: 5}|Did you mean 'z_on_time_limit_rtc'",
                "parameters: {band_arcmin: 500}|from 0.5 to 120",
                "format: 2|newer hiprig",
                "gyros: [1, 5]|at least two",
                "code: {estimator: Gone.java}|Gone.java"
            })
    void aWrongNameOrRangeFailsTheStaticStage(String text, String why) throws IOException {
        assertThat(verdict(patches.yaml(text)))
                .startsWith("FAILED at the static")
                .contains(why);
    }

    @Test
    void aFlippedSignInAGainTableIsUnstable() throws IOException {
        Files.writeString(
                folder.resolve("gains.csv"),
                GainFile.write(GainFile.shipped(Filter.THREE_GYRO, Gate.NARROW))
                        .replaceAll("(vertical,\\w+,[^,]+,[^,]+,)", "$1-"));
        assertThat(verdict(patches.yaml("gains: {narrow: gains.csv}")))
                .startsWith("FAILED at the static")
                .contains("unstable");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "double x = System.nanoTime();",
                "System.out.println();",
                "double x = Math.random();",
                "new Thread();",
                "java.util.function.DoubleSupplier x = StrictMath::random;",
                "getClass().getClassLoader();",
                "int x = undefined;"
            })
    void codeThatIsNotFlightCodeIsShownByLine(String body) throws IOException {
        assertThat(verdict(patches.estimator("", body)))
                .startsWith("FAILED at the static")
                .contains("Mine.java:" + TestPatches.BODY_LINE + ":");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "static double[][] table = new double[40][60];||static|does not fit",
                "Mine() { while (true) {} }||static|timed out",
                "|while (in.cycle() > 0) { try { while (true) {} } catch (Error e) {} }|uplink|timed out",
                "|est.set(3, 0, 0);|uplink|Mine.java:5: java.lang.ArrayIndexOutOfBounds",
                "|est.set(1, -est.angleArcsec(1), est.rateArcsecS(1));|shadow|on the same inputs",
                "double[] kept;|if (in.cycle() == 1000) kept = new double[2];|budget|allocates: 1 ",
                "double sum;|for (int i = 0; in.cycle() == 900 && i < 200000; i++) sum += i;|budget|200001 steps"
            })
    void wrongCodeFailsAtItsStage(String fields, String body, String stage, String why) throws IOException {
        assertThat(verdict(patches.estimator(Objects.toString(fields, ""), Objects.toString(body, ""))))
                .startsWith("FAILED at the " + stage)
                .contains(why);
    }

    @Test
    void aRecordingOfTheUsersOwnCanShowWhatTheSuiteDoesNot() throws IOException {
        Path run = folder.resolve("run");
        Hiprig.ok("run", "two-gyro-apogee", "--duration", "1h", "--set", "checks=[]", "--out", run);
        assertThat(patches.verdict(
                        patches.yaml("parameters: {thruster_z_arcsec_s2: 0.9}"), "--suite", suite, "--recording", run))
                .startsWith("FAILED at the shadow stage: recording");
    }

    @Test
    void theCommandOfAWorstRunRepeatsIt() throws IOException {
        assertThat(verdict(patches.yaml("parameters: {band_arcmin: 2, return_time_s: 30}")))
                .contains("closed-loop", "gas is worse");
        JsonNode gas = patches.json().at("/comparisons/3");
        assertThat(TestPatches.repeat(gas.get("command").asText(), folder.resolve("again"))
                        .exit())
                .isZero();
        assertThat(Hiprig.summary(folder.resolve("again")).get("seed")).isEqualTo(gas.get("worst_seed"));
        assertThat(Hiprig.summary(folder.resolve("again"))
                        .at("/metrics/pointing_max_arcmin")
                        .asDouble())
                .isLessThan(2.1);
    }
}
