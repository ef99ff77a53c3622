package org.hiprig.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;

/** A verdict needs evidence, and the patch has no say in what is measured. Each on a small suite. */
@Tag("campaign")
class EvidenceTest {
    private static final String SHORT = "{first_runs: 3, runs: 12, cases: [{name: short, scenario: {duration: 10m}}]}";
    private static final String BLIND =
            "{name: blind, scenario: {duration: 5m, timeline: [{at: 0s, fault: gyro-drift, unit: 1}], orbit: {perigee_km: 550, apogee_km: 550}}%s}";

    @TempDir
    Path folder;

    private TestPatches patches;

    @BeforeEach
    void open() {
        patches = new TestPatches(folder);
    }

    @Test
    void aRequirementWithNoDataIsInconclusiveAndHasNoValue() throws IOException {
        String suite =
                "{runs: 10, requirements: {K: {text: Lock holds., measure: lock_percent, max: 1}}, cases: [{scenario: {duration: 2m}}, "
                        + BLIND.formatted(", requirements: K") + "]}";

        assertThat(patches.verdictOn(suite, patches.yaml("")))
                .startsWith("INCONCLUSIVE at the closed-loop stage: blind: K asks")
                .contains("not judged");
        assertThat(patches.json().get("outcome").asText()).isEqualTo("inconclusive");
        assertThat(patches.json().at("/requirements/0/patched").isNull()).isTrue();
    }

    @Test
    void aSuiteThatJudgedNothingIsInconclusiveAndOneBlindCaseIsAStatedLimit() throws IOException {
        assertThat(patches.verdictOn("{runs: 10, cases: [" + BLIND.formatted("") + "]}", patches.yaml("")))
                .startsWith("INCONCLUSIVE")
                .contains("judged nothing");

        assertThat(patches.verdictOn(
                        "{runs: 10, cases: [{scenario: {duration: 2m}}, " + BLIND.formatted("") + "]}",
                        patches.yaml("")))
                .startsWith("PASSED");
        assertThat(patches.json().get("not_proved").toString()).contains("Not judged in blind");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "# nothing yet\n", "{}", "format: 1"})
    void anEmptySuiteIsRefused(String text) throws IOException {
        Hiprig call = Hiprig.call(
                "patch",
                "validate",
                "spy",
                "--suite",
                Files.writeString(folder.resolve("suite.yaml"), text),
                "--out",
                folder.resolve("verdict"));

        assertThat(call.exit()).isEqualTo(2);
        assertThat(call.err()).contains("the suite is empty");
    }

    @Test
    void aPatchThatGivesUpIsMeasuredAllTheSameUnlessItSaysSoInAWaiver() throws IOException {
        Path patch = patches.estimator("", "if (in.cycle() == 30) est.giveUp();");
        String suite = "{first_runs: 3, runs: 24, cases: [{name: calm, scenario: {duration: 1h}}]}";

        assertThat(patches.verdictOn(suite, patch))
                .matches("FAILED at the closed-loop stage: calm: (pointing|largest error angle) is worse.*");

        Files.writeString(
                patch,
                "\nwaivers: [{case: calm, measures: [pointing_arcmin, largest_angle_arcmin, spin_arcsec_s], reason: It means to.}]",
                StandardOpenOption.APPEND);
        assertThat(patches.verdictOn(suite, patch))
                .startsWith("PASSED")
                .contains("WAIVERS: case calm (pointing_arcmin and");
        assertThat(patches.json().get("comparisons").findValuesAsText("measure"))
                .contains("gas_percent")
                .doesNotContain("pointing_arcmin");
    }

    @Test
    void aPatchOnBoardThatIsDroppedDoesNotExcuseTheNewOne() throws IOException {
        Path beneath = new TestPatches(Files.createDirectory(folder.resolve("beneath")))
                .controller("", "if (in.cycle() == 20 && !in.mapperObserving()) on.set(0, Double.NaN);");
        Path patch = patches.controller("", "if (in.cycle() == 40 && !in.mapperObserving()) on.set(0, Double.NaN);");
        String suite =
                "{runs: 10, cases: [{scenario: {duration: 2m}}, {name: dark, scenario: {duration: 2m, timeline: [{at: 0s, fault: mapper-blind}]}}]}";

        assertThat(patches.verdictOn(suite, patch, "--baseline", beneath))
                .startsWith("FAILED at the closed-loop stage: dark: the code was dropped in cycle 40");
        assertThat(patches.verdictOn(suite, patches.yaml(""), "--baseline", beneath))
                .startsWith("PASSED");
    }

    @Test
    void aPatchThatWorksOnlyFromTheStartFailsWhereItGoesUpInFlight() throws IOException {
        Path patch = patches.controller("long calls;", "if (calls++ != in.cycle()) on.set(0, 0);");

        assertThat(patches.verdictOn(
                        "{first_runs: 3, runs: 24, cases: [{name: late, uplink_at: 1m, scenario: {duration: 50m}}]}",
                        patch))
                .startsWith("FAILED at the closed-loop stage: late");
        assertThat(patches.json().at("/comparisons/0/command").asText()).contains("timeline=", "at: ");
    }

    @Test
    void telemetryThatDiffersAndCommandsThatWereNotTriedAreListed() throws IOException {
        assertThat(patches.verdictOn(SHORT, patches.yaml(""))).doesNotContain("OTHER TELEMETRY");
        assertThat(patches.json().at("/telemetry/commands_not_executed").toString())
                .contains("select-gyros")
                .doesNotContain("set-gate", "activate-patch");

        Path patch = patches.yaml(
                "{parameters: {on_time_reset_cycles: 100}, waivers: [{setting: '*', reason: No firing changes.}]}");
        assertThat(patches.verdictOn(SHORT, patch)).startsWith("PASSED").contains("OTHER TELEMETRY");
        assertThat(patches.json().at("/telemetry/differences").findValuesAsText("name"))
                .contains("the event on-time-sums-reset");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "java.util.List<Object> kept = new java.util.ArrayList<>();|kept.add(this);|budget stage: the code allocates",
                "java.util.Deque<Object> kept = new java.util.ArrayDeque<>();|kept.push(this);|budget stage: the code allocates",
                "java.util.function.Consumer<Object> keep = new java.util.ArrayList<>()::add;|keep.accept(this);|budget stage: the code allocates",
                "java.util.List<Object> kept = new java.util.ArrayList<>(100000);|kept.add(this);|static stage: it does not fit",
                "java.util.Deque<Object> kept = new java.util.ArrayDeque<>(8);|kept.add(this); if (kept.size() == 8) kept.poll();|PASSED"
            })
    void aCollectionMayFillItsRoomAndMayNotOutgrowIt(String fields, String body, String outcome) throws IOException {
        assertThat(patches.verdictOn(SHORT, patches.estimator(fields, body))).contains(outcome);
    }

    @Test
    void whatTheCompilerMadeIsNoGapAndACaseThatNeverRanIsOne() throws IOException {
        String fields = """
                enum Side { LEFT, RIGHT%s } record Gain(int value) {} Side side = Side.LEFT; final Gain gain = new Gain(1);
                static class Sums { static int twice(int x) { return 2 * x; } }
                static class Hidden { private Hidden() {} static int same(int x) { return x; } }""";
        String body = """
                side = switch (side) { case LEFT -> Side.RIGHT; case RIGHT%s -> Side.LEFT; };
                switch (side) { case LEFT -> Sums.twice(gain.value()); case RIGHT -> Hidden.same(1); }""";

        assertThat(patches.verdictOn(SHORT, patches.estimator(fields.formatted(""), body.formatted(""))))
                .startsWith("PASSED");
        assertThat(patches.verdictOn(SHORT, patches.estimator(fields.formatted(", UP"), body.formatted(", UP"))))
                .isEqualTo("FAILED at the coverage stage: Mine.java:8 took only 2 of its 3 branches");
    }

    @Test
    void theCacheLosesWhatWasNotUsedForAMonthAndNothingElse() throws IOException {
        Path cache = Files.createDirectory(folder.resolve("cache"));
        FileTime longAgo = FileTime.from(Instant.now().minus(Duration.ofDays(40)));
        Path stale = Files.setLastModifiedTime(Files.createFile(cache.resolve("a".repeat(64) + ".txt")), longAgo);
        Path notOurs = Files.setLastModifiedTime(Files.createFile(cache.resolve("notes.txt")), longAgo);
        Path recent = Files.createFile(cache.resolve("b".repeat(64) + ".txt"));

        patches.verdictOn(SHORT, patches.yaml(""));

        assertThat(stale).doesNotExist();
        assertThat(List.of(notOurs, recent)).allMatch(Files::exists);
    }

    @Test
    void thePageShowsTheOutcomeWhatWasNotProvedAndThePictureAndFoldsTheRest() throws IOException {
        patches.verdictOn(SHORT.replace("short", "<i>short</i>"), patches.yaml("parameters: {band_arcmin: 10.1}"));

        try (Browser browser =
                Browser.open(folder.resolve("verdict/report.html").toUri().toString())) {
            assertThat(browser.driver().findElement(By.tagName("main")).getText())
                    .containsSubsequence(
                            "PASSED all 6 stages",
                            "Not proved",
                            "The standard suite was not flown",
                            "<i>short</i>: accuracy",
                            "Every difference")
                    .doesNotContain("Worst seed");
            browser.driver().findElements(By.cssSelector(".fold > summary")).forEach(WebElement::click);
            await().until(() -> browser.driver()
                            .findElement(By.cssSelector("figure canvas"))
                            .getSize()
                            .getWidth()
                    > 500);
            assertThat(browser.consoleErrors()).isEmpty();
        }
    }
}
