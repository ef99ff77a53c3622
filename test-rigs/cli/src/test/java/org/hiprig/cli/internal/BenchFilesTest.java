package org.hiprig.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.hiprig.bridge.internal.PseudoTerminal;
import org.hiprig.hipparcos.internal.keys.DeviceSetup;
import org.hiprig.output.internal.files.RunFolder;
import org.hiprig.scenario.internal.PortableScenario;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.scenario.internal.ScenarioBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Finding a unit by listening, and keeping a run's files whole. */
class BenchFilesTest {
    @TempDir
    Path folder;

    private void flies(String lines) throws IOException {
        Path scenario = Files.writeString(
                folder.resolve("found.yaml"),
                "duration: 8s\nground: {calibrate: false}\nchecks: [{metric: samples_missed, max: 0}]\n" + lines);
        Hiprig.ok("run", scenario, "--summary-only", "--force", "--out", folder.resolve("run"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "stim300 rate_hz=125",
                "kvh1750 format=c",
                "vectornav format=text",
                "xsens format=fp1220",
                "microstrain rate_hz=50",
                "binary description=stim210",
                "line time_unit=us",
                "line prefix=$GY, checksum=nmea columns=counter,time,x,y,z time_unit=ms",
                "line separator=space columns=x,y,z rate_hz=100"
            })
    void theLinesThatTheProbePrintsForAnUnknownUnitFlyIt(String unit) throws IOException {
        String[] words = unit.split(" ", -1);
        Path capture = folder.resolve("my unit.bin");
        Hiprig.ok(Stream.concat(
                        Stream.of(
                                "emulate",
                                "--protocol",
                                words[0],
                                "--to",
                                "file:" + capture,
                                "--duration",
                                "10s",
                                "--arw",
                                "1"),
                        Arrays.stream(words).skip(1).flatMap(setting -> Stream.of("--set", setting)))
                .toArray());
        String lines = Hiprig.ok("probe", "--from", "file:" + capture).out();
        assertThat(lines).contains("protocol: " + words[0]);
        flies(lines);
    }

    @Test
    void aUnitOverTcpIsFoundWithItsRate() {
        Background unit = Background.start(
                "emulate", "--protocol", "kvh1750", "--set", "rate_hz=100", "--to", "tcp:0", "--duration", "4s");
        assertThat(Hiprig.ok("probe", "--from", unit.link()).out())
                .contains("protocol: kvh1750", unit.link())
                .containsPattern("rate_hz: \\d{2,3}}");
        assertThat(unit.exit()).isZero();
    }

    /** The stand-in makes sense only while its terminal is set to its own speed, and ends with an error if it is sent anything. */
    @Test
    void theBaudRateIsFoundAndNothingIsSent() throws IOException {
        assumeTrue(PseudoTerminal.isAvailable(), "needs pseudo-terminals");
        Process unit = new ProcessBuilder(Hiprig.program("python3").toString(), "-c", """
            import os, select, termios, tty
            master, slave = os.openpty(); tty.setraw(slave); os.set_blocking(master, False); print(os.ttyname(slave), flush=True)
            for n in range(10000):
                assert not select.select([master], [], [], 0.01)[0]
                try: os.write(master, b'%d;0.1;0.2;0.3\\r\\n' % (10 * n) if termios.tcgetattr(slave)[4] == termios.B460800 else os.urandom(60))
                except BlockingIOError: pass
            """).start();
        try {
            String port = unit.inputReader().readLine();
            assertThat(Hiprig.ok("probe", "--from", "serial:" + port).out())
                    .contains(port + "?baud=460800", "semicolon", "time_unit: ms");
            assertThat(unit.isAlive()).isTrue();
        } finally {
            unit.destroy();
        }
    }

    @Test
    void aDescriptionBesideAScenarioHoldsFromAnyFolder() throws IOException {
        Files.writeString(
                folder.resolve("unit.yaml"),
                "{sync: AA 55 01 02, length: 16, unit: rad, rate_hz: 20, fields: {x: {at: 4, type: f32}, y: {at: 8, type: f32}, z: {at: 12, type: f32}}}");
        Path scenario = Files.writeString(
                folder.resolve("mine.yaml"),
                "{duration: 1m, devices: {gyros: {protocol: binary, settings: {description: unit.yaml}}}}");
        Hiprig.ok("run", scenario, "--out", folder.resolve("first"));
        Hiprig.ok("run", folder.resolve("first/scenario.yaml"), "--out", folder.resolve("again"));
        assertThat(Hiprig.summary(folder.resolve("again")).get("outputs_sha256"))
                .isEqualTo(Hiprig.summary(folder.resolve("first")).get("outputs_sha256"));
        Scenario elsewhere = new PortableScenario(
                        ScenarioBuilder.load(scenario.toString()).build())
                .open(Files.createDirectory(folder.resolve("elsewhere")));
        assertThat(DeviceSetup.of(elsewhere).get(0).settings().get("description"))
                .contains("elsewhere");
    }

    @Test
    void ofTwoCommandsThatChoseOneFolderOnlyOneGetsIt() {
        Path out = folder.resolve("run");
        try (RunFolder first = RunFolder.choose(out, "", false);
                RunFolder second = RunFolder.choose(out, "", false)) {
            first.prepare();
            first.write(RunFolder.SUMMARY, "mine");
            assertThat(Hiprig.call("run", "parallel-test", "--duration", "1m", "--force", "--out", out)
                            .err())
                    .contains("another hiprig is writing");
            first.close();
            assertThatThrownBy(second::prepare).hasMessageContaining("already holds");
        }
        assertThat(out.toFile().list()).containsExactly(RunFolder.SUMMARY);
        assertThat(out.resolve(RunFolder.SUMMARY)).hasContent("mine");
    }

    @Test
    void replayGivesARunThatWasKilledItsReportMarkedIncomplete() throws IOException {
        Path run = folder.resolve("run");
        Hiprig.ok("run", "three-gyro-apogee", "--duration", "1h", "--out", run);
        for (String file : List.of(RunFolder.SUMMARY, RunFolder.REPORT, RunFolder.JUNIT)) {
            Files.delete(run.resolve(file));
        }
        byte[] recording = Files.readAllBytes(run.resolve(RunFolder.RECORDING));
        Files.write(run.resolve(RunFolder.RECORDING), Arrays.copyOf(recording, recording.length * 3 / 4));
        assertThat(Hiprig.ok("replay", run).out()).contains("SAME", "marked incomplete");
        JsonNode summary = Hiprig.summary(run);
        assertThat(List.of(
                        summary.get("complete").asBoolean(),
                        summary.get("passed").asBoolean()))
                .containsOnly(false);
        assertThat(summary.get("cycles").asInt()).isBetween(2400, 2600);
        assertThat(summary.at("/metrics/frames_lost").isNull())
                .as("what the links did is not known")
                .isTrue();
        assertThat(run.resolve(RunFolder.REPORT)).content().contains("STOPPED", "incomplete");
    }
}
