package org.hiprig.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import org.hiprig.bridge.internal.PseudoTerminal;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SecondProcessIT {
    @TempDir
    Path folder;

    @Tag("campaign")
    @ParameterizedTest
    @ValueSource(strings = {"udp", "serial"})
    void hiprigsOwnFlightSoftwareInASecondProcessGivesTheSameOutputs(String link) throws IOException {
        assumeTrue(PseudoTerminal.isAvailable(), "needs pseudo-terminals");
        Path scenario = Files.writeString(folder.resolve("s.yaml"), "{extends: two-gyro-apogee, duration: 25m}");
        Hiprig.ok("run", scenario, "--summary-only", "--out", folder.resolve("one"));
        try (Jar server = Jar.start(folder, "devices", scenario, "--link", link)) {
            Hiprig.ok("run", scenario, "--link", server.link(), "--summary-only", "--out", folder.resolve("two"));
            assertThat(server.exit()).isZero();
            assertThat(server.output()).contains("1407 / 1407");
        }
        assertThat(Hiprig.summary(folder.resolve("two")).get("outputs_sha256"))
                .isEqualTo(Hiprig.summary(folder.resolve("one")).get("outputs_sha256"));
    }

    @Tag("campaign")
    @Test
    void bothProcessesCanKeepTheirOwnClocks() throws IOException {
        Path scenario = Files.writeString(
                folder.resolve("s.yaml"),
                "{duration: 1m, checks: [{metric: lock_fraction, min: 1}, {metric: transits_used, min: 2}]}");
        try (Jar server = Jar.start(folder, "devices", scenario, "--pace", "10x")) {
            Hiprig.ok("run", scenario, "--link", server.link(), "--pace", "10x", "--out", folder.resolve("run"));
            assertThat(server.exit()).isZero();
        }
        assertThat(folder.resolve("run/report.html"))
                .content()
                .contains("Lateness of the cycle", "Cycle time", "Latency of gyros");
    }

    @Tag("campaign")
    @ParameterizedTest
    @ValueSource(strings = {"fast", "15x"})
    void theManualsPythonClientDampsTheRates(String pace) throws IOException {
        Path python = Hiprig.program("python3");
        try (Jar server = Jar.start(
                        folder,
                        "devices",
                        "three-gyro-apogee",
                        "--duration",
                        "60 cycles",
                        "--pace",
                        pace,
                        "--set",
                        "spacecraft.initial.rate_arcsec_s=[10, -7, 150]");
                Jar client = Jar.program(
                        folder,
                        python,
                        Hiprig.ROOT.resolve("docs/examples/client.py").toAbsolutePath(),
                        "127.0.0.1",
                        server.link().replaceAll(".*:", ""),
                        60)) {
            assertThat(client.exit()).as(client.output()).isZero();
            double[] rates = Arrays.stream(
                            client.output().replaceAll(".*: ", "").strip().split(" "))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            assertThat(rates).containsExactly(new double[] {0, 0, 168.75}, within(0.7));
            // The spacecraft starts far from its rates, and the checks say so.
            assertThat(server.exit()).as(server.output()).isEqualTo(1);
            assertThat(server.output()).contains("FAIL  scan_rate_error_max_percent");
        }
    }

    @Tag("campaign")
    @Test
    void aBusyPortExitsThreeAndOpensAgainOnceItsHolderIsKilled() throws IOException {
        assumeTrue(PseudoTerminal.isAvailable(), "needs pseudo-terminals");
        try (Jar unit = Jar.start(folder, "emulate", "--protocol", "kvh1750", "--set", "rate_hz=100")) {
            Path scenario = Files.writeString(
                    folder.resolve("s.yaml"),
                    "{extends: kvh-bench, checks: [], devices: {gyros: {link: '%s', mode: overlay, offset_arcsec_s: [9.26, 0, 11.85]}}}"
                            .formatted(unit.link()));
            try (Jar first = Jar.start(folder, "run", scenario, "--out", "first")) {
                await().atMost(Duration.ofMinutes(1)).until(() -> Files.exists(folder.resolve("first/telemetry.csv")));
                Hiprig busy = Hiprig.call("run", scenario, "--out", folder.resolve("second"));
                assertThat(busy.exit()).isEqualTo(3);
                assertThat(busy.err()).contains("busy");
                first.process().destroyForcibly();
                assertThat(first.exit()).isNotZero();
            }
            Hiprig.ok(
                    "run",
                    scenario,
                    "--duration",
                    "4 cycles",
                    "--out",
                    folder.resolve("second"),
                    "--set",
                    "checks=[{metric: samples_missed, max: 3}]");
        }
    }
}
