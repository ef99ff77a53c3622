package org.hiprig.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hiprig.input.internal.Table;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Coverage, requirements, the long flight, the search and waivers, each on a small suite. */
class ValidationPlanTest {
    private static final String SHORT = "first_runs: 2\nruns: 12\ncases: [{name: short, scenario: {duration: 10m}}]\n";

    @TempDir
    Path folder;

    private TestPatches patches;

    @BeforeEach
    void open() {
        patches = new TestPatches(folder);
    }

    private String verdict(Path patch, String suite, Object... more) throws IOException {
        return patches.verdictOn(suite, patch, more);
    }

    private Path with(Path patch, String keys) throws IOException {
        return Files.writeString(patch, "\n" + keys, StandardOpenOption.APPEND);
    }

    private String findings(String stage) throws IOException {
        return patches.json()
                .get("stages")
                .valueStream()
                .filter(node -> node.get("name").asText().equals(stage))
                .findFirst()
                .orElseThrow()
                .get("findings")
                .toString();
    }

    @Test
    void aLineThatNeverRanBlocksThePassUntilItIsWaivedWithAReason() throws IOException {
        Path patch = patches.controller("", "if (in.cycle() > 1e6)\non.set(0, 4); // <i>");
        assertThat(verdict(patch, SHORT))
                .startsWith("FAILED at the coverage stage: Mine.java:5 took only 1 of its 2 branches");
        assertThat(findings("coverage")).contains("Mine.java:6 never ran");
        assertThat(folder.resolve("verdict/report.html"))
                .content()
                .contains("on.set(0, 4); // &#60;i&#62;  <b>never ran</b></mark>");
        assertThat(verdict(with(patch, "waivers: [{lines: 'Mine.java:5-6', reason: only after twelve days}]"), SHORT))
                .startsWith("PASSED")
                .contains("IN PLACE OF the standard suite", "WAIVERS: lines Mine.java:5-6");
        assertThat(folder.resolve("verdict/report.html")).content().contains("only after twelve days");
    }

    @Test
    void aParameterThatIsReadButChangesNothingIsNotProved() throws IOException {
        assertThat(verdict(
                        patches.yaml("parameters: {z_on_time_limit_rtc: 1500, bright_limit_mag: 7.6, band_arcmin: 10}"),
                        SHORT))
                .startsWith("FAILED at the coverage stage: z_on_time_limit_rtc was never in effect");
        assertThat(patches.json().at("/coverage/settings").toString())
                .isEqualTo(
                        "[{\"name\":\"z_on_time_limit_rtc\",\"in_effect\":false},{\"name\":\"bright_limit_mag\",\"in_effect\":true}]");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "waivers: [{case: short}]|lacks 'reason'",
                "waivers: [{case: short, reason: ' '}]|gives no reason",
                "waivers: [{lines: Mine.java, reason: r}]|Write File.java:12",
                "waivers: [{lines: 'Mine.java:1', measures: gas_percent, reason: r}]|only in a waiver of a 'case'",
                "waivers: [{case: short, measures: pointing, reason: r}]|pointing_arcmin",
                "waivers: [{search: two-giro, reason: r}]|names nothing",
                "waivers: [{case: '*', reason: r}]|leave no case"
            })
    void aWaiverThatIsUnclearFailsTheStaticStage(String text, String why) throws IOException {
        assertThat(verdict(patches.yaml(text), SHORT))
                .startsWith("FAILED at the static")
                .contains(why);
    }

    @Test
    void aRequirementIsJudgedOnTheWorstRunWhereTheBaselineMeetsIt() throws IOException {
        String suite =
                "{runs: 10, margins: {pointing_arcmin: 100, gas_percent: 100}, requirements: {P-1: {text: t, measure: pointing_arcmin, max: %s}}, cases: [{name: c, requirements: P-1, scenario: {duration: 25m}}]}";
        Path wider = patches.yaml("parameters: {band_arcmin: 15}");
        assertThat(verdict(wider, suite.formatted(10)))
                .startsWith(
                        "FAILED at the closed-loop stage: c: P-1 asks for pointing at most 10 arcmin; the patch has 13.");
        assertThat(findings("closed-loop")).contains("Acting: band_arcmin.");
        assertThat(patches.json().at("/comparisons/0/runs").asInt())
                .as("it stops as soon as luck is ruled out")
                .isEqualTo(3);
        assertThat(verdict(wider, suite.formatted(5))).startsWith("PASSED");
        assertThat(findings("closed-loop")).contains("not judged, c: P-1", "inside its margin, c: pointing is worse");
    }

    /** A short turns negative at its 32,768th increment, which comes in cycle 32,767. */
    @Tag("campaign")
    @Test
    void aCounterThatWrapsShowsInTheLongFlightWithItsLine() throws IOException {
        Path patch = patches.controller(
                "short age;", "if (++age < 0)\nfor (int axis = 0; axis < 3; axis++) on.set(axis, 0);");
        assertThat(
                        verdict(
                                patch,
                                SHORT
                                        + "requirements: {P: {text: t, measure: pointing_arcmin, max: 15}}\nlong_flight: {name: long, requirements: P, scenario: {duration: 1.1d, orbit: {perigee_km: 35000}}}"))
                .startsWith("FAILED at the long-flight stage: long: P asks")
                .endsWith("first broken on day 1");
        assertThat(findings("long-flight"))
                .containsPattern("first part in cycle 3[23]\\d{3} ")
                .contains("Acting: Mine.java:6");
    }

    /** The requirement allows one bad day of the two, and the patch has its own on the same day of every flight. */
    @Tag("campaign")
    @Test
    void aBadDayThatComesAgainOnFreshNoiseIsHarmAndOneThatDoesNotIsLuck() throws IOException {
        String suite = SHORT + "requirements: {P: {text: t, measure: pointing_arcmin, max: 15, in_percent: 50}}\n"
                + "long_flight: {name: long, requirements: P, margins: {gas_percent: 100}, scenario: {duration: 1.2d, orbit: {perigee_km: 35000, apogee_km: 35000, inclination_deg: 0}}}";
        String lapse = "if (in.cycle() == 1) unlucky = %s; if (unlucky && in.cycle() / 15 == 2400) on.set(0, 40);";
        String waiver = "waivers: [{lines: 'Mine.java:5', reason: r}]";

        assertThat(verdict(with(patches.controller("boolean unlucky;", lapse.formatted("true")), waiver), suite))
                .startsWith("FAILED at the long-flight stage")
                .endsWith("the limit is passed on day 1");
        // The first gyro reading differs from seed to seed, and this picks that of the first seed alone.
        Hiprig.ok("run", folder.resolve("verdict/case-long.yaml"), "--duration", "3s", "--out", folder.resolve("run"));
        List<String> first = new ArrayList<>();
        Table.read(
                folder.resolve("run/telemetry.csv"),
                List.of("gyro_1_arcsec"),
                row -> first.add(row.text("gyro_1_arcsec")));
        String onFirstSeed = "Math.abs(in.gyroArcsec(0) - (" + first.get(1) + ")) < 1e-6";

        assertThat(verdict(with(patches.controller("boolean unlucky;", lapse.formatted(onFirstSeed)), waiver), suite))
                .startsWith("PASSED");
        assertThat(findings("long-flight")).contains("on seed 1 but not on each fresh one");
    }

    @Tag("campaign")
    @Test
    void theSearchFindsHarmThatNoCaseHasAndShrinksItToAFileThatShowsIt() throws IOException {
        Path patch = patches.controller(
                "", "if (Math.abs(est.rateArcsecS(0)) + Math.abs(est.rateArcsecS(1)) > 4)\non.set(2, 40);");
        assertThat(verdict(patch, SHORT + "search_tries: 32", "--seed", 3))
                .startsWith("FAILED at the search stage: in harm.yaml");
        assertThat(findings("search")).contains("Acting: Mine.java:6");
        String found = Files.readString(folder.resolve("verdict/harm.yaml"));
        assertThat(found.lines().count()).isLessThan(10);
        Hiprig.call("run", folder.resolve("verdict/harm.yaml"), "--summary-only", "--out", folder.resolve("without"));
        Hiprig.call(
                "run",
                folder.resolve("verdict/harm.yaml"),
                "--patch",
                patch,
                "--summary-only",
                "--out",
                folder.resolve("with"));
        assertThat(Hiprig.summary(folder.resolve("with"))
                        .at("/metrics/thruster_plus_z_rtc")
                        .asDouble())
                .isGreaterThan(Hiprig.summary(folder.resolve("without"))
                                .at("/metrics/thruster_plus_z_rtc")
                                .asDouble()
                        + 30);
        verdict(patch, SHORT + "search_tries: 32", "--seed", 3, "--workers", 1);
        assertThat(folder.resolve("verdict/harm.yaml")).hasContent(found);
    }

    @Test
    void aQuickLookNeverSaysPassed() throws IOException {
        assertThat(verdict(patches.yaml(""), SHORT, "--quick")).startsWith("PROVISIONAL");
        assertThat(patches.json().get("provisional").asBoolean()).isTrue();
        assertThat(folder.resolve("verdict/report.html")).content().doesNotContain("PASSED");
    }

    @Test
    void theCacheGivesTheSameComparisonsAndSurvivesDamageAndAnotherScenario() throws IOException {
        Path patch = patches.yaml("parameters: {bright_limit_mag: 7.6}");
        verdict(patch, SHORT);
        JsonNode first = patches.json().get("comparisons");
        Path kept;
        try (Stream<Path> files = Files.list(folder.resolve("cache"))) {
            kept = files.findFirst().orElseThrow();
        }
        String whole = Files.readString(kept);
        verdict(patch, SHORT);
        assertThat(kept).as("nothing is flown again").hasContent(whole);
        assertThat(patches.json().get("comparisons")).isEqualTo(first);
        Files.writeString(kept, whole.replace("AAA", "AAB"));
        verdict(patch, SHORT);
        assertThat(patches.json().get("comparisons")).isEqualTo(first);
        verdict(patch, SHORT.replace("10m", "11m"));
        assertThat(patches.json().at("/comparisons/0/baseline")).isNotEqualTo(first.at("/0/baseline"));
    }

    @Test
    void thePatchesOnBoardTakeTheirShareOfTheMemory() throws IOException {
        assertThat(verdict(patches.controller("", ""), SHORT, "--baseline", "occultation-survival"))
                .startsWith("FAILED at the static stage: it does not fit the memory")
                .contains("the patches on board take 16341");
        assertThat(verdict(
                        patches.yaml("parameters: {bright_limit_mag: 7.6}"),
                        SHORT,
                        "--baseline",
                        "occultation-survival"))
                .startsWith("PASSED")
                .contains("on top of occultation-survival");
    }

    @Test
    void theVerdictSaysWhatAPassDidNotTry() throws IOException {
        Path idle = patches.controller("", "on.set(0, on.rtc(0));");
        String impossible = "requirements: {P: {text: t, measure: pointing_arcmin, max: 0}}\n";
        assertThat(verdict(idle, SHORT.replace("name: short", "name: short, requirements: P") + impossible))
                .startsWith("PASSED")
                .contains("no long flight", "no search", "CHANGED NO FLIGHT", "P NOT JUDGED");
        assertThat(Hiprig.call(
                                "patch",
                                "validate",
                                idle,
                                "--suite",
                                Files.writeString(folder.resolve("slip.yaml"), SHORT + impossible))
                        .err())
                .contains("no case names the requirement 'P'");
    }
}
