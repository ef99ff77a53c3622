package org.hiprig.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import org.hiprig.input.internal.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CampaignCommandTest {
    @TempDir
    Path folder;

    private Hiprig campaign(String out, Object... more) {
        return Hiprig.call(Stream.concat(
                        Stream.of("campaign", "three-gyro-apogee", "--set", "checks=[]", "--out", folder.resolve(out)),
                        Arrays.stream(more))
                .toArray());
    }

    private List<String> column(String out, String name) {
        List<String> cells = new ArrayList<>();
        Table.read(folder.resolve(out + "/runs.csv"), List.of(name), row -> cells.add(row.text(name)));
        return cells;
    }

    @Test
    void resultsDoNotDependOnTheWorkersAndTheWorstRunRepeats() throws IOException {
        for (int workers : List.of(1, 3)) {
            assertThat(campaign(
                                    "w" + workers,
                                    "--runs",
                                    6,
                                    "--duration",
                                    "25m",
                                    "--workers",
                                    workers,
                                    "--patch",
                                    "spy",
                                    "--vary",
                                    "orbit.node_deg=uniform:0,360")
                            .exit())
                    .isZero();
        }
        assertThat(folder.resolve("w1/runs.csv")).hasSameTextualContentAs(folder.resolve("w3/runs.csv"));
        assertThat(column("w1", "outputs_sha256")).hasSize(6).doesNotHaveDuplicates();
        JsonNode worst = Hiprig.summary(folder.resolve("w1")).at("/worst/0");
        assertThat(worst.get("value").asDouble())
                .isEqualTo(column("w1", worst.get("metric").asText()).stream()
                        .mapToDouble(Double::parseDouble)
                        .max()
                        .orElseThrow());
        assertThat(TestPatches.repeat(worst.get("command").asText(), folder.resolve("again"))
                        .exit())
                .isZero();
        assertThat(Hiprig.summary(folder.resolve("again")).get("outputs_sha256").asText())
                .isEqualTo(column("w1", "outputs_sha256").get(worst.get("run").asInt() - 1));
        assertThat(campaign("w1", "--runs", 1).err()).contains("already holds");
    }

    @Test
    void drawsFollowTheirDistributions() {
        campaign(
                "many",
                "--runs",
                200,
                "--duration",
                "1 cycle",
                "--vary",
                "spacecraft.dipole_a_m2[1]=normal:5,2",
                "--vary",
                "onboard.parameters.z_on_time_limit_rtc=uniform:100,400");
        double[] normal = column("many", "spacecraft.dipole_a_m2[1]").stream()
                .mapToDouble(Double::parseDouble)
                .toArray();
        assertThat(Arrays.stream(normal).average().orElseThrow()).isCloseTo(5, within(0.45));
        assertThat(Math.sqrt(Arrays.stream(normal)
                        .map(value -> (value - 5) * (value - 5))
                        .average()
                        .orElseThrow()))
                .isCloseTo(2, within(0.3));
        DoubleSummaryStatistics uniform = column("many", "onboard.parameters.z_on_time_limit_rtc").stream()
                .mapToDouble(Double::parseDouble)
                .summaryStatistics();
        assertThat(uniform.getMin()).isBetween(100.0, 110.0);
        assertThat(uniform.getMax()).isBetween(390.0, 400.0);
        assertThat(column("many", "status")).containsOnly("passed");
    }

    @Test
    void aRunThatCannotFlyDoesNotEndIt() {
        assertThat(campaign("some", "--runs", 3, "--duration", "1m", "--vary", "orbit.perigee_km=list:500,50000")
                        .exit())
                .isEqualTo(1);
        assertThat(column("some", "status")).containsExactly("passed", "error", "passed");
        assertThat(column("some", "error").get(1)).contains("above the apogee");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "orbit.perige_km=list:500|Did you mean",
                "orbit.j2=uniform:0,1|true or false",
                "orbit.node_deg=uniform:2,1|low end",
                "orbit.node_deg=5|KEY=uniform",
                "spacecraft.dipole_a_m2[3]=list:1|no such item"
            })
    void aWrongDispersionIsRefusedBeforeAnyRun(String dispersion, String remedy) {
        Hiprig call = campaign("none", "--runs", 2, "--vary", dispersion);
        assertThat(call.exit()).isEqualTo(2);
        assertThat(call.err()).contains(remedy);
        assertThat(folder.resolve("none")).doesNotExist();
    }
}
