package org.hiprig.hipparcos.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import org.hiprig.bridge.internal.Link;
import org.hiprig.bridge.internal.LinkAddress;
import org.hiprig.bridge.internal.Links;
import org.hiprig.bridge.internal.Transport;
import org.hiprig.drivers.internal.FrameCounts;
import org.hiprig.drivers.internal.frames.FrameReader;
import org.hiprig.drivers.internal.frames.FrameWriter;
import org.hiprig.drivers.internal.samples.GyroSample;
import org.hiprig.drivers.internal.stream.AxisGuard;
import org.hiprig.hipparcos.internal.cycle.CycleRecord;
import org.hiprig.obsw.internal.hipparcos.dictionary.Housekeeping;
import org.hiprig.scenario.internal.BenchMetric;
import org.hiprig.sky.internal.Angles;
import org.hiprig.sky.internal.Quat;
import org.hiprig.vehicle.internal.flight.RunEvent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Breadboards that misbehave. Each turns at the scan rate, which is 180 arcsec in a cycle. */
class FaultyDeviceTest {
    private static final String BENCH = "ground: {calibrate: false}\nduration: 50s\n";
    private static final double STEP = 1.6875;

    @TempDir
    Path folder;

    private String capture(int lines, IntFunction<String> line) throws IOException {
        return "'file:"
                + Files.write(
                        Files.createTempFile(folder, "unit", ".txt"),
                        IntStream.range(0, lines).mapToObj(line).toList())
                + "'";
    }

    private TestFlight gyro(String unit, String keys, IntFunction<String> line) throws IOException {
        return TestFlight.of(BENCH
                + "devices: {gyros: {protocol: line, link: %s, settings: {unit: %s, time_unit: ms}%s}}"
                        .formatted(capture(7000, line), unit, keys));
    }

    private static void assertSteady(TestFlight flight, double withinArcsec) {
        assertThat(flight.cycles().stream().skip(1).mapToDouble(record -> record.get(Housekeeping.GYRO_5)))
                .allSatisfy(angle -> assertThat(angle).isCloseTo(180, within(withinArcsec)));
    }

    private static List<String> told(TestFlight flight, String event) {
        return flight.events(event).stream().map(RunEvent::detail).toList();
    }

    @ParameterizedTest
    @CsvSource({
        "2000, 2001, 900000, saturated or wild, 0",
        "2000, 2005, -900000, saturated, 0",
        "2000, 3000, 900000, z is saturated, 10",
        "2000, 3000, 168.7, z is frozen, 10",
        "2000, 3000, 0, z is frozen, 10"
    })
    void samplesThatAreSaturatedOrFrozenAreReportedAndNotUsed(int from, int to, double stuck, String report, int missed)
            throws IOException {
        Random noise = new Random(1);
        TestFlight flight = gyro(
                "arcsec/s",
                "",
                k -> 10 * k + "," + 0.2 * noise.nextGaussian() + ",0,"
                        + (k >= from && k < to ? stuck : 168.75 + 0.2 * noise.nextGaussian()));
        assertSteady(flight, 1);
        assertThat(told(flight, "bad-samples")).singleElement().asString().contains(report);
        assertThat(flight.metric(BenchMetric.SAMPLES_MISSED)).isEqualTo(missed);
        assertThat(flight.cycles())
                .as("gyro 1 lies on x, which is sound")
                .allMatch(record -> record.get(Housekeeping.GYROS_VALID) % 2 == 1);
        assertThat(flight.result().verdict()).startsWith("DONE WITH WARNINGS: a device gave bad samples");
    }

    @Test
    void soundGyrosOfAnyCoarsenessRaiseNothing() {
        for (int seed = 0; seed < 200; seed++) {
            Random random = new Random(seed);
            double noise = Math.pow(10, random.nextDouble(-0.6, 2));
            int held = 1 + random.nextInt(3) * random.nextInt(5);
            double mean = random.nextDouble();
            AxisGuard guard = new AxisGuard(
                    "x",
                    Double.POSITIVE_INFINITY,
                    AxisGuard.Sink.NONE,
                    (finding, text) ->
                            org.assertj.core.api.Assertions.fail(text + " at a noise of " + noise + " counts"));
            double counts = 0;
            for (int k = 0; k < 20_000; k++) {
                counts = k % held == 0 ? Math.rint(mean + noise * random.nextGaussian()) : counts;
                guard.take(new AxisGuard.Sample(true, k / 100.0, 0.01, counts * 1e-6));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aSumThatBeginsAgainIsReportedAndMakesNoJump(boolean clockToo) throws IOException {
        TestFlight flight = gyro("total-arcsec", "", k -> 10 * (clockToo ? k % 2500 : k) + ",0,0," + STEP * (k % 2500));
        assertSteady(flight, 0.01);
        assertThat(flight.events("device-restart")).extracting(RunEvent::cycle).contains(24L);
    }

    @Test
    void aSumThatWrapsAtATurnOnASixteenBitClockIsNoFault() throws IOException {
        TestFlight flight =
                gyro("total-deg", "", k -> (40_000 + 10 * k) % 65_536 + ",0,0," + (359 + STEP * k / 3600) % 360);
        assertSteady(flight, 0.01);
        assertThat(flight.result().verdict()).startsWith("DONE:");
    }

    @ParameterizedTest
    @ValueSource(ints = {-40_000, -500, 500, 40_000})
    void oneBadStampInACaptureCostsOneLine(int errorMs) throws IOException {
        TestFlight flight = gyro("arcsec/s", "", k -> 100_000 + 10 * k + (k == 2500 ? errorMs : 0) + ",0,0,168.75");
        assertSteady(flight, 1e-3);
        assertThat(List.of(flight.metric(BenchMetric.SAMPLES_MISSED), flight.metric(BenchMetric.FRAMES_INVALID)))
                .containsExactly(0.0, 1.0);
    }

    @ParameterizedTest
    @CsvSource({"400, 500, 1800", "100, 103, 1000", "300, 950, 5"})
    void aCalibrationThatIsKnockedIsRepeated(int from, int to, double rate) throws IOException {
        Random noise = new Random(2);
        TestFlight flight = gyro(
                "arcsec/s",
                ", mode: overlay",
                k -> 10 * k + ",0,0," + (40 + 0.36 * noise.nextGaussian() + (k >= from && k < to ? rate : 0)));
        assertThat(flight.events("not-at-rest")).hasSize(1);
        assertThat(Double.parseDouble(told(flight, "gyro-offset").get(0).replaceAll(".* ", "")))
                .isCloseTo(40, within(0.05));
    }

    private TestFlight tracker(String keys, IntFunction<String> line) throws IOException {
        return TestFlight.of(BENCH
                + "devices: {star_tracker: {protocol: line, link: %s, settings: {time_unit: ms, columns: 'time,ra,dec,roll'}%s}}"
                        .formatted(capture(300, line), keys));
    }

    @Test
    void aTrackersCaptureIsMissingOnlyWhereItIsFrozen() throws IOException {
        assertThat(tracker("", k -> 200 * k + ",10,20," + k / 100.0).metric(BenchMetric.SAMPLES_MISSED))
                .isZero();
        TestFlight frozen = tracker("", k -> 200 * k + ",10,20," + Math.min(k, 100) / 100.0);
        assertThat(told(frozen, "device-silent")).singleElement().asString().endsWith("frozen");
        assertThat(frozen.cycles().subList(20, 47))
                .allMatch(record -> Double.isNaN(record.get(Housekeeping.TRACKER_QW)));
    }

    @Test
    void aTrackerWhoseEveryQuaternionIsRefusedSaysWhy() throws IOException {
        TestFlight flight = TestFlight.of(BENCH
                + "devices: {star_tracker: {protocol: line, link: %s}}"
                        .formatted(capture(60, k -> k + ",0,0,0,16384,0")));
        assertThat(told(flight, "device-silent"))
                .singleElement()
                .asString()
                .contains("every quaternion is refused", "16384");
        assertThat(flight.events("device-back")).isEmpty();
    }

    /** The unit watches the night sky, and is 30 arcsec off about its boresight for two seconds. */
    @Test
    void aTrackerInOverlayLendsItsErrorsAndNotItsMotion() throws IOException {
        TestFlight flight = tracker(
                ", mode: overlay",
                k -> 200 * k + "," + (359.9 + k * 0.2 * 15.04 / 3600) % 360 + ",20,"
                        + (k >= 220 && k < 230 ? 30 / 3600.0 : 0));
        assertThat(told(flight, "tracker-reference")).singleElement().asString().endsWith("15 arcsec/s");
        DoubleUnaryOperator error = cycle -> {
            CycleRecord record = flight.cycles().get((int) cycle);
            Quat seen = new Quat(
                    record.get(Housekeeping.TRACKER_QX),
                    record.get(Housekeeping.TRACKER_QY),
                    record.get(Housekeeping.TRACKER_QZ),
                    record.get(Housekeeping.TRACKER_QW));
            double ageS = record.timeS() - 0.2 * Math.floor(record.timeS() / 0.2 + 1e-3);
            return record.truth()
                            .attitude()
                            .times(Quat.ofRotation(record.truth().rate().times(-ageS)))
                            .times(new Quat(1, 0, 0, 0))
                            .rotationTo(seen)
                            .norm()
                    / Angles.ARCSEC;
        };
        assertThat(error.applyAsDouble(38)).isLessThan(0.1);
        assertThat(error.applyAsDouble(42)).isBetween(26.0, 30.0);
    }

    @Test
    void singleGyrosStandInForTheirOwnWhileTheOthersStayEmulated() throws IOException {
        TestFlight flight = TestFlight.of(BENCH
                + """
            onboard: {control: false}
            devices:
              gyros:
                units:
                  - {gyro: 5, protocol: line, link: %s, settings: {columns: 'time,x', unit: arcsec/s}, axis: -x}
                  - {gyro: 2, protocol: line, link: %s, settings: {unit: arcsec/s}, axis: y, mode: overlay}
            """.formatted(capture(300, k -> k / 10.0 + ",-150"), capture(700, k -> k / 10.0 + ",1,77,3")));
        TestFlight emulated = TestFlight.of(BENCH + "onboard: {control: false}");
        CycleRecord record = flight.cycles().get(20);
        assertThat(record.get(Housekeeping.GYRO_5)).isCloseTo(160, within(1e-3));
        assertThat(record.get(Housekeeping.GYRO_2))
                .isCloseTo(emulated.cycles().get(20).get(Housekeeping.GYRO_2), within(0.15));
        assertThat(record.get(Housekeeping.GYRO_4))
                .isEqualTo(emulated.cycles().get(20).get(Housekeeping.GYRO_4));
        assertThat(flight.last().get(Housekeeping.GYROS_VALID))
                .as("the capture of gyro 5 has ended")
                .isEqualTo(0b01111);
    }

    @Test
    void aKnownLatencyMakesEachReadingThatMuchOlder() throws IOException {
        IntFunction<String> ramp = k -> 10 * k + ",0,0," + k / 100.0;
        assertThat(gyro("arcsec/s", ", latency_ms: 300", ramp).last().get(Housekeeping.GYRO_5)
                        - gyro("arcsec/s", "", ramp).last().get(Housekeeping.GYRO_5))
                .isCloseTo(0.3 * 16 / 15, within(1e-4));
    }

    /** Polled gyros on a link of their own, whose z angle in microarcsec is given. They forget their sequence count at {@code rebootAt}. */
    private static TestFlight polled(long rebootAt, LongUnaryOperator angle) {
        try (Links links = new Links()) {
            AtomicReference<Link> link = new AtomicReference<>();
            AtomicReference<FrameWriter> writer = new AtomicReference<>(new FrameWriter());
            FrameReader reader = new FrameReader(new FrameCounts());
            link.set(links.offer(
                    new LinkAddress.Emulated(Transport.UDP),
                    (bytes, nanos) -> reader.read(bytes, poll -> {
                        if (poll.cycle() == rebootAt) {
                            writer.set(new FrameWriter());
                        }
                        long z = angle.applyAsLong(poll.cycle());
                        link.get()
                                .send(writer.get()
                                        .write(new GyroSample(
                                                poll.cycle(), GyroSample.ALL_VALID, new long[] {0, 0, 0, z, z})));
                    })));
            CompletableFuture<TestFlight> flight = CompletableFuture.supplyAsync(
                    () -> TestFlight.of("{ground: {calibrate: false}, duration: 150s, devices: {gyros: {link: '%s'}}}"
                            .formatted(link.get().address())),
                    work -> new Thread(work).start());
            CompletableFuture<TestFlight> done =
                    flight.whenComplete((result, error) -> links.inbox().wake());
            links.inbox().workUntil(flight::isDone, System.nanoTime() + 60_000_000_000L);
            return done.join();
        }
    }

    @ParameterizedTest
    @CsvSource({"100, 0", "-1, 0", "100, 17000000000", "-1, 900000000000"})
    void polledGyrosThatRestartMakeNoJump(long rebootAt, long newOrigin) {
        TestFlight flight = polled(rebootAt, cycle -> 180_000_000 * (cycle % 100) + cycle / 100 * newOrigin);
        assertSteady(flight, 1e-3);
        assertThat(flight.events("device-restart")).extracting(RunEvent::cycle).containsExactly(100L);
    }

    @Test
    void aPolledSumMayWrapItsInt64() {
        TestFlight flight = polled(-1, cycle -> Long.MAX_VALUE - 9_000_000_000L + 180_000_000 * cycle);
        assertSteady(flight, 1e-3);
        assertThat(flight.events("device-restart")).isEmpty();
    }

    @Test
    void aPolledGyroThatFreezesIsRefusedAndItsAngleMadeUp() {
        LongUnaryOperator sound =
                cycle -> 180_000_000 * cycle + Math.round(20_000 * new Random(cycle * 7919).nextGaussian());
        TestFlight flight = polled(-1, cycle -> sound.applyAsLong(cycle >= 60 && cycle < 100 ? 60 : cycle));
        assertThat(told(flight, "bad-samples")).hasSize(2).allMatch(text -> text.contains("frozen"));
        assertThat(flight.cycles().subList(71, 100))
                .allMatch(record -> record.get(Housekeeping.GYROS_VALID) == 0b00111);
        assertThat(flight.cycles().stream()
                        .skip(1)
                        .mapToDouble(record -> record.get(Housekeeping.GYRO_5) - 180)
                        .sum())
                .isCloseTo(0, within(5.0));
    }
}
