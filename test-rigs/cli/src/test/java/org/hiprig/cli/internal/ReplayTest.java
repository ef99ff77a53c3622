package org.hiprig.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import org.hiprig.bridge.internal.Link;
import org.hiprig.bridge.internal.LinkAddress;
import org.hiprig.bridge.internal.Links;
import org.hiprig.bridge.internal.PseudoTerminal;
import org.hiprig.bridge.internal.Transport;
import org.hiprig.drivers.internal.Device;
import org.hiprig.hipparcos.internal.cycle.FlightObserver;
import org.hiprig.hipparcos.internal.keys.HipparcosMetric;
import org.hiprig.results.internal.recording.Comparison;
import org.hiprig.results.internal.recording.Recording;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReplayTest {
    @TempDir
    static Path shared;

    static Path run;

    @TempDir
    Path folder;

    @BeforeAll
    static void record() {
        run = shared.resolve("run");
        Hiprig.ok("run", "parallel-test", "--duration", "40m", "--out", run);
    }

    private static byte[] recording() throws IOException {
        return Files.readAllBytes(run.resolve("recording.bin"));
    }

    private Hiprig replay(byte[] bytes) throws IOException {
        return Hiprig.call("replay", Files.write(folder.resolve("copy.bin"), bytes));
    }

    /** Where each block of a recording starts. */
    private static List<Integer> blocks(byte[] bytes) {
        return IntStream.iterate(
                        10,
                        at -> at < bytes.length,
                        at -> at + 13 + ByteBuffer.wrap(bytes).getInt(at + 1))
                .boxed()
                .toList();
    }

    @Test
    void aReplayGivesTheSameOutputsWithNothingButTheRecording() throws IOException {
        assertThat(replay(recording()).out())
                .contains(
                        "SAME outputs in all 2250 cycles",
                        Hiprig.summary(run).get("outputs_sha256").asText());
    }

    @Test
    void aRecordingOfFormat1StillOpensWhole() {
        Recording sample = new Recording(Path.of("src/test/resources/recording-format-1.bin"));
        assertThat(sample.cut()).isEmpty();
        assertThat(Comparison.read(sample, sample.cycles()).result().metrics().get(HipparcosMetric.TRANSITS_USED))
                .isPositive();
        assertThat(Hiprig.ok("replay", sample.file()).out()).contains("SAME outputs in all 57 cycles");
    }

    @Test
    void anInputThatWasChangedIsFoundByCycleAndField() throws IOException {
        byte[] bytes = recording();
        ByteBuffer view = ByteBuffer.wrap(bytes);
        int block = blocks(bytes).stream()
                .filter(at -> bytes[at] == 2 && view.getInt(at + 9) == 1000)
                .findFirst()
                .orElseThrow();
        int gyro5 = block + 9 + 4 + 3 + 4 * 8;
        view.putDouble(gyro5, view.getDouble(gyro5) + 1e-6);
        CRC32 crc = new CRC32();
        crc.update(bytes, block + 9, view.getInt(block + 1));
        view.putInt(block + 9 + view.getInt(block + 1), (int) crc.getValue());
        assertThat(replay(bytes)).satisfies(call -> {
            assertThat(call.exit()).isOne();
            assertThat(call.out()).contains("DIFFERENT from cycle 1000", "est_psi_arcsec");
        });
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 8, 9, 100})
    void aCutRecordingOpensToItsLastWholeCycle(int bytesOfTheNext) throws IOException {
        byte[] bytes = recording();
        int block = blocks(bytes).stream()
                .filter(at -> bytes[at] == 2)
                .skip(500)
                .findFirst()
                .orElseThrow();
        byte[] cut = Arrays.copyOf(bytes, block + bytesOfTheNext);
        for (byte[] file : List.of(cut, Arrays.copyOf(cut, cut.length + 5000))) {
            assertThat(replay(file).out())
                    .contains("cut after cycle 499", "at byte " + block, "SAME outputs in all 500 cycles");
        }
    }

    @Test
    void aDamagedOrNewerRecordingIsRefusedWithTheReason() throws IOException {
        Random random = new Random(1);
        for (int trial = 0; trial < 40; trial++) {
            byte[] bytes = recording();
            int at = trial < 20 ? blocks(bytes).get(trial) + trial % 9 : 10 + random.nextInt(bytes.length - 30);
            bytes[at] = (byte) (bytes[at] ^ (1 << random.nextInt(8)));
            assertThat(replay(bytes)).satisfies(call -> {
                assertThat(call.exit()).isEqualTo(2);
                assertThat(call.err()).contains("damaged");
            });
        }
        byte[] newer = recording();
        newer[9] = 2;
        assertThat(replay(newer).err()).contains("format 2", "newer hiprig");
        assertThat(replay(new byte[3]).err()).contains("not a hiprig recording");
    }

    @Test
    void theInstrumentCrossesALinkAndReplays() throws IOException {
        for (String link : List.of("direct", "udp")) {
            Hiprig.ok("run", "gyroless-instrument", "--duration", "21m", "--link", link, "--out", folder.resolve(link));
        }
        assertThat(Hiprig.ok("replay", folder.resolve("udp")).out())
                .contains(
                        "SAME",
                        Hiprig.summary(folder.resolve("direct"))
                                .get("outputs_sha256")
                                .asText());
    }

    @Test
    void anotherEstimatorOnTheSameInputsIsWhatTheMonitorWas() throws IOException {
        Path plain = folder.resolve("plain");
        // Left to the calibration, the thruster constant would change with the monitor, and the firings with it.
        Hiprig.ok(
                "run",
                "three-gyro-apogee",
                "--duration",
                "1h",
                "--set",
                "onboard.parameters.thruster_z_arcsec_s2=9.1",
                "--out",
                plain);
        Hiprig.ok(
                "run",
                "three-gyro-apogee",
                "--duration",
                "1h",
                "--set",
                "onboard.monitor=two-gyro",
                "--set",
                "onboard.parameters.thruster_z_arcsec_s2=9.1",
                "--summary-only",
                "--out",
                folder.resolve("both"));
        Hiprig call = Hiprig.ok(
                "replay",
                plain,
                "--set",
                "onboard.estimator=two-gyro",
                "--set",
                "onboard.parameters.band_arcmin=8",
                "--out",
                folder.resolve("what-if"));
        assertThat(call.out()).contains("The loop is open from cycle");
        JsonNode whatIf = Hiprig.summary(folder.resolve("what-if"));
        assertThat(whatIf.get("open_loop_from_cycle").asInt()).isPositive();
        assertThat(whatIf.at("/metrics/knowledge_rms_psi_arcsec"))
                .isEqualTo(Hiprig.summary(folder.resolve("both")).at("/metrics/monitor_rms_psi_arcsec"));
    }

    @Test
    void aSettingThatChangesNoFiringLeavesTheLoopClosedAndTheWorldCannotBeChanged() {
        assertThat(Hiprig.ok(
                                "replay",
                                run,
                                "--set",
                                "onboard.parameters.z_on_time_limit_rtc=900",
                                "--out",
                                folder.resolve("a"))
                        .out())
                .contains("stays closed");
        assertThat(Hiprig.call("replay", run, "--set", "orbit.node_deg=1").err())
                .contains("onboard keys only");
        assertThat(Hiprig.call("replay", run, "--out", run, "--force").err()).contains("holds a flown run");
    }

    @Test
    void compareNamesTheFirstDivergence() throws IOException {
        Path other = folder.resolve("other");
        Hiprig.ok(
                "run",
                run.resolve("scenario.yaml"),
                "--set",
                "checks=[]",
                "--out",
                other,
                "--set",
                "timeline=[{at: 0, command: set-state, filter: two-gyro, phi_arcsec: 0, theta_arcsec: 0, psi_arcsec: 300, dz_arcsec_s: 0.3},"
                        + " {at: 13m, ground: reset-monitor}, {at: 1200 cycles, fault: gyro-drift, unit: 5, drift_arcsec_s: 1}]");
        assertThat(Hiprig.ok("compare", run, other, "--out", folder.resolve("c"))
                        .out())
                .contains("First divergence in cycle 1201", "knowledge_rms_psi_arcsec");
        assertThat(Hiprig.summary(folder.resolve("c"))
                        .get("first_divergence_cycle")
                        .asInt())
                .isEqualTo(1201);
        assertThat(Hiprig.ok("compare", run, run, "--out", folder.resolve("d")).out())
                .contains("No divergence");
    }

    @Test
    void theRecordedDevicesPlayedOutGiveTheSameRunAgain() throws IOException {
        Background server = Background.start("replay", run, "--serve");
        Hiprig.ok("run", run.resolve("scenario.yaml"), "--link", server.link(), "--out", folder.resolve("again"));
        assertThat(server.exit()).isZero();
        assertThat(Hiprig.summary(folder.resolve("again")).get("outputs_sha256"))
                .isEqualTo(Hiprig.summary(run).get("outputs_sha256"));
    }

    @Test
    void aRunWithARealDeviceReplaysAndItsBytesPlayOutAsTheyCame() throws IOException {
        assumeTrue(PseudoTerminal.isAvailable(), "needs pseudo-terminals");
        Path live = folder.resolve("live");
        Background unit = Background.start(
                "emulate", "--protocol", "kvh1750", "--set", "rate_hz=100", "--pace", "20x", "--duration", "80s");
        Hiprig.ok(
                "run",
                "kvh-bench",
                "--duration",
                "20s",
                "--pace",
                "20x",
                "--set",
                "checks=[]",
                "--set",
                "devices.gyros={mode: overlay, link: '%s'}".formatted(unit.link()),
                "--out",
                live);
        assertThat(Hiprig.ok("replay", live).out()).contains("SAME");

        ByteArrayOutputStream recorded = new ByteArrayOutputStream();
        new Recording(live).play(new FlightObserver() {
            @Override
            public void deviceBytes(Set<Device> devices, int unit, double timeS, byte[] bytes) {
                recorded.writeBytes(bytes);
            }
        });
        ByteArrayOutputStream played = new ByteArrayOutputStream();
        try (Links links = new Links()) {
            Link listener =
                    links.offer(new LinkAddress.Emulated(Transport.UDP), (bytes, nanos) -> played.writeBytes(bytes));
            Background player =
                    Background.start("replay", live, "--raw", "gyros", "--link", listener.address(), "--pace", "20x");
            links.inbox().workUntil(() -> played.size() >= recorded.size(), System.nanoTime() + 30_000_000_000L);
            assertThat(player.exit()).isZero();
        }
        assertThat(played.toByteArray()).hasSizeGreaterThan(36 * 1000).isEqualTo(recorded.toByteArray());
        assertThat(unit.exit()).isZero();
    }

    @Test
    void theExportedAttitudeIsThatOfTheTelemetry() throws IOException {
        Hiprig.ok("export", run, "--aem", folder.resolve("true.aem"));
        Hiprig.ok("export", run, "--aem", folder.resolve("estimated.aem"), "--estimated");
        String[] row =
                Files.readAllLines(run.resolve("telemetry.csv")).get(1 + 1125).split(",", -1);
        double[] expected =
                Arrays.stream(row, 3, 7).mapToDouble(Double::parseDouble).toArray();
        for (String name : List.of("true.aem", "estimated.aem")) {
            List<String> lines = Files.readAllLines(folder.resolve(name));
            assertThat(lines)
                    .anyMatch(line -> line.matches("COMMENT .*" + name.replace(".aem", ".*")))
                    .anyMatch(line -> line.matches("ATTITUDE_DIR +. A2B"))
                    .anyMatch(line -> line.matches("REF_FRAME_A +. EME2000"))
                    .contains("DATA_STOP");
            String line = lines.stream()
                    .filter(field -> field.startsWith("1992-07-11T00:20:00"))
                    .findFirst()
                    .orElseThrow();
            assertThat(Arrays.stream(line.strip().split(" +"))
                            .skip(1)
                            .mapToDouble(Double::parseDouble)
                            .toArray())
                    .containsExactly(expected, within(name.startsWith("true") ? 1e-9 : 5e-6));
        }
    }
}
