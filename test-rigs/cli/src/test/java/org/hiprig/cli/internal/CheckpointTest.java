package org.hiprig.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckpointTest {
    private static final int PERIGEE_CYCLE = 5100;

    @TempDir
    static Path shared;

    static Path unbroken;
    static Path checkpoint;

    @TempDir
    Path folder;

    @BeforeAll
    static void fly() throws IOException {
        unbroken = shared.resolve("unbroken");
        Path scenario = Files.writeString(shared.resolve("s.yaml"), """
                duration: 2h30m
                orbit: {true_anomaly_deg: 222}
                timeline:
                  - {at: perigee-5m, fault: gyro-drift, unit: 1, drift_arcsec_s: 0.001, for: 10m}
                  - {at: perigee+20m, command: inhibit-z-thrusters}
                """);
        Hiprig.ok("run", scenario, "--checkpoint", PERIGEE_CYCLE + " cycles", "--out", unbroken);
        checkpoint = unbroken.resolve("checkpoint-" + PERIGEE_CYCLE + ".yaml");
    }

    private String resume(String name, Object... options) {
        Hiprig call =
                Hiprig.ok(Stream.concat(Stream.of("run", checkpoint, "--out", folder.resolve(name)), Stream.of(options))
                        .toArray());
        assertThat(call.err()).isEmpty();
        return Hiprig.ok("compare", unbroken, folder.resolve(name), "--out", folder.resolve(name + "-compared"))
                .out();
    }

    private int divergence(String name) throws IOException {
        return Hiprig.summary(folder.resolve(name + "-compared"))
                .get("first_divergence_cycle")
                .asInt();
    }

    @Test
    void unchangedFromMidPerigeeItEqualsTheUnbrokenRunBitForBit() throws IOException {
        assertThat(Double.parseDouble(Files.readAllLines(unbroken.resolve("telemetry.csv"))
                        .get(1 + PERIGEE_CYCLE)
                        .split(",", -1)[2]))
                .as("altitude")
                .isLessThan(1500);
        resume("same");
        assertThat(folder.resolve("same/telemetry.csv")).hasSameBinaryContentAs(unbroken.resolve("telemetry.csv"));
        assertThat(resume("longer", "--duration", "4h")).contains("No divergence");
    }

    @Test
    void anOnboardSettingActsFromTheCheckpointInClosedLoop() throws IOException {
        resume("tight", "--set", "onboard.estimator=two-gyro", "--set", "onboard.gyros=[1, 2]");
        assertThat(divergence("tight")).isEqualTo(PERIGEE_CYCLE);
        assertThat(Hiprig.summary(folder.resolve("tight"))
                        .at("/metrics/commands_refused")
                        .asInt())
                .isZero();
        assertThat(Hiprig.summary(folder.resolve("tight"))
                        .at("/metrics/pointing_max_arcmin")
                        .asDouble())
                .isGreaterThan(60);
    }

    @Test
    void theWorldCanChangeAndTheResultRepeatsFromItsOwnScenario() throws IOException {
        resume("calm", "--set", "spacecraft.torques=[]");
        assertThat(divergence("calm")).isBetween(PERIGEE_CYCLE + 1, PERIGEE_CYCLE + 3);
        Hiprig.ok("run", folder.resolve("calm/scenario.yaml"), "--summary-only", "--out", folder.resolve("again"));
        assertThat(Hiprig.summary(folder.resolve("again")).get("outputs_sha256"))
                .isEqualTo(Hiprig.summary(folder.resolve("calm")).get("outputs_sha256"));
    }

    @Test
    void aNewTimelineTakesBackWhatWasWaitingOnBoardAndLetsAFaultEnd() throws IOException {
        resume(
                "other",
                "--set",
                "timeline=[{at: %d cycles, command: fire-thruster, axis: x, on_time_rtc: 33}, {at: 2h, fault: mapper-blind}]"
                        .formatted(PERIGEE_CYCLE));
        assertThat(divergence("other")).isEqualTo(PERIGEE_CYCLE);
        assertThat(folder.resolve("other/events.csv"))
                .content()
                .contains("fault-end", "mapper-blind", "(fire-thruster) executed")
                .doesNotContain("(inhibit-z-thrusters) executed", "refused");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "seed=2 | cannot change at a checkpoint",
                "duration=10m | longer duration",
                "timeline=[{at: 1m, fault: mapper-blind}] | lies before the checkpoint"
            })
    void whatCannotChangeIsRefused(String setting, String message) {
        assertThat(Hiprig.call("run", checkpoint, "--set", setting, "--out", folder)
                        .err())
                .contains(message);
    }

    @Test
    void aCheckpointThatIsNotReachedAsItWasSavedSaysSo() throws IOException {
        Path edited = Files.writeString(
                folder.resolve("c.yaml"), Files.readString(checkpoint).replace("seed: 1", "seed: 2"));
        assertThat(Hiprig.ok("run", edited, "--summary-only", "--out", folder.resolve("run"))
                        .err())
                .contains("checkpoint-differs");
    }

    @Test
    void aCheckpointOfFormat1StillGoesOn() {
        Hiprig call =
                Hiprig.ok("run", "src/test/resources/checkpoint-format-1.yaml", "--summary-only", "--out", folder);
        assertThat(call.out()).contains("57 cycles");
        assertThat(call.err().lines()).singleElement().asString().contains("old-models", "keeps model_revision 1");
    }
}
