package org.hiprig.hipparcos.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.hiprig.bridge.internal.PseudoTerminal;
import org.hiprig.gains.internal.GainCheck;
import org.hiprig.gains.internal.GainFile;
import org.hiprig.gains.internal.NoiseFigures;
import org.hiprig.hipparcos.internal.cycle.CycleRecord;
import org.hiprig.hipparcos.internal.keys.HipparcosMetric;
import org.hiprig.obsw.internal.hipparcos.dictionary.Filter;
import org.hiprig.obsw.internal.hipparcos.dictionary.Gate;
import org.hiprig.obsw.internal.hipparcos.dictionary.Housekeeping;
import org.hiprig.results.internal.Flights;
import org.hiprig.results.internal.score.RunResult;
import org.hiprig.scenario.internal.RunKeys;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.scenario.internal.ScenarioBuilder;
import org.hiprig.scenario.internal.ShippedScenarios;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ClosedLoopTest {
    static List<String> shipped() {
        return ShippedScenarios.NAMES.stream()
                .filter(name -> ScenarioBuilder.load(name).build().cycles() < 50_000)
                .toList();
    }

    @ParameterizedTest
    @MethodSource("shipped")
    void everyShippedScenarioSaysWhatItShowsAndPassesItsChecks(String name) {
        RunResult result = Flights.USUAL.fly(ScenarioBuilder.load(name).build());
        assertThat(result.scenario().get(RunKeys.DESCRIPTION)).endsWith(".");
        assertThat(result.checks()).isNotEmpty().allMatch(result::holds);
        assertThat(result.shortfalls()).isEmpty();
    }

    static List<String> longShipped() {
        return ShippedScenarios.NAMES.stream()
                .filter(name -> !shipped().contains(name))
                .toList();
    }

    @Tag("campaign")
    @ParameterizedTest
    @MethodSource("longShipped")
    void theFirstDayOfALongShippedScenarioDoesAllThatItAsks(String name) {
        assertThat(Flights.USUAL
                        .fly(ScenarioBuilder.load(name).set("duration=1d").build())
                        .shortfalls())
                .isEmpty();
    }

    @Tag("campaign")
    @ParameterizedTest
    @CsvSource({"three-gyro-apogee,THREE_GYRO", "two-gyro-apogee,TWO_GYRO"})
    void apogeeHoldsOnTwentySeedsAtTheAccuracyThatTheGainCheckPredicts(String name, Filter filter) {
        List<RunResult> runs = TestFlight.overSeeds(name, 20);
        List<Double> predicted = GainCheck.of(GainFile.shipped(filter, Gate.NARROW), NoiseFigures.REFERENCE)
                .rmsArcsec();
        for (int axis = 0; axis < 3; axis++) {
            HipparcosMetric metric = HipparcosMetric.values()[axis];
            DoubleSummaryStatistics rms =
                    runs.stream().mapToDouble(run -> run.metrics().get(metric)).summaryStatistics();
            assertThat(rms.getMax()).isLessThan(1);
            assertThat(rms.getAverage()).isCloseTo(predicted.get(axis), withinPercentage(25));
        }
        assertThat(runs).allSatisfy(run -> {
            assertThat(run.metrics().get(HipparcosMetric.POINTING_MAX_ARCMIN)).isLessThan(10);
            assertThat(run.metrics().get(HipparcosMetric.SCAN_RATE_ERROR_MAX_PERCENT))
                    .isLessThan(2);
            assertThat(14_400 / run.metrics().get(HipparcosMetric.FIRINGS)).isBetween(300.0, 1000.0);
            assertThat(run.metrics().get(HipparcosMetric.OCCULTATIONS)).isZero();
        });
    }

    @Tag("campaign")
    @ParameterizedTest
    @ValueSource(strings = {"three-gyro-apogee", "two-gyro-apogee"})
    void apogeeHoldsOnTwoHundredSeeds(String name) {
        assertThat(TestFlight.overSeeds(name, 200)).allMatch(RunResult::passed);
    }

    @Tag("campaign")
    @ParameterizedTest
    @ValueSource(ints = {240, 1200})
    void withTheMapperBlindTheErrorGrowsAsTheGyroNoisePredicts(int seconds) {
        double variance = IntStream.rangeClosed(1, 200)
                .parallel()
                .mapToDouble(seed -> {
                    TestFlight flight = TestFlight.of("""
                    {seed: %d, duration: %ds, timeline: [{at: 0, fault: mapper-blind}], ground: {faintest_star_mag: 0},
                     onboard: {start_error: {angles_arcsec: [0, 0, 0], drifts_arcsec_s: [0, 0, 0]}}}""".formatted(seed, seconds));
                    return Math.pow(flight.last().knowledgeError().z(), 2);
                })
                .average()
                .orElseThrow();
        assertThat(Math.sqrt(variance))
                .isCloseTo(
                        Math.sqrt(0.02 * 0.02 * seconds + 6.3e-5 * 6.3e-5 * Math.pow(seconds, 3) / 3),
                        withinPercentage(15));
    }

    @Test
    void theSpinUpIsTheIntegralOfTheTorquesAndIsGoneWithoutThem() {
        TestFlight flight = TestFlight.of("{extends: perigee-spin-up, duration: 6h30m}");
        int perigee = (int) flight.events("perigee").get(0).cycle();
        double impulse = flight.cycles().subList(perigee - 3375, perigee + 3375).stream()
                .mapToDouble(record -> record.truth().totalTorque().z() * 16 / 15)
                .sum();
        assertThat(flight.metric(HipparcosMetric.SPIN_CHANGE_ARCSEC_S))
                .isGreaterThan(30)
                .isCloseTo(Math.toDegrees(impulse / 495) * 3600, withinPercentage(3));
        assertThat(TestFlight.of("{extends: perigee-spin-up, duration: 6h30m, spacecraft: {torques: []}}")
                        .metric(HipparcosMetric.SPIN_CHANGE_ARCSEC_S))
                .isCloseTo(0, within(0.1));
    }

    @Test
    void theTorquesAtApogeeHaveThePublishedSizeAndTheGroundCoversMostOfAnOrbit() {
        TestFlight flight = TestFlight.of("duration: 1 orbit");
        List<Double> arcsecS2 = flight.cycles().subList(0, 6750).stream()
                .map(record -> Math.toDegrees(record.truth().totalTorque().norm() / 550) * 3600)
                .toList();
        // The model dips below the published 7e-4 for a short time, as docs/models.md says.
        assertThat(arcsecS2).allSatisfy(size -> assertThat(size).isBetween(2e-4, 7e-3));
        assertThat(arcsecS2.stream().filter(size -> size >= 7e-4).count() / 6750.0)
                .isGreaterThan(0.9);
        assertThat(flight.cycles().stream().filter(CycleRecord::covered).count() / 3375.0)
                .isCloseTo(9.5, within(0.15));
        assertThat(flight.cycles()
                        .get((int) flight.events("perigee").get(0).cycle())
                        .covered())
                .isFalse();
    }

    @Test
    void threeGyrosRideThroughPerigeeInTheExtendedGate() {
        long locked = IntStream.rangeClosed(1, 10)
                .parallel()
                .filter(seed -> TestFlight.of("""
                {seed: %d, duration: 3h30m, orbit: {true_anomaly_deg: 220},
                 timeline: [{at: perigee, command: set-gate, filter: three-gyro, gate: extended}]}""".formatted(seed)).metric(HipparcosMetric.LOCKED_AT_END) == 1)
                .count();
        assertThat(locked).isGreaterThanOrEqualTo(8);
    }

    @Tag("campaign")
    @Test
    void aFiringInTheDarkCostsTheTwoGyroFilterItsLockOnManySeeds() {
        assertThat(TestFlight.overSeeds("occultation-firing", 100).stream()
                        .filter(run -> run.metrics().get(HipparcosMetric.LOCK_FRACTION) < 1)
                        .count())
                .isBetween(30L, 90L);
    }

    @Test
    void everyLinkGivesTheSameOutputsAndAnotherSeedGivesOthers() {
        assumeTrue(PseudoTerminal.isAvailable(), "needs pseudo-terminals");
        BiFunction<String, Integer, String> digest = (link, seed) ->
                TestFlight.of("""
                {extends: parallel-test, duration: 15m, seed: %2$d, devices:
                  {gyros: {link: %1$s}, star_mapper: {link: %1$s}, star_tracker: {link: %1$s}, thrusters: {link: %1$s}}}""".formatted(link, seed)).result().outputsSha256();
        assertThat(digest.apply("direct", 1))
                .isEqualTo(digest.apply("udp", 1))
                .isEqualTo(digest.apply("serial", 1))
                .isNotEqualTo(digest.apply("direct", 2));
    }

    @Test
    void aCommandOutOfCoverStillExecutesInItsCycleAndAFaultEnds() {
        TestFlight flight = TestFlight.of("""
                duration: 5h30m
                timeline:
                  - {at: perigee-5m, command: inhibit-z-thrusters}
                  - {at: 900 cycles, fault: tracker-blind, for: 100 cycles}
                """);
        long inhibited = flight.cycles().stream()
                .filter(record -> record.get(Housekeeping.Z_INHIBITED) == 1)
                .findFirst()
                .orElseThrow()
                .cycle();
        assertThat(flight.events("perigee").get(0).cycle() - inhibited).isBetween(281L, 282L);
        assertThat(flight.cycles().subList(800, 1100))
                .filteredOn(record -> Double.isNaN(record.get(Housekeeping.TRACKER_QW)))
                .hasSize(100);
    }

    @Test
    void aNewOmega0IsFlownToAndLockGoesOn() {
        TestFlight flight =
                TestFlight.of("{duration: 2h, timeline: [{at: 20m, command: set-omega0, omega0_deg: 0.5}]}");
        assertThat(flight.metric(HipparcosMetric.POINTING_MAX_ARCMIN)).isGreaterThan(20);
        assertThat(flight.last().trueAngles().largest()).isLessThan(600);
        assertThat(flight.metric(HipparcosMetric.KNOWLEDGE_RMS_PSI_ARCSEC)).isLessThan(0.5);
    }

    @Test
    void onlyTheOnTimeLimitStopsARunawayZGyro() {
        Scenario limited = ScenarioBuilder.load("runaway-z-gyro").build();
        assertThat(Flights.USUAL
                        .fly(limited.beside().orElseThrow())
                        .metrics()
                        .get(HipparcosMetric.SCAN_RATE_ERROR_MAX_PERCENT))
                .isGreaterThan(500);
    }

    @Test
    void theMonitorIsAstrayUntilTheGroundResetsIt() {
        TestFlight flight = TestFlight.of("{extends: parallel-test, duration: 30m}");
        assertThat(flight.cycles().get(720).monitorError().largest()).isGreaterThan(100);
        assertThat(flight.last().monitorError().largest()).isLessThan(2);
        assertThat(TestFlight.overSeeds("parallel-test", 20).stream()
                        .filter(RunResult::passed)
                        .count())
                .isGreaterThanOrEqualTo(18);
    }

    @Test
    void aStuckThrusterSpinsTheBodyUpAndTheRunGoesOn() {
        TestFlight flight = TestFlight.of("{duration: 20m, timeline: [{at: 1m, fault: thruster-stuck, unit: +x}]}");
        assertThat(flight.last().rateArcsecS().norm()).isGreaterThan(1000);
        assertThat(flight.metric(HipparcosMetric.LOCKED_AT_END)).isZero();
    }
}
