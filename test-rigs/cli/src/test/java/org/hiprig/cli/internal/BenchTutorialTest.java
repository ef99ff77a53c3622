package org.hiprig.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.hiprig.bridge.internal.PseudoTerminal;
import org.hiprig.hipparcos.internal.keys.HipparcosMetric;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BenchTutorialTest {
    @TempDir
    Path folder;

    private static JsonNode json(Hiprig call) throws IOException {
        return new ObjectMapper().readTree(call.out());
    }

    @Tag("campaign")
    @Test
    void probeThenDesignGainsThenCloseTheLoopOnAPseudoTerminal() throws IOException {
        assumeTrue(PseudoTerminal.isAvailable(), "needs pseudo-terminals");
        Background emulator = Background.start(
                "emulate", "--protocol", "kvh1750", "--set", "rate_hz=100", "--pace", "80x", "--duration", "4m");
        JsonNode probe = json(Hiprig.ok(
                "probe",
                "--protocol",
                "kvh1750",
                "--set",
                "rate_hz=100",
                "--from",
                emulator.link(),
                "--duration",
                "2s",
                "--json"));
        assertThat(emulator.exit()).isZero();
        assertThat(probe.at("/mean_rate_arcsec_s/2").asDouble())
                .as("the Earth's rotation")
                .isCloseTo(15.04 * Math.sin(Math.toRadians(52)), within(0.4));
        assertThat(probe.get("arw_arcsec_sqrt_s"))
                .allSatisfy(arw -> assertThat(arw.asDouble()).isCloseTo(0.72, withinPercentage(15)));

        Path gains = folder.resolve("kvh.csv");
        String arw = probe.get("arw_arcsec_sqrt_s").toString().replaceAll("[\\[\\]]", "");
        Matcher predicted = Pattern.compile("phi (\\S+), theta (\\S+), psi (\\S+)")
                .matcher(Hiprig.ok(
                                "gains",
                                "design",
                                "--arw",
                                arw,
                                "--set",
                                "drift_walk_arcsec_s_sqrt_s=0.001",
                                "--out",
                                gains)
                        .out());
        assertThat(predicted.find()).isTrue();

        Path run = folder.resolve("run");
        Hiprig.ok(
                "run",
                "kvh-bench",
                "--link",
                "serial",
                "--summary-only",
                "--out",
                run,
                "--set",
                "onboard.gains={extended: '%s', narrow: '%s'}".formatted(gains, gains));
        for (int axis = 0; axis < 3; axis++) {
            assertThat(Hiprig.summary(run)
                            .get("metrics")
                            .get(HipparcosMetric.values()[axis].key())
                            .asDouble())
                    .isCloseTo(Double.parseDouble(predicted.group(axis + 1)), withinPercentage(30));
        }
    }

    @Test
    void aLongCaptureGivesBothNoiseFiguresAndAPlot() throws IOException {
        Random random = new Random(1);
        double drift = 0;
        StringBuilder lines = new StringBuilder();
        for (int second = 1; second <= 20_000; second++) {
            drift += 0.01 * random.nextGaussian();
            double rate = drift + 0.5 * random.nextGaussian();
            lines.append(second + "," + rate + "," + rate + "," + rate + "\n");
        }
        Path capture = Files.writeString(folder.resolve("log.txt"), lines);
        JsonNode probe = json(Hiprig.ok(
                "probe",
                "--protocol",
                "line",
                "--set",
                "unit=arcsec/s",
                "--from",
                "file:" + capture,
                "--json",
                "--out",
                folder.resolve("plot")));
        assertThat(probe.at("/arw_arcsec_sqrt_s/0").asDouble()).isCloseTo(0.5, withinPercentage(3));
        assertThat(probe.get("drift_walk_arcsec_s_sqrt_s").asDouble()).isCloseTo(0.01, withinPercentage(50));
        assertThat(folder.resolve("plot/report.html")).content().contains("Allan deviation");
    }

    @Test
    void whenNothingDecodesTheProbeSaysWhatToTry() throws IOException {
        Path stim = folder.resolve("stim.bin");
        Hiprig.ok("emulate", "--protocol", "stim300", "--to", "file:" + stim, "--duration", "1s");
        byte[] noise = new byte[5000];
        new Random(1).nextBytes(noise);
        Map<Path, String> remedies = Map.of(
                stim,
                "--protocol stim300",
                Files.write(folder.resolve("noise"), noise),
                "baud rate",
                Files.writeString(folder.resolve("text"), "1 2 3\n4 5 6\n"),
                "--protocol line");
        remedies.forEach((file, remedy) -> assertThat(
                        Hiprig.call("probe", "--protocol", "kvh1750", "--from", "file:" + file))
                .satisfies(call -> {
                    assertThat(call.exit()).isEqualTo(3);
                    assertThat(call.err()).contains(remedy);
                }));
    }

    @Test
    void aMissingPortExitsThreeAndLeavesNoFolder() {
        Hiprig call = Hiprig.call(
                "run",
                "kvh-bench",
                "--set",
                "devices.gyros.link=serial:" + folder.resolve("ttyUSB9"),
                "--out",
                folder.resolve("run"));
        assertThat(call.exit()).isEqualTo(3);
        assertThat(call.err()).contains("no such port", "hiprig probe");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void theManualsProtocolWorksFromAJarOfItsOwn() throws IOException {
        Path classes = folder.resolve("classes");
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                null,
                                null,
                                "-proc:none",
                                "-cp",
                                System.getProperty("java.class.path"),
                                "-d",
                                classes.toString(),
                                Hiprig.ROOT
                                        .resolve("docs/examples/my-project/src/main/java/TinyGyro.java")
                                        .toString()))
                .isZero();
        Files.writeString(
                Files.createDirectories(classes.resolve("META-INF/services")).resolve("org.hiprig.drivers.Protocol"),
                "TinyGyro\n");
        Path jar = folder.resolve("tiny.jar");
        assertThat(java.util.spi.ToolProvider.findFirst("jar")
                        .orElseThrow()
                        .run(System.out, System.err, "cf", jar.toString(), "-C", classes.toString(), "."))
                .isZero();
        ByteBuffer capture = ByteBuffer.allocate(9 * 1000);
        for (int frame = 0; frame < 1000; frame++) {
            // 1,688 counts of 0.001 arcsec, a hundred times a second.
            capture.put(new byte[] {(byte) 0xA5, (byte) frame, 0, 0, 0, 0, 6, (byte) 0x98, (byte) (frame + 6 + 0x98)});
        }
        Path file = Files.write(folder.resolve("tiny.bin"), capture.array());

        JsonNode probe = json(
                Hiprig.ok("probe", "--protocol-jar", jar, "--protocol", "tiny", "--from", "file:" + file, "--json"));
        assertThat(probe.at("/mean_rate_arcsec_s/2").asDouble()).isCloseTo(168.8, within(1e-6));
        Hiprig.ok(
                "run",
                "three-gyro-apogee",
                "--duration",
                "8s",
                "--out",
                folder.resolve("run"),
                "--set",
                "checks=[{metric: samples_missed, max: 0}]",
                "--set",
                "devices={protocol_jars: '%s', gyros: {protocol: tiny, link: 'file:%s'}}".formatted(jar, file));
    }
}
