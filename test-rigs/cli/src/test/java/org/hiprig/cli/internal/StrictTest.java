package org.hiprig.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StrictTest {
    @TempDir
    Path folder;

    private Hiprig fly(String out, Object... command) throws IOException {
        Path scenario = Files.writeString(folder.resolve("late.yaml"), """
                duration: 1m
                timeline: [{at: 90s, fault: gyro-fail, unit: 5}]
                checks: [{metric: locked_at_end, min: 1}]
                """);
        return Hiprig.call(Stream.concat(Stream.of(command), Stream.of(scenario, "--out", folder.resolve(out)))
                .toArray());
    }

    @Test
    void everyOutputOfARunHasTheWarningAndStrictMakesItAFailure() throws IOException {
        String what = "timeline entry 1 (gyro-fail, unit 5) did not happen";
        Hiprig lenient = fly("lenient", "run");
        assertThat(lenient.exit()).isZero();
        assertThat(lenient.out())
                .contains("warn  " + what, "PASSED WITH WARNINGS")
                .doesNotContain("PASSED:");
        assertThat(folder.resolve("lenient/report.html")).content().contains(what, "PASSED WITH WARNINGS");
        assertThat(folder.resolve("lenient/junit.xml")).content().contains(what, "<skipped", "failures=\"0\"");
        assertThat(Hiprig.summary(folder.resolve("lenient"))
                        .at("/shortfalls/0/what")
                        .asText())
                .isEqualTo(what);

        Hiprig strict = fly("strict", "run", "--strict");
        assertThat(strict.exit()).isEqualTo(1);
        assertThat(strict.out()).contains("FAIL  " + what, "FAILED");
        assertThat(folder.resolve("strict/junit.xml")).content().contains("failures=\"1\"");
        assertThat(Hiprig.summary(folder.resolve("strict")).get("passed").asBoolean())
                .isFalse();
    }

    @Test
    void aCampaignCountsTheRunsThatFellShort() throws IOException {
        Hiprig lenient = fly("lenient", "campaign", "--runs", 2, "--workers", 1);
        assertThat(lenient.exit()).isZero();
        assertThat(lenient.out()).contains("[2 of 2 runs, first in run 1]", "PASSED WITH WARNINGS");
        assertThat(folder.resolve("lenient/report.html")).content().contains("gyro-fail, unit 5");
        assertThat(fly("strict", "campaign", "--runs", 2, "--workers", 1, "--strict")
                        .exit())
                .isEqualTo(1);
        assertThat(Hiprig.summary(folder.resolve("strict")).get("runs_failed").asInt())
                .isEqualTo(2);
    }

    @Test
    void elementsBesideAnElementSetAreNamed() throws IOException {
        Path tle = Files.writeString(folder.resolve("molniya.tle"), """
                1 08195U 75081A   06176.33215444  .00000099  00000-0  11873-3 0   813
                2 08195  64.1586 279.0717 6877146 264.7651  20.2257  2.00491383225656
                """);
        assertThat(fly("run", "run", "--summary-only", "--set", "orbit.tle=" + tle, "--set", "orbit.perigee_km=300")
                        .out())
                .contains("orbit.perigee_km had no effect: the orbit comes from orbit.tle");
    }

    @Test
    void aDropIsLaidToThePatchWhoseCodeItWas() throws IOException {
        Path mine = new TestPatches(folder).controller("", "on.set(2, Double.NaN);");
        String out = fly(
                        "run",
                        "run",
                        "--summary-only",
                        "--set",
                        "onboard.baseline=[spy, '" + mine + "']",
                        "--patch",
                        "hold-z-in-the-dark")
                .out();
        assertThat(out)
                .contains(
                        "warn  the controller of the patch patch was dropped: it gave NaN",
                        "spy, patch (its code was dropped), hold-z-in-the-dark.");
    }
}
