package org.hiprig.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;

class RunCommandTest {
    @TempDir
    Path folder;

    @Test
    void aRunLeavesItsFilesAndItsScenarioRepeatsIt() throws IOException {
        Path first = folder.resolve("first");
        Hiprig.ok(
                "run",
                "two-gyro-apogee",
                "--duration",
                "30m",
                "--seed",
                9,
                "--set",
                "orbit.node_deg=45",
                "--out",
                first);
        JsonNode summary = Hiprig.summary(first);
        assertThat(summary.get("cycles").asInt()).isEqualTo(1688);
        assertThat(summary.get("metrics").get("recovery_s").isNull()).isTrue();
        List<String> rows = Files.readAllLines(first.resolve("telemetry.csv"));
        assertThat(rows).hasSize(1689);
        assertThat(rows.get(0).split(","))
                .contains(
                        "cycle",
                        "t_s",
                        "altitude_km",
                        "true_qw",
                        "true_wz_arcsec_s",
                        "true_psi_arcsec",
                        "est_phi_arcsec",
                        "psi1_arcsec",
                        "psi2_arcsec",
                        "psid_arcsec",
                        "on_z_rtc");
        assertThat(rows.get(16)).startsWith("15,16.0,");

        Path second = folder.resolve("second");
        Hiprig.ok("run", first.resolve("scenario.yaml"), "--summary-only", "--out", second);
        assertThat(Hiprig.summary(second).get("outputs_sha256")).isEqualTo(summary.get("outputs_sha256"));
        assertThat(second.toFile().list()).containsExactly("summary.json");
    }

    @Test
    void aFailedCheckExitsOneAndShowsInJunitXml() throws Exception {
        Hiprig call = Hiprig.call(
                "run",
                "three-gyro-apogee",
                "--duration",
                "25m",
                "--set",
                "name=a <b> & \"c\"",
                "--out",
                folder,
                "--set",
                "checks=[{metric: knowledge_rms_psi_arcsec, max: 0.001}, {metric: recovery_s, max: 9}, {metric: firings, max: 9}]");
        assertThat(call.exit()).isOne();
        Element suite = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("junit.xml").toFile())
                .getDocumentElement();
        assertThat(suite.getAttribute("name")).isEqualTo("a <b> & \"c\"");
        assertThat(suite.getElementsByTagName("failure").getLength()).isEqualTo(2);
    }

    @Test
    void anEarlierRunIsReplacedOnlyWithForce() throws IOException {
        Hiprig.ok("run", "perigee-spin-up", "--duration", "1m", "--set", "checks=[]", "--out", folder);
        Path notes = Files.writeString(folder.resolve("notes.txt"), "mine");
        assertThat(Hiprig.call("run", "perigee-spin-up", "--out", folder)).satisfies(call -> {
            assertThat(call.exit()).isEqualTo(2);
            assertThat(call.err()).contains("--force");
        });
        Hiprig.ok(
                "run",
                "perigee-spin-up",
                "--duration",
                "2m",
                "--set",
                "checks=[]",
                "--out",
                folder,
                "--force",
                "--summary-only");
        assertThat(folder.toFile().list())
                .containsExactlyInAnyOrder("summary.json", notes.getFileName().toString());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--seed=x",
                "--duration=soon",
                "--link=carrier-pigeon",
                "--set=orbit.apogee_km=NaN",
                "--set=nonsense",
                "--sed=1"
            })
    void badInputExitsTwoBeforeAnythingIsWritten(String option) {
        Hiprig call = Hiprig.call("run", "two-gyro-apogee", option, "--out", folder.resolve("run"));
        assertThat(call.exit()).isEqualTo(2);
        assertThat(call.err().lines()).hasSizeBetween(1, 2);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aFolderThatCannotBeMadeExitsThree() throws IOException {
        Path file = Files.createFile(folder.resolve("file"));
        assertThat(Hiprig.call("run", "two-gyro-apogee", "--out", file.resolve("run"))
                        .exit())
                .isEqualTo(3);
    }

    @Test
    void everyScenarioFileIsListedAndPrints() {
        List<String> listed = Hiprig.ok("scenarios")
                .out()
                .lines()
                .map(line -> line.substring(0, line.indexOf(' ')) + ".yaml")
                .toList();
        assertThat(Stream.of("scenarios", "described/src/main/resources/org/hiprig/described/internal")
                        .flatMap(files -> Stream.of(Hiprig.ROOT
                                .resolve("test-rigs/" + files)
                                .toFile()
                                .list())))
                .containsExactlyInAnyOrderElementsOf(listed);
        assertThat(Hiprig.ok("scenarios", "gyro-failure").out()).contains("fault: gyro-noise");
    }

    @Test
    @Tag("campaign")
    void aDesignedTableFliesAndADamagedOneFailsItsCheck() throws IOException {
        Path table = folder.resolve("loose.csv");
        assertThat(Hiprig.ok("gains", "design", "--arw", "0.5", "--out", table).out())
                .contains("stable", "predicted rms");
        Hiprig.ok("run", "three-gyro-apogee", "--duration", "1h", "--summary-only", "--out", folder.resolve("shipped"));
        Hiprig.ok(
                "run",
                "three-gyro-apogee",
                "--duration",
                "1h",
                "--summary-only",
                "--out",
                folder.resolve("loose"),
                "--set",
                "onboard.gains.narrow=" + table);
        assertThat(Hiprig.summary(folder.resolve("loose"))
                        .at("/metrics/knowledge_rms_psi_arcsec")
                        .asDouble())
                .isGreaterThan(1.5
                        * Hiprig.summary(folder.resolve("shipped"))
                                .at("/metrics/knowledge_rms_psi_arcsec")
                                .asDouble());

        Files.writeString(table, Files.readString(table).replace(",0,0,0.", ",0,0,-0."));
        assertThat(Hiprig.call("gains", "check", table).exit()).isOne();
    }
}
