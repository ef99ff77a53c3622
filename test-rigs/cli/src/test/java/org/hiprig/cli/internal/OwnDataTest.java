package org.hiprig.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hiprig.hipparcos.internal.keys.SkySetup;
import org.hiprig.hipparcos.internal.scan.Ephemeris;
import org.hiprig.input.internal.Table;
import org.hiprig.scenario.internal.RunKeys;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.scenario.internal.ScenarioBuilder;
import org.hiprig.sky.internal.Vec3;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OwnDataTest {
    /** Vallado's test case 08195, a Molniya satellite. */
    private static final String TLE = """
            MOLNIYA 2-14
            1 08195U 75081A   06176.33215444  .00000099  00000-0  11873-3 0   813
            2 08195  64.1586 279.0717 6877146 264.7651  20.2257  2.00491383225656
            """;

    @TempDir
    Path folder;

    @Test
    void aSpyDumpGivesThePerigeesSpinChangePhaseDriftAndTorque() throws IOException {
        Path run = folder.resolve("run");
        Hiprig.ok("run", "perigee-spin-up", "--duration", "6h30m", "--out", run);
        Hiprig.ok("replay", run.resolve("spy.csv"), "--out", folder.resolve("rebuilt"));
        JsonNode rebuilt = Hiprig.summary(folder.resolve("rebuilt"));
        List<double[]> truth = new ArrayList<>();
        Table.read(run.resolve("telemetry.csv"), List.of("cycle"), row -> {
            if (Math.abs(row.number("cycle") - 17_990) <= 3375) {
                truth.add(new double[] {row.number("true_wz_arcsec_s"), row.number("torque_z_n_m")});
            }
        });
        assertThat(rebuilt.get("breaks")).isEmpty();
        assertThat(rebuilt.get("spin_change_arcsec_s").asDouble())
                .isCloseTo(
                        Hiprig.summary(run).at("/metrics/spin_change_arcsec_s").asDouble(), within(0.2));
        assertThat(rebuilt.get("phase_drift_deg").asDouble())
                .isCloseTo(
                        truth.stream()
                                .mapToDouble(row -> (row[0] - 168.75) * 16 / 15 / 3600)
                                .sum(),
                        within(0.15));
        assertThat(rebuilt.get("peak_torque_z_n_m").asDouble())
                .isCloseTo(truth.stream().mapToDouble(row -> row[1]).max().orElseThrow(), withinPercentage(3));
    }

    @Test
    void aLabLogsFiringsAreTakenOutOfTheTorqueAndItsBreaksAreNamed() throws IOException {
        StringBuilder log = new StringBuilder("Bench log\nwhen;rate z;valve\n");
        for (int second = 0; second < 600; second++) {
            double arcsecS = 168.75 + 0.01 * second + (second > 100 ? 2.4 : 0);
            String when = Instant.parse("2024-03-01T10:00:00Z")
                    .plusSeconds(second + (second >= 300 ? 30 : 0) - (second >= 500 ? 100 : 0))
                    .toString();
            log.append(when + ";"
                    + (second == 200 ? "" : Double.toString(arcsecS / 3600).replace('.', ',')) + ";"
                    + (second == 100 ? 20 : 0) + "\n");
        }
        Hiprig call = Hiprig.ok(
                "replay",
                Files.writeString(folder.resolve("lab.csv"), log),
                "--time",
                "when",
                "--gyro",
                "rate z",
                "--unit",
                "deg/s",
                "--on-time",
                "valve",
                "--out",
                folder.resolve("out"));
        assertThat(call.out())
                .contains(
                        "line 203: no gyro reading", "line 303: a gap of 31 s", "line 503: the time goes back by 99 s");
        JsonNode rebuilt = Hiprig.summary(folder.resolve("out"));
        assertThat(rebuilt.get("peak_torque_z_n_m").asDouble())
                .isCloseTo(495 * Math.toRadians(0.01 / 3600), withinPercentage(1e-3));
        assertThat(rebuilt.get("fired_change_arcsec_s").asDouble()).isCloseTo(2.4, within(1e-9));
    }

    @Test
    void aSpreadsheetsDayNumbersAreNotTakenForSeconds() throws IOException {
        StringBuilder text = new StringBuilder("t_s,z\n");
        for (int second = 0; second < 600; second++) {
            text.append(45_352.5 + second / 86_400.0)
                    .append(',')
                    .append(100 + 0.01 * second)
                    .append('\n');
        }
        Path log = Files.writeString(folder.resolve("days.csv"), text);
        Path out = folder.resolve("out");
        assertThat(Hiprig.call("replay", log, "--gyro=z", "--unit=arcsec/s", "--out", out)
                        .err())
                .contains("day numbers", "--time-unit d");
        Hiprig.ok("replay", log, "--gyro=z", "--unit=arcsec/s", "--time-unit=d", "--out", out);
        assertThat(Hiprig.summary(out).get("peak_torque_z_n_m").asDouble())
                .isCloseTo(495 * Math.toRadians(0.01 / 3600), withinPercentage(0.1));
    }

    @ParameterizedTest
    @CsvSource({"2880,true", "1440,true", "144,true", "2000,false", "1000,false", "200,false", "10,false"})
    void onlyARoundStepInDaysCastsDoubtOnTheTimeOfDayInSeconds(int rowsPerUnit, boolean doubted) throws IOException {
        StringBuilder text = new StringBuilder("t_s,z\n");
        for (int row = 0; row < 600; row++) {
            text.append(45_352.5 + (double) row / rowsPerUnit).append(",100\n");
        }
        Path log = Files.writeString(folder.resolve("log.csv"), text);
        Hiprig call = Hiprig.call("replay", log, "--gyro=z", "--unit=arcsec/s", "--out", folder.resolve("out"));
        assertThat(call.err().contains("day numbers")).isEqualTo(doubted);
        assertThat(call.exit()).as(call.err()).isEqualTo(doubted ? 2 : 0);
    }

    @Test
    void aCubesatsLogFromOrbitHasItsJumpsReported() throws IOException {
        Path data = Path.of(System.getProperty("hiprig.referenceData", "."));
        Path log = data.resolve("gyro-logs/suchai3.csv");
        Assumptions.assumeTrue(
                Files.exists(log) || (Boolean.getBoolean("hiprig.skipNothing") && Files.isDirectory(data)),
                "needs the reference data; see docs/contributing.md");
        assertThat(Hiprig.call("replay", log).err()).contains("--time");
        assertThat(Hiprig.ok(
                                "replay",
                                log,
                                "--time",
                                "timestamp",
                                "--gyro",
                                "acc_z",
                                "--unit",
                                "deg/s",
                                "--out",
                                folder)
                        .out())
                .contains("5349 rows", "8 gap, 2 backward, 2 repeated", "goes back by 99 s");
    }

    @Test
    void anOrbitFromATleIsWhereSgp4PutsIt() throws IOException {
        Scenario scenario = ScenarioBuilder.load(
                        Files.writeString(folder.resolve("s.yaml"), "{duration: 3h, orbit: {tle: m.tle}}")
                                .toString())
                .set("orbit.tle=" + Files.writeString(folder.resolve("m.tle"), TLE))
                .build();
        assertThat(scenario.get(RunKeys.EPOCH))
                .isCloseTo(Instant.parse("2006-06-25T07:58:18Z"), within(1, java.time.temporal.ChronoUnit.SECONDS));
        // The published state at 120 min, in km; its length does not depend on the frame.
        Vec3 published = new Vec3(15_223.917, -17_852.959, 25_280.396);
        assertThat(new Ephemeris(scenario.epoch(), scenario.orbit(), SkySetup.law(scenario))
                                .at(7200)
                                .position()
                                .norm()
                        / 1000)
                .isCloseTo(published.norm(), within(0.05));
        Hiprig.ok(
                "run", folder.resolve("s.yaml"), "--duration", "10m", "--summary-only", "--out", folder.resolve("run"));

        Files.writeString(folder.resolve("m.tle"), TLE.replace("64.1586", "64.1587"));
        assertThat(Hiprig.call("run", folder.resolve("s.yaml")).err()).contains("m.tle:2", "checksum");
    }

    @Test
    void anOrbitFromAnOemFollowsItsStatesAndMustCoverTheRun() throws IOException {
        StringBuilder oem = new StringBuilder("""
                CCSDS_OEM_VERS = 2.0
                CREATION_DATE = 2024-01-01T00:00:00
                ORIGINATOR = TEST
                META_START
                OBJECT_NAME = CIRCLE
                OBJECT_ID = 2024-001A
                CENTER_NAME = EARTH
                REF_FRAME = EME2000
                TIME_SYSTEM = UTC
                START_TIME = 2024-03-01T00:00:00
                STOP_TIME = 2024-03-01T01:00:00
                META_STOP
                """);
        double rate = Math.sqrt(398_600.4 / Math.pow(30_000, 3));
        for (int tS = 0; tS <= 3600; tS += 300) {
            Vec3 out = Vec3.direction(rate * tS, 0).times(30_000);
            oem.append(Instant.parse("2024-03-01T00:00:00Z")
                            .plusSeconds(tS)
                            .toString()
                            .replace("Z", "") + " " + out.x() + " " + out.y() + " 0 " + -rate * out.y() + " "
                    + rate * out.x() + " 0\n");
        }
        Files.writeString(folder.resolve("c.oem"), oem);
        Path file = Files.writeString(folder.resolve("s.yaml"), "{duration: 1h, orbit: {oem: c.oem}}");
        Scenario scenario = ScenarioBuilder.load(file.toString()).build();
        assertThat(new Ephemeris(scenario.epoch(), scenario.orbit(), SkySetup.law(scenario))
                        .at(1000)
                        .position()
                        .minus(Vec3.direction(rate * 1000, 0).times(3e7))
                        .norm())
                .isLessThan(1);
        Hiprig.ok("run", file, "--summary-only", "--out", folder.resolve("run"));
        assertThat(Hiprig.call("run", file, "--duration", "2h").err())
                .contains("is given from 2024-03-01T00:00:00Z to");
    }

    @Test
    void aCubesatsInertiaIsTaken() throws IOException {
        StringBuilder text = new StringBuilder("t_s,z [deg/s]\n");
        IntStream.range(0, 200).forEach(second -> text.append(second + "," + 0.001 * second + "\n"));

        Hiprig.ok(
                "replay",
                Files.writeString(folder.resolve("log.csv"), text),
                "--gyro=z",
                "--set=spacecraft.inertia_kg_m2=[[0.03, 0, 0], [0, 0.03, 0], [0, 0, 0.007]]",
                "--out",
                folder.resolve("out"));

        assertThat(Hiprig.summary(folder.resolve("out"))
                        .get("peak_torque_z_n_m")
                        .asDouble())
                .isCloseTo(0.007 * Math.toRadians(0.001), withinPercentage(0.1));
    }

    @Test
    void anAttitudeMessageStatesItsInterpolationAndHasAtMostSixteenDigits() throws IOException {
        Hiprig.call("run", "three-gyro-apogee", "--duration=1m", "--out", folder.resolve("run"));
        Hiprig.ok("export", folder.resolve("run"), "--aem", folder.resolve("a.aem"));

        assertThat(folder.resolve("a.aem"))
                .content()
                .containsPattern("INTERPOLATION_METHOD += LINEAR")
                .containsPattern("INTERPOLATION_DEGREE += 1")
                .doesNotContainPattern("[1-9]\\.?\\d{16}");
    }

    @Test
    void theFiltersHoldTheAttitudeUnderTheSyntheticSky() throws IOException {
        Hiprig.ok(
                "run",
                "two-gyro-apogee",
                "--set=sky.catalogue=synthetic",
                "--summary-only",
                "--out",
                folder.resolve("run"));

        assertThat(Hiprig.summary(folder.resolve("run"))
                        .at("/metrics/lock_fraction")
                        .asDouble())
                .isEqualTo(1);
    }
}
