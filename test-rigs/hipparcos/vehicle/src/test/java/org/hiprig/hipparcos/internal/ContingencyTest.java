package org.hiprig.hipparcos.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hiprig.hipparcos.internal.cycle.Clock;
import org.hiprig.hipparcos.internal.cycle.CycleRecord;
import org.hiprig.hipparcos.internal.keys.HipparcosMetric;
import org.hiprig.obsw.internal.hipparcos.dictionary.Cycle;
import org.hiprig.obsw.internal.hipparcos.dictionary.Housekeeping;
import org.hiprig.obsw.internal.hipparcos.dictionary.Pairing;
import org.hiprig.obsw.internal.hipparcos.dictionary.TelemetryType;
import org.hiprig.results.internal.Flights;
import org.hiprig.results.internal.score.RunResult;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.vehicle.internal.flight.RunEvent;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ContingencyTest {

    @Test
    void nothingPassesDuringALossOfSignal() {
        TestFlight flight = TestFlight.of("""
            {extends: three-gyro-apogee, duration: 3h, timeline: [{at: 10m, ground: lose-signal, for: 2h30m}]}""");
        assertThat(flight.cycles()).filteredOn(record -> !record.covered()).hasSize((int) Cycle.atOrAfter(9000));
        // The star file reaches two hours and a batch ahead, and is filled again once the signal is back.
        assertThat(starsUsed(flight, 120, 130)).isPositive();
        assertThat(starsUsed(flight, 137, 160)).isZero();
        assertThat(flight.last().get(Housekeeping.STARS_ON_BOARD)).isGreaterThan(500);
    }

    private static long starsUsed(TestFlight flight, int fromMinute, int toMinute) {
        return flight.cycles().stream()
                .filter(record -> record.timeS() >= 60 * fromMinute && record.timeS() < 60 * toMinute)
                .flatMap(record -> record.packets().stream())
                .filter(packet ->
                        packet.type() == TelemetryType.TRANSIT && packet.get("pairing") == Pairing.USED.ordinal())
                .count();
    }

    @Test
    void lockHoldsIntoAndOutOfZeroPrecession() {
        TestFlight flight = TestFlight.of(
                "{extends: three-gyro-apogee, duration: 2h30m, scan: {zero_precession: [{at: 23m, for: 70m}]}}");
        assertThat(flight.cycles().subList(1200, flight.cycles().size()))
                .allMatch(record -> record.knowledgeError().largest() < 3);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        scan: {zero_precession: [{at: 1h, for: 2h}, {at: 2h, for: 1h}]} | begins before
        scan: {zero_precession: [{at: 1h, for: 6d}]} | five days
        scan: {sun_pointing: true, zero_precession: [{at: 1h, for: 2h}]} | cannot be held still
        {scan: {phase_known: false}, onboard: {estimator: gyroless}} | no phase known
        """)
    void whatCannotBeFlownIsRefused(String yaml, String cause) {
        assertThatThrownBy(() -> TestFlight.scenario(yaml))
                .hasMessageContaining("test.yaml")
                .hasMessageContaining(cause);
    }

    @Tag("campaign")
    @ParameterizedTest
    @ValueSource(strings = {"ideal", "realistic"})
    void zeroPrecessionKeepsTheAxisWithinTheSunsOwnMotionAndLockComesBack(String world) {
        Scenario scenario = TestFlight.scenario("{extends: loss-of-signal, world: %s}".formatted(world));
        RunResult held = Flights.USUAL.fly(scenario);
        RunResult free = Flights.USUAL.fly(scenario.beside().orElseThrow());
        System.out.println(world + ": " + held.metrics().get(HipparcosMetric.SOLAR_ASPECT_ERROR_MAX_DEG) + " deg held, "
                + free.metrics().get(HipparcosMetric.SOLAR_ASPECT_ERROR_MAX_DEG) + " deg not");
        assertThat(held.passed()).isTrue();
        assertThat(free.metrics().get(HipparcosMetric.SOLAR_ASPECT_ERROR_MAX_DEG))
                .isGreaterThan(1);
    }

    @Test
    void withNoPhaseKnownNeitherOmega0NorTheStartErrorTellsAnything() {
        String start =
                "{extends: sun-pointing-start, duration: 10m, scan: {omega0_deg: %d}, onboard: {start_error: {angles_arcsec: [%1$d, 0, 0]}}}";
        TestFlight one = TestFlight.of(start.formatted(0));
        TestFlight other = TestFlight.of(start.formatted(140));
        assertThat(other.cycles().get(0).truth().attitude())
                .isEqualTo(one.cycles().get(0).truth().attitude());
        for (TestFlight flight : List.of(one, other)) {
            assertThat(flight.cycles().subList(0, (int)
                            flight.events("state-uplink").get(0).cycle()))
                    .allMatch(record -> Double.isNaN(record.get(Housekeeping.EST_PSI)));
            assertThat(flight.last().isLocked()).isTrue();
            assertThat(flight.result().story())
                    .startsWith("At "
                            + Clock.text(flight.events("state-uplink").get(0).cycle()))
                    .containsOnlyOnce("first filter");
        }
        assertThat(other.last().get(Housekeeping.OMEGA0)).isCloseTo(one.last().get(Housekeeping.OMEGA0), within(0.05));
    }

    @Tag("campaign")
    @ParameterizedTest
    @CsvSource({"realistic, three-gyro, 30", "ideal, three-gyro, 30", "realistic, two-gyro, 10"})
    void theGroundStartsTheFilterFromAnyPhase(String world, String filter, int runs) {
        List<double[]> starts = IntStream.range(0, runs)
                .parallel()
                .mapToObj(run -> {
                    TestFlight flight = TestFlight.of(
                            "{extends: sun-pointing-start, duration: 40m, world: %s, seed: %d, epoch: %s, onboard: {estimator: %s}}"
                                    .formatted(
                                            world,
                                            701 + run,
                                            Instant.parse("1990-01-01T00:00:00Z")
                                                    .plus(Duration.ofDays(365L * run / runs)),
                                            filter));
                    assertThat(flight.metric(HipparcosMetric.FALSE_LOCKS)).isZero();
                    return new double[] {
                        flight.last().isLocked()
                                ? flight.cycles().stream()
                                        .filter(CycleRecord::isLocked)
                                        .findFirst()
                                        .orElseThrow()
                                        .timeS()
                                : Double.NaN,
                        flight.last().get(Housekeeping.OMEGA0)
                    };
                })
                .toList();
        double[] lockS = starts.stream()
                .mapToDouble(start -> start[0])
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        System.out.println(world + ", " + filter + ": " + lockS.length + " of " + runs + " in lock, after "
                + Arrays.toString(lockS) + " s");
        assertThat(lockS.length).isGreaterThanOrEqualTo(runs * 9 / 10);
        assertThat(lockS[lockS.length / 2]).isLessThan(600);
        assertThat(starts.stream().map(start -> Math.floor(start[1] / 90)).distinct())
                .hasSizeGreaterThanOrEqualTo(3);
    }

    private static TestFlight perigee(String world, int seed, String ground) {
        return TestFlight.of("{extends: degraded-gyro-4, world: %s, seed: %d, duration: 6h30m, ground: {%s}}"
                .formatted(world, seed, ground));
    }

    private static double correctionS(TestFlight flight) {
        RunEvent correction = flight.events("rate-correction").get(0);
        return Cycle.startS(correction.cycle()
                - flight.events("recovery-start").stream()
                        .mapToLong(RunEvent::cycle)
                        .filter(cycle -> cycle <= correction.cycle())
                        .max()
                        .orElseThrow());
    }

    @Tag("campaign")
    @ParameterizedTest
    @ValueSource(strings = {"ideal", "realistic"})
    void gyro4BringsTheCorrectionSoonerThanTheStars(String world) {
        for (int seed = 701; seed <= 704; seed++) {
            TestFlight byGyro = perigee(world, seed, "");
            TestFlight byStars = perigee(world, seed, "spin_gyro: null");
            System.out.println(world + ": " + correctionS(byGyro) + " s by gyro, " + correctionS(byStars)
                    + " s by stars; lock after " + byGyro.metric(HipparcosMetric.RECOVERY_S) + " and "
                    + byStars.metric(HipparcosMetric.RECOVERY_S) + " s");
            assertThat(byGyro.events("rate-correction").get(0).cycle())
                    .isLessThan(byStars.events("rate-correction").get(0).cycle());
            assertThat(byGyro.metric(HipparcosMetric.LOCKED_AT_END)).isOne();
        }
    }

    @Test
    void aDeadGyroIsNotBelieved() {
        TestFlight flight = TestFlight.of("""
            {extends: degraded-gyro-4, duration: 6h30m, timeline: [{at: 1h, fault: gyro-fail, unit: 4},
             {at: perigee-40m, command: inhibit-z-thrusters}]}""");
        assertThat(flight.events("gyro-rate").get(0).detail()).contains("not believed");
        assertThat(flight.events("rate-correction"))
                .isNotEmpty()
                .allMatch(event -> event.line(Clock.PERIOD).contains("transits"));
        assertThat(flight.metric(HipparcosMetric.LOCKED_AT_END)).isOne();
    }
}
