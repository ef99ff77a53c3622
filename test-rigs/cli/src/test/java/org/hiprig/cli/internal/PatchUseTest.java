package org.hiprig.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import org.hiprig.hipparcos.internal.patch.code.ClassFiles;
import org.hiprig.obsw.internal.contract.Packets;
import org.hiprig.obsw.internal.hipparcos.CycleOutputs;
import org.hiprig.obsw.internal.hipparcos.SensorInputs;
import org.hiprig.obsw.internal.hipparcos.dictionary.Housekeeping;
import org.hiprig.obsw.internal.hipparcos.dictionary.PatchState;
import org.hiprig.obsw.internal.hipparcos.executive.Executive;
import org.hiprig.obsw.internal.hipparcos.packets.TelemetryPacket;
import org.hiprig.obsw.internal.hipparcos.patching.Linker;
import org.hiprig.obsw.internal.hipparcos.patching.PatchRules;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PatchUseTest {
    @TempDir
    Path folder;

    private JsonNode fly(String name, Object... more) throws IOException {
        Hiprig.ok(Stream.concat(
                        Stream.of(
                                "run",
                                "three-gyro-apogee",
                                "--duration",
                                "40m",
                                "--set",
                                "checks=[]",
                                "--out",
                                folder.resolve(name)),
                        Arrays.stream(more))
                .toArray());
        return Hiprig.summary(folder.resolve(name));
    }

    @Test
    void aPatchOfFormatOneFliesRepeatsAndReplays() throws IOException {
        JsonNode run = fly(
                "run",
                "--patch",
                Hiprig.ROOT.resolve("test-rigs/cli/src/test/resources/patch-format-1"),
                "--patch",
                "spy");
        assertThat(run.at("/metrics/lock_fraction").asDouble()).isEqualTo(1);
        assertThat(run.at("/metrics/pointing_max_arcmin").asDouble()).isLessThan(5);
        assertThat(run.at("/metrics/commands_refused").asInt()).isZero();
        assertThat(Files.readAllLines(folder.resolve("run/telemetry.csv")).get(2000))
                .contains("two-gyro", "narrow", "active");
        Hiprig.ok("run", folder.resolve("run/scenario.yaml"), "--summary-only", "--out", folder.resolve("again"));
        assertThat(Hiprig.summary(folder.resolve("again")).get("outputs_sha256"))
                .isEqualTo(run.get("outputs_sha256"));
        assertThat(Hiprig.ok("replay", folder.resolve("run")).out()).startsWith("SAME");
    }

    /** Fixed gains on psi and its drift, from the inputs alone but for the two other angles. */
    @Test
    void anEstimatorOfOnesOwnHoldsLockByTheInputs() throws IOException {
        Path patch = new TestPatches(folder).estimator("double psi, drift;", """
                double turn = in.gyroArcsec(2) - 180 - drift - in.gyroArcsec(0) * est.angleArcsec(1) / 206265;
                psi = in.restarted() ? est.angleArcsec(2) + 8 : psi + turn;
                for (int i = 0; i < in.stars(); i++) {
                    double miss = in.starArcsec(i) - psi - in.starSensitivity(i, 0) * est.angleArcsec(0) - in.starSensitivity(i, 1) * est.angleArcsec(1);
                    psi += 0.3 * miss;
                    drift -= 0.002 * miss;
                }
                est.set(2, psi, turn * 15 / 16);""");
        JsonNode psi = fly("own", "--patch", patch).at("/metrics/knowledge_rms_psi_arcsec");
        assertThat(psi.asDouble())
                .isLessThan(0.5)
                .isNotEqualTo(
                        fly("plain").at("/metrics/knowledge_rms_psi_arcsec").asDouble());
    }

    @Test
    void aJarFliesAsItsSourceDoes() throws IOException {
        TestPatches patches = new TestPatches(folder);
        JsonNode fromSource = fly("source", "--patch", patches.controller("", "on.set(2, 0);"));
        try (java.util.zip.ZipOutputStream jar =
                new java.util.zip.ZipOutputStream(Files.newOutputStream(folder.resolve("mine.jar")))) {
            jar.putNextEntry(new ZipEntry("Mine.class"));
            jar.write(ClassFiles.compile(Map.of("Mine.java", Files.readString(folder.resolve("Mine.java"))))
                    .get(0));
        }
        assertThat(fly("jar", "--patch", patches.yaml("code: {controller: mine.jar}"))
                        .get("outputs_sha256"))
                .isEqualTo(fromSource.get("outputs_sha256"));
        assertThat(fromSource.at("/metrics/thruster_plus_z_rtc").asInt()
                        + fromSource.at("/metrics/thruster_minus_z_rtc").asInt())
                .isZero();
    }

    @Test
    void aRecordingRunsNoCodeThatBreaksTheRulesUnlessItIsNamed() throws IOException {
        Path patch = new TestPatches(folder).estimator("", "System.nanoTime();");
        fly("run", "--patch", patch);
        Hiprig refused = Hiprig.call("replay", folder.resolve("run"));
        assertThat(refused.exit()).isEqualTo(2);
        assertThat(refused.err()).contains("System.nanoTime", "--patch");
        assertThat(Hiprig.ok("replay", folder.resolve("run"), "--patch", patch, "--out", folder.resolve("named"))
                        .out())
                .contains("change nothing");
    }

    @Test
    void aPatchCanStartAtACheckpoint() throws IOException {
        fly("run", "--checkpoint", "600 cycles");
        Hiprig.ok(
                "run", folder.resolve("run/checkpoint-600.yaml"), "--patch", "two-gyro", "--out", folder.resolve("on"));
        List<String> rows = Files.readAllLines(folder.resolve("on/telemetry.csv"));
        assertThat(rows.get(600)).contains("three-gyro");
        assertThat(rows.get(601)).contains("two-gyro", "active");
        assertThat(Hiprig.summary(folder.resolve("on"))
                        .at("/metrics/lock_fraction")
                        .asDouble())
                .isEqualTo(1);
    }

    @Test
    void aPackedFileHasItsChecksumAndLoadsThePatch() throws IOException, NoSuchAlgorithmException {
        Path file = folder.resolve("guard.tc");
        Hiprig.ok("patch", "pack", "z-thruster-guard", "--out", file);
        String[] parts = Files.readString(file).split("# sha256: ", -1);
        assertThat(HexFormat.of()
                        .formatHex(
                                MessageDigest.getInstance("SHA-256").digest(parts[0].getBytes(StandardCharsets.UTF_8))))
                .isEqualTo(parts[1].strip());

        Packets uplink = Packets.forUplink();
        parts[0].lines()
                .filter(line -> !line.startsWith("#"))
                .forEach(line -> uplink.add(HexFormat.of().parseHex(line)));
        CycleOutputs out = new CycleOutputs();
        new Executive(Linker.NONE, new PatchRules()).step(new SensorInputs(), uplink, out);
        List<TelemetryPacket> heard = TelemetryPacket.decode(out.telemetry());
        assertThat(heard.get(heard.size() - 1).get(Housekeeping.PATCH)).isEqualTo(PatchState.ACTIVE.ordinal());
        assertThat(Hiprig.call("patch", "pack", "spy", "--out", file).exit()).isEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"estimator", "controller", "none"})
    void aNewPatchFliesAndIsNeverWrittenOver(String code) throws IOException {
        Hiprig.ok("patch", "new", folder.resolve("mine.yaml"), "--code", code);
        assertThat(fly("run", "--patch", folder.resolve("mine.yaml"))
                        .at("/metrics/patch_steps_max")
                        .isNull())
                .isEqualTo(code.equals("none"));
        assertThat(Hiprig.call("patch", "new", folder.resolve("mine.yaml")).exit())
                .isEqualTo(2);
    }
}
