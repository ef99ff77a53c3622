package org.hiprig.hipparcos.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.List;
import java.util.function.Function;
import org.hiprig.bridge.internal.PseudoTerminal;
import org.hiprig.hipparcos.internal.flight.CalibrationFlights;
import org.hiprig.hipparcos.internal.ground.attitude.Calibration;
import org.hiprig.hipparcos.internal.keys.HipparcosMetric;
import org.hiprig.hipparcos.internal.keys.SkySetup;
import org.hiprig.hipparcos.internal.scan.ScanningLaw;
import org.hiprig.obsw.internal.hipparcos.dictionary.Cycle;
import org.hiprig.obsw.internal.hipparcos.dictionary.Housekeeping;
import org.hiprig.results.internal.Flights;
import org.hiprig.results.internal.Summary;
import org.hiprig.results.internal.score.RunResult;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.scenario.internal.ScenarioBuilder;
import org.hiprig.sky.internal.Angles;
import org.hiprig.vehicle.internal.flight.EventKind;
import org.hiprig.vehicle.internal.flight.RunEvent;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RecoveryTest {

    @Test
    void theStepsComeInOrderAndOnlyUnderCoverAndAfterTheDelay() {
        TestFlight flight = TestFlight.of("{extends: perigee-recovery, duration: 6h30m, ground: {delay_s: 60}}");
        List<RunEvent> steps = flight.events().stream()
                .filter(event -> event.source() == EventKind.Source.GROUND)
                .toList();
        assertThat(steps)
                .extracting(RunEvent::name)
                .containsSubsequence(
                        "recovery-start",
                        "rate-correction",
                        "scan-rate",
                        "phase",
                        "converged",
                        "state-uplink",
                        "lock-confirmed",
                        "recovery-end");
        assertThat(steps)
                .allMatch(step -> flight.cycles().get((int) step.cycle() - 28).covered());
        long uplinked = flight.events("state-uplink").get(0).cycle();
        assertThat(flight.cycles().get((int) uplinked + 28).isLocked()).isFalse();
        assertThat(flight.cycles().get((int) uplinked + 29).knowledgeError().largest())
                .isLessThan(30);
        assertThat(List.of(
                        flight.last().get(Housekeeping.RAW_MAPPER),
                        flight.last().get(Housekeeping.Z_INHIBITED),
                        flight.last().get(Housekeeping.CONTROL)))
                .containsExactly(0.0, 0.0, 1.0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"two-gyro", "three-gyro"})
    void aLockLostAtAnyTimeIsNoticedAndOneThatHoldsIsLeftAlone(String filter) {
        TestFlight flight = TestFlight.of("""
                {extends: three-gyro-apogee, duration: 2h, ground: {recovery: true}, onboard: {estimator: %1$s},
                 timeline: [{at: 90m, command: set-state, filter: %1$s, phi_arcsec: 200, theta_arcsec: -150, psi_arcsec: 400}]}""".formatted(filter));
        assertThat(flight.events("recovery-start"))
                .singleElement()
                .satisfies(start -> assertThat(Cycle.startS(start.cycle())).isBetween(5400.0, 5700.0));
        assertThat(flight.metric(HipparcosMetric.LOCKED_AT_END)).isOne();
    }

    @Test
    void theCalibrationFindsTheTrueTorqueAndThrustersFromTelemetry() {
        TestFlight truth = TestFlight.of("{duration: 7208 cycles, spacecraft: {torques: [solar]}}");
        double toArcsec = -2 / (9 * Math.pow(168.56 * Angles.ARCSEC, 2) * 495 * Angles.ARCSEC) / 7208;
        ScanningLaw law = SkySetup.law(truth.result().scenario());
        double bd = truth.cycles().stream()
                .mapToDouble(
                        record -> toArcsec * record.truth().totalTorque().z() * Math.sin(3 * law.phase(record.timeS())))
                .sum();
        double squares = 0;
        for (int seed = 1; seed <= 12; seed++) {
            Scenario scenario = TestFlight.scenario(
                    "{seed: %d, onboard: {estimator: two-gyro}, devices: {thrusters: {acceleration_arcsec_s2: 10, scale_error_percent: 0}}}"
                            .formatted(seed));
            Calibration found = CalibrationFlights.of(scenario);
            assertThat(Math.hypot(found.adArcsec(), found.bdArcsec() - bd)).isLessThan(0.1 * Math.abs(bd));
            squares += Math.pow(found.thrusterZ() / 10 - 1, 2);
        }
        assertThat(Math.sqrt(squares / 12)).isLessThan(0.015);
    }

    @ParameterizedTest
    @ValueSource(strings = {"from_counts: true", "protocol: line, settings: {columns: [time, bt_counts, vt_counts]}"})
    void theFlightSoftwareFliesOnTransitsFoundInRawCountsOverAnyLink(String mapper) {
        assumeTrue(PseudoTerminal.isAvailable(), "needs pseudo-terminals");
        Function<String, TestFlight> over =
                link -> TestFlight.of("{extends: two-gyro-apogee, duration: %s, devices: {star_mapper: {link: %s, %s}}}"
                        .formatted(mapper.contains("line") ? "5m" : "22m", link, mapper));
        TestFlight direct = over.apply("direct");
        assertThat(direct.metric(HipparcosMetric.TRANSITS_USED))
                .isGreaterThan(direct.cycles().size() / 10.0);
        assertThat(direct.last().knowledgeError().largest()).isLessThan(2);
        assertThat(over.apply("serial").result().outputsSha256())
                .isEqualTo(direct.result().outputsSha256());
    }

    @Test
    void readingTheCountsChangesNothing() {
        assertThat(TestFlight.of("{duration: 3m, output: {counts: true}}")
                        .result()
                        .outputsSha256())
                .isEqualTo(TestFlight.of("duration: 3m").result().outputsSha256());
    }

    @Tag("campaign")
    @ParameterizedTest
    @ValueSource(strings = {"two-gyro-week", "two-gyro-1992"})
    void aWeekOnTwoGyrosPassesItsChecks(String name) {
        RunResult week = Flights.USUAL.fly(ScenarioBuilder.load(name).build());
        Summary.lines(week).forEach(System.out::println);
        assertThat(week.passed()).isTrue();
    }
}
