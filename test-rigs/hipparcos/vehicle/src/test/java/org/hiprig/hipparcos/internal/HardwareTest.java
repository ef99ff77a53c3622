package org.hiprig.hipparcos.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.hiprig.bridge.internal.Inbox;
import org.hiprig.bridge.internal.Links;
import org.hiprig.bridge.internal.Pace;
import org.hiprig.bridge.internal.PseudoTerminal;
import org.hiprig.gains.internal.GainCheck;
import org.hiprig.gains.internal.GainFile;
import org.hiprig.gains.internal.GainTable;
import org.hiprig.hipparcos.internal.keys.HipparcosMetric;
import org.hiprig.obsw.internal.hipparcos.dictionary.Housekeeping;
import org.hiprig.results.internal.Summary;
import org.hiprig.results.internal.score.RunResult;
import org.hiprig.scenario.internal.BenchMetric;
import org.hiprig.sky.internal.Vec3;
import org.hiprig.vehicle.internal.flight.RunEvent;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HardwareTest {
    private static final String LOSSY = """
            timeline: [{at: 0, fault: link-drop}, {at: 0, fault: link-duplicate}, {at: 0, fault: link-reorder}, {at: 0, fault: corrupt}]
            """;
    private static final String OVER_UDP = """
            devices: {gyros: {link: udp}, star_mapper: {link: udp}, star_tracker: {link: udp}, thrusters: {link: udp}, input_window_ms: 400}
            """;

    @TempDir
    Path folder;

    @Test
    void lockStepOverALossyLinkGivesTheOutputsOfACleanRun() {
        String base = "extends: two-gyro-apogee\nduration: 12m\n";
        TestFlight lossy = TestFlight.of(base + OVER_UDP + LOSSY);
        assertThat(lossy.result().outputsSha256())
                .isEqualTo(TestFlight.of(base).result().outputsSha256());
        assertThat(lossy.metric(HipparcosMetric.FIRINGS)).isPositive();
        assertThat(lossy.metric(BenchMetric.FRAMES_LOST)).isGreaterThan(200);
        assertThat(lossy.metric(BenchMetric.FRAMES_CORRUPT)).isGreaterThan(100);
    }

    @Tag("campaign")
    @Test
    void againstTheClockALossyLinkKeepsLock() {
        TestFlight flight = TestFlight.of(
                "extends: three-gyro-apogee\nduration: 3m\n" + OVER_UDP + LOSSY, new Pace(30), record -> {});
        assertThat(flight.metric(HipparcosMetric.LOCK_FRACTION)).isOne();
        assertThat(flight.metric(HipparcosMetric.TRANSITS_USED)).isGreaterThan(5);
        assertThat(flight.result().health().latenessNanos().getTotalCount()).isEqualTo(169);
    }

    @Test
    void aLateSampleIsMissingAndTheNextMakesUpTheAngle() {
        TestFlight flight = TestFlight.of(
                "{duration: 30 cycles, timeline: [{at: 10 cycles, fault: link-delay, delay_ms: 3000, device: gyros, for: 5 cycles}]}",
                new Pace(40),
                record -> {});
        assertThat(flight.cycles().subList(11, 15)).allMatch(record -> record.get(Housekeeping.GYROS_VALID) == 0);
        assertThat(flight.last().get(Housekeeping.GYRO_5)).isCloseTo(180, within(0.2));
        assertThat(flight.cycles().stream()
                        .skip(1)
                        .mapToDouble(record -> record.get(Housekeeping.GYRO_5)
                                - record.rateArcsecS().z() * 16 / 15)
                        .sum())
                .isCloseTo(0, within(1.5));
    }

    @Test
    void everyOverrunIsCountedAndFewAreReported() {
        long period = new Pace(1000).nanos(16.0 / 15);
        TestFlight flight = TestFlight.of(
                "duration: 100 cycles",
                new Pace(1000),
                record -> new Inbox().workUntil(() -> false, System.nanoTime() + 2 * period));
        assertThat(flight.metric(BenchMetric.OVERRUNS)).isEqualTo(100);
        assertThat(flight.events("overrun")).hasSize(11);
    }

    @Test
    void anUnpluggedLinkGivesAnEventAtOnceAndTheRunGoesOn() {
        TestFlight flight = TestFlight.of(
                "{duration: 30m, timeline: [{at: 600 cycles, fault: link-unplug, device: [gyros, star_mapper], for: 20 cycles}]}");
        assertThat(flight.events("device-silent")).extracting(RunEvent::cycle).containsExactly(601L, 601L);
        assertThat(flight.events("device-back")).extracting(RunEvent::cycle).containsExactly(621L, 621L);
        assertThat(flight.metric(BenchMetric.SAMPLES_MISSED)).isEqualTo(40);
        assertThat(flight.metric(HipparcosMetric.LOCKED_AT_END)).isOne();
    }

    @Tag("campaign")
    @ParameterizedTest
    @ValueSource(
            strings = {
                "stim300, settings: {unit: integrated, rate_hz: 125}",
                "kvh1750, clock_error_ppm: 200, settings: {rate_hz: 200}",
                "stim300, clock_error_ppm: 5000, settings: {rate_hz: 125}",
                "xsens, clock_error_ppm: -3000, settings: {format: fp1632, rate_hz: 50}",
                "line, mounting_xyzw: [0.5, 0.5, 0.5, 0.5], settings: {rate_hz: 20}"
            })
    void streamsWithTheFlightGyrosNoiseFlyAsWellOnEveryLink(String gyros) {
        assumeTrue(PseudoTerminal.isAvailable(), "needs pseudo-terminals");
        Function<String, TestFlight> over = link -> TestFlight.of("""
                extends: three-gyro-apogee
                duration: 30m
                devices:
                  gyros: {link: %1$s, arw_arcsec_sqrt_s: 0.02, protocol: %2$s}
                  star_mapper: {link: %1$s, protocol: line}
                  star_tracker: {link: %1$s, protocol: line, settings: {checksum: nmea, time_unit: ms}}
                """.formatted(link, gyros));
        TestFlight direct = over.apply("direct");
        assertThat(direct.result().passed())
                .as(Summary.lines(direct.result()).toString())
                .isTrue();
        assertThat(direct.metric(BenchMetric.SAMPLES_MISSED)).isZero();
        assertThat(direct.last().get(Housekeeping.TRACKER_QW)).isNotNaN();
        assertThat(over.apply(gyros.startsWith("stim") ? "udp" : "serial")
                        .result()
                        .outputsSha256())
                .isEqualTo(direct.result().outputsSha256());
    }

    @Test
    void overlayTakesOffTheOffsetOfARealUnitAndAddsItsNoiseAndDropouts() throws IOException {
        StringBuilder capture = new StringBuilder();
        for (int tenth = 1; tenth <= 700; tenth++) {
            // A constant 40 arcsec/s about z; one jolt of 5 arcsec about x; and nothing for three seconds.
            capture.append(tenth > 400 && tenth < 430 ? "" : tenth / 10.0 + "," + (tenth == 300 ? 50 : 0) + ",0,40\n");
        }
        TestFlight flight = TestFlight.of("""
                {duration: 50 cycles, ground: {faintest_star_mag: -2}, onboard: {start_error: {angles_arcsec: [0, 0, 0], drifts_arcsec_s: [0, 0, 0]}},
                 devices: {gyros: {protocol: line, settings: {unit: arcsec/s}, mode: overlay, link: "file:%s"}}}""".formatted(Files.writeString(folder.resolve("desk.txt"), capture)));
        assertThat(flight.events("gyro-offset"))
                .singleElement()
                .extracting(RunEvent::detail)
                .asString()
                .endsWith("0, 0, 40");
        assertThat(flight.last().knowledgeError().minus(new Vec3(5, 0, 0)).norm())
                .isLessThan(0.3);
        assertThat(flight.metric(BenchMetric.SAMPLES_MISSED)).isBetween(2.0, 3.0);
    }

    @Test
    void aRealPortThatIsPulledAndPluggedInAgainIsReportedAndPickedUp() throws IOException {
        assumeTrue(PseudoTerminal.isAvailable(), "needs pseudo-terminals");
        try (Links cables = new Links()) {
            Path name = folder.resolve("mapper");
            AtomicReference<PseudoTerminal> cable = new AtomicReference<>(cables.pseudoTerminal((bytes, nanos) -> {}));
            Files.createSymbolicLink(name, Path.of(cable.get().port()));
            TestFlight flight = TestFlight.of(
                    "{duration: 60 cycles, devices: {star_mapper: {protocol: line, link: 'serial:%s'}}}"
                            .formatted(name),
                    new Pace(15),
                    record -> {
                        if (record.cycle() == 15) {
                            assertThat(name.toFile().delete()).isTrue();
                            cable.get().close();
                        } else if (record.cycle() == 25) {
                            cable.set(cables.pseudoTerminal((bytes, nanos) -> {}));
                            assertThatCode(() -> Files.createSymbolicLink(
                                            name, Path.of(cable.get().port())))
                                    .doesNotThrowAnyException();
                        }
                        cable.get().send((record.timeS() + ",,,\n").getBytes(StandardCharsets.US_ASCII));
                    });
            assertThat(flight.events("device-silent"))
                    .extracting(RunEvent::cycle)
                    .containsAnyOf(16L, 17L);
            assertThat(flight.events().stream().map(RunEvent::name))
                    .containsSubsequence("link-down", "link-up", "device-back");
            assertThat(flight.cycles().subList(45, 60))
                    .anyMatch(record -> record.get(Housekeeping.MAPPER_OBSERVING) == 1);
        }
    }

    @Test
    void aRateTableIsToldTheRateOfTheCycleToCome() throws IOException {
        try (DatagramSocket table = new DatagramSocket(0, InetAddress.getLoopbackAddress())) {
            TestFlight.of(
                    "{duration: 2 cycles, spacecraft: {torques: [], initial: {rate_arcsec_s: [1, 0, 150]}}, devices: {rate_table: {link: 'udp:%d'}}}"
                            .formatted(table.getLocalPort()));
            table.setSoTimeout(20_000);
            DatagramPacket line = new DatagramPacket(new byte[200], 200);
            table.receive(line);
            String[] cells = new String(line.getData(), 0, line.getLength(), StandardCharsets.US_ASCII).split(",", -1);
            assertThat(Arrays.stream(cells).mapToDouble(Double::parseDouble).toArray())
                    .containsExactly(new double[] {0, 1, 0, 150}, within(0.01));
        }
    }

    @Tag("campaign")
    @Test
    void aKvhReachesThePredictedAccuracyOverTwentySeeds() {
        GainTable table = GainFile.shipped("kvh1750-narrow").orElseThrow();
        List<RunResult> runs = TestFlight.overSeeds("kvh-bench", 20);
        for (int axis = 0; axis < 3; axis++) {
            HipparcosMetric metric = HipparcosMetric.values()[axis];
            assertThat(runs.stream()
                            .mapToDouble(run -> run.metrics().get(metric))
                            .average()
                            .orElseThrow())
                    .isCloseTo(GainCheck.of(table, table.noise()).rmsArcsec().get(axis), withinPercentage(15));
        }
    }
}
