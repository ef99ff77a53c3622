package org.hiprig.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The bench's commands on a described spacecraft. */
class DescribedCommandsTest {
    private static final String MINE = """
            extends: cubesat-nadir
            duration: 6m
            world: harsh
            vehicle:
              hull: {mesh: hull.obj, mesh_unit: mm, plates: [{centre_m: [0.2, 0, 0], normal: z, along: x, size_m: [0.3, 0.2]}]}
              units: {rw4: {max_torque_n_m: 0.003}, pd: null}
              telemetry: {mode: int32, mine: int32}
            timeline:
              - {at: 1m, command: set_mode, mode: 2}
              - {at: 2m, for: 1m, fault: noisy, unit: mag}
            checks:
              - {column: telemetry.mode, from: 1m, min: 2}
              - {metric: pointing_max_deg, from: 3m, max: 0.5}
            """;

    @TempDir
    Path folder;

    private Path mine() throws IOException {
        Files.writeString(
                folder.resolve("hull.obj"),
                "v 0 0 0\nv 200 0 0\nv 0 200 0\nv 0 0 300\nf 1 3 2\nf 1 2 4\nf 2 3 4\nf 3 1 4\n");
        return Files.writeString(folder.resolve("mine.yaml"), MINE);
    }

    private String digest(String run) throws IOException {
        return Hiprig.summary(folder.resolve(run)).get("outputs_sha256").asText();
    }

    @Test
    void aRunRepeatsFromItsStoredScenarioAndItsCheckpointAndReplaysWithoutItsMesh() throws IOException {
        Path run = folder.resolve("run");
        Hiprig.ok("run", mine(), "--checkpoint", "2m", "--out", run);
        Hiprig.ok("run", run.resolve("scenario.yaml"), "--out", folder.resolve("again"));
        Hiprig.ok("run", run.resolve("checkpoint-240.yaml"), "--out", folder.resolve("resumed"));
        assertThat(List.of(digest("again"), digest("resumed"))).containsOnly(digest("run"));
        Hiprig.call(
                "run",
                run.resolve("checkpoint-240.yaml"),
                "--set",
                "vehicle.targets=[{axis: x, toward: sun}]",
                "--out",
                folder.resolve("turned"));
        assertThat(Hiprig.call(
                                "run",
                                run.resolve("checkpoint-240.yaml"),
                                "--set",
                                "vehicle.units.rw1.max_torque_n_m=1",
                                "--out",
                                folder.resolve("no"))
                        .err())
                .contains("cannot change at a checkpoint");
        Files.delete(folder.resolve("hull.obj"));
        Hiprig.ok("replay", run);
        assertThat(Hiprig.call("compare", run, folder.resolve("turned"), "--out", folder.resolve("compared"))
                        .out())
                .contains("cycle 240");
        List<String> rows = Files.readAllLines(run.resolve("telemetry.csv"));
        assertThat(rows).hasSize(721);
        assertThat(rows.get(0))
                .startsWith("cycle,t_s,true_qx,")
                .contains(",rw1.momentum_n_m_s,")
                .endsWith(",telemetry.mode,telemetry.mine");
        assertThat(rows.get(720)).endsWith(",2,");
    }

    @Test
    void exportGivesTheTrueAttitude() throws IOException {
        Hiprig.ok(
                "run",
                "cubesat-detumble",
                "--duration",
                "10s",
                "--set",
                "checks=[]",
                "--set",
                "vehicle.initial.quaternion_xyzw=[0, 0.6, 0, 0.8]",
                "--out",
                folder);
        Hiprig.ok("export", folder, "--aem", folder.resolve("attitude.aem"));
        assertThat(Files.readString(folder.resolve("attitude.aem")))
                .contains("2026-03-01T00:00:00.0 0.0E0 6.0E-1 0.0E0 8.0E-1");
    }

    @Test
    void aCampaignVariesNumbersInsideUnitsAndListsAndEachRunRepeats() throws IOException {
        Hiprig campaign = Hiprig.call(
                "campaign",
                mine(),
                "--runs",
                4,
                "--vary",
                "vehicle.units.rw*.max_momentum_n_m_s=list:0.0002,0.05",
                "--vary",
                "vehicle.initial.rate_deg_s[0]=uniform:1,2",
                "--vary",
                "vehicle.hull.plates[0].size_m[0]=normal:0.3,0.01",
                "--out",
                folder.resolve("many"));
        assertThat(campaign.out())
                .contains("= 0.0002, 0 of 2 runs passed", "= 0.05, 2 of 2 runs passed", "pointing_max_deg from 3m");
        List<String> rows = Files.readAllLines(folder.resolve("many/runs.csv"));
        String[] second = rows.get(2).split(",", -1);
        Hiprig.ok(
                "run",
                mine(),
                "--seed",
                2,
                "--set",
                "vehicle.units.rw*.max_momentum_n_m_s=0.05",
                "--set",
                "vehicle.initial.rate_deg_s[0]=" + second[3],
                "--set",
                "vehicle.hull.plates[0].size_m[0]=" + second[4],
                "--summary-only",
                "--out",
                folder.resolve("second"));
        assertThat(digest("second")).isEqualTo(second[5]);
    }

    @Test
    void aRecordingKeepsTheLengthOfAnOrbitFromAFile() throws IOException {
        Files.writeString(folder.resolve("iss.tle"), """
                1 25544U 98067A   08264.51782528 -.00002182  00000-0 -11606-4 0  2927
                2 25544  51.6416 247.4627 0006703 130.5360 325.0288 15.72125391563537
                """);
        Path run = folder.resolve("run");
        Hiprig.ok(
                "run",
                "cubesat-nadir",
                "--set",
                "orbit.tle=" + folder.resolve("iss.tle"),
                "--set",
                "epoch=",
                "--duration",
                "0.05 orbits",
                "--set",
                "checks=[{metric: pointing_max_deg, from: 0.04 orbits, max: 1}]",
                "--out",
                run);
        Hiprig.ok("replay", run, "--out", folder.resolve("replayed"));
        JsonNode replayed = Hiprig.summary(folder.resolve("replayed"));
        assertThat(replayed.get("complete").asBoolean()).isTrue();
        assertThat(replayed.at("/checks/0/value")).isEqualTo(Hiprig.summary(run).at("/checks/0/value"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "cubesat-nadir|spacecraft.dipole_a_m2=[1, 0, 0]|'spacecraft.dipole_a_m2' belongs to Hipparcos",
                "two-gyro-apogee|vehicle.cycle_hz=2|belongs to Hipparcos",
                "cubesat-nadir|software=udp:127.0.0.1:9|only the built-in software",
                "two-gyro-apogee|checks=[{metric: lock_fraction, from: 1h, min: 1}]|over the whole run only"
            })
    void whatBelongsToTheOtherVehicleIsRefusedByName(String scenario, String setting, String words) {
        assertThat(Hiprig.call("run", scenario, "--set", setting, "--out", folder)
                        .err())
                .contains(words);
    }
}
