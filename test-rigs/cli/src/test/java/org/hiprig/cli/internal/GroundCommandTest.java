package org.hiprig.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hiprig.sky.internal.Angles;
import org.hiprig.sky.internal.Quat;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GroundCommandTest {
    @TempDir
    static Path shared;

    static Path run;

    @TempDir
    Path folder;

    @BeforeAll
    static void fly() {
        run = shared.resolve("run");
        Hiprig.ok(
                "run",
                "two-gyro-apogee",
                "--duration",
                "6m",
                "--set",
                "checks=[]",
                "--set",
                "scan.omega0_deg=-77.7",
                "--set",
                "output.counts=true",
                "--out",
                run);
    }

    private static List<double[]> rows(String csv) {
        return csv.lines()
                .skip(1)
                .map(line -> Arrays.stream(line.split(",", -1))
                        .mapToDouble(cell -> cell.isEmpty() ? Double.NaN : Double.parseDouble(cell))
                        .toArray())
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"likelihood", "folded"})
    void scanRateReadsAFileOrAFolderAlike(String method) {
        String printed = Hiprig.ok(
                        "ground", "scan-rate", run.resolve("counts.csv"), "--method", method, "--out", folder)
                .out();
        assertThat(printed).startsWith("t_s,rate_arcsec_s,sigma_arcsec_s,vt_mag,bt_mag");
        assertThat(rows(printed).stream().mapToDouble(row -> row[1]).average().orElseThrow())
                .isCloseTo(168.75, within(0.6));
        assertThat(rows(Hiprig.ok("ground", "scan-rate", run, "--method", method)
                                .out())
                        .size())
                .isCloseTo(rows(printed).size(), withinPercentage(10));
        assertThat(folder.resolve("report.html")).exists();
    }

    @Test
    void countsThatNobodyReadAreMadeAfterwards() {
        Path plain = folder.resolve("plain");
        Hiprig.ok("run", run.resolve("scenario.yaml"), "--set", "output.counts=false", "--out", plain);
        assertThat(Hiprig.ok("ground", "scan-rate", plain).out())
                .isEqualTo(Hiprig.ok("ground", "scan-rate", run).out());
    }

    @Test
    void countsAtAnotherRateAreRefused() throws IOException {
        Path file = Files.writeString(
                folder.resolve("c.csv"),
                IntStream.range(0, 500)
                        .mapToObj(i -> i / 100.0 + ",3,3\n")
                        .collect(Collectors.joining("", "t_s,bt,vt\n", "")));
        assertThat(Hiprig.call("ground", "scan-rate", file).err()).contains("not 1/600 s apart");
    }

    @Test
    void thePhaseComesFromAFolderOrFromTransitsAndNotFromTheWrongSky() throws IOException {
        for (Path source : List.of(run, run.resolve("transits.csv"))) {
            assertThat(new ObjectMapper()
                            .readTree(Hiprig.ok("ground", "phase", source, "--json")
                                    .out())
                            .get("omega0_deg")
                            .asDouble())
                    .isCloseTo(-77.7, within(0.1));
        }
        Hiprig wrong = Hiprig.call(
                "ground", "phase", run.resolve("transits.csv"), "--scenario", "on-time-survey", "--out", folder);
        assertThat(List.of(wrong.exit(), wrong.out().strip())).containsExactly(1, "no match");
        assertThat(rows(Hiprig.ok("ground", "slits", run).out()))
                .filteredOn(row -> !Double.isNaN(row[2]))
                .hasSizeGreaterThan(20)
                .allMatch(row -> row[2] < 1215);
    }

    @Test
    void theFineAttitudeIsTheTrueOneWithAndWithoutAZGyro() throws IOException {
        List<String> truth = Files.readAllLines(run.resolve("telemetry.csv"));
        for (Hiprig call : List.of(
                Hiprig.ok("ground", "attitude", run),
                Hiprig.ok(
                        "ground",
                        "attitude",
                        run.resolve("transits.csv"),
                        "--telemetry",
                        run.resolve("telemetry.csv")))) {
            double[] last = rows(call.out()).get(rows(call.out()).size() - 1);
            double[] q = Arrays.stream(
                            truth.get(1 + (int) Math.round(last[0] * 15 / 16)).split(","), 3, 7)
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            assertThat(new Quat(last[13], last[14], last[15], last[16])
                                    .rotationTo(new Quat(q[0], q[1], q[2], q[3]))
                                    .norm()
                            / Angles.ARCSEC)
                    .isLessThan(3);
        }
    }

    @Test
    void calibrateNeedsEnoughTelemetryAndThenFindsTheThrusters() {
        assertThat(Hiprig.call("ground", "calibrate", run).err()).contains("under 1.5 h");
        Hiprig.ok(
                "run",
                "three-gyro-apogee",
                "--duration",
                "130m",
                "--set",
                "devices.thrusters={acceleration_arcsec_s2: 8, scale_error_percent: 0, scatter_percent: 0}",
                "--out",
                folder);
        Matcher found = Pattern.compile("(\\S+) arcsec/s2")
                .matcher(Hiprig.ok("ground", "calibrate", folder).out());
        assertThat(found.find()).isTrue();
        assertThat(Double.parseDouble(found.group(1))).isCloseTo(8, withinPercentage(2));
    }
}
