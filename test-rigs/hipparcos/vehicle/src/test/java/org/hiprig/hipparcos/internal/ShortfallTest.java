package org.hiprig.hipparcos.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.hiprig.hipparcos.internal.ground.GroundStation;
import org.hiprig.hipparcos.internal.metrics.HipparcosAccount;
import org.hiprig.hipparcos.internal.shortfalls.PatchOutcome;
import org.hiprig.obsw.internal.hipparcos.dictionary.Cycle;
import org.hiprig.obsw.internal.hipparcos.dictionary.Housekeeping;
import org.hiprig.results.internal.Summary;
import org.hiprig.scenario.internal.ScenarioText;
import org.hiprig.vehicle.internal.flight.RunEvent;
import org.hiprig.vehicle.internal.report.Shortfall;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** A run starts at apogee, 5 h 20 min before perigee, unless it says otherwise. Cycle n starts at 16n/15 s. */
class ShortfallTest {
    private static final String SHORT = "duration: 2m\nground.calibrate: false\n";

    private static List<String> said(TestFlight flight) {
        return flight.result().shortfalls().stream().map(Shortfall::text).toList();
    }

    /** Perigee, less so many minutes more than it takes to get there. */
    private static String beforeTheStart(int minutes) {
        double perigeeS =
                TestFlight.scenario(SHORT).orbit().apsisTimesS(true, 30_000).get(0);
        return "perigee-" + (perigeeS + 60 * minutes) + "s";
    }

    @Test
    void aFaultThatEndsBeforeTheStartDoesNotStrike() {
        TestFlight flight = TestFlight.of(
                SHORT + "timeline: [{at: " + beforeTheStart(20) + ", fault: gyro-fail, unit: 5, for: 10m}]");
        assertThat(flight.result().outputsSha256())
                .isEqualTo(TestFlight.of(SHORT).result().outputsSha256());
        assertThat(said(flight))
                .containsExactly(
                        "timeline entry 1 (gyro-fail, unit 5) did not happen: it was due 0:20:00 before the start, and was over by then");
        assertThat(flight.result().passed()).isTrue();
        assertThat(flight.result().verdict()).startsWith("DONE WITH WARNINGS");
        assertThat(flight.result().strictly().passed()).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"2, 60, only its remainder", "1, 80, put off"})
    void aFaultThatBeganBeforeTheStartHoldsForItsRemainderFromRevisionTwo(int revision, double endS, String words) {
        String entry = revision == 2 ? beforeTheStart(4) + ", for: 5m" : beforeTheStart(4) + ", for: 80s";
        TestFlight flight = TestFlight.of(
                SHORT + "model_revision: " + revision + "\ntimeline: [{fault: mapper-blind, at: " + entry + "}]");
        assertThat(flight.events("fault-start")).extracting(RunEvent::cycle).containsExactly(0L);
        assertThat(Cycle.startS(flight.events("fault-end").get(0).cycle())).isCloseTo(endS, Offset.offset(1.1));
        assertThat(said(flight)).singleElement().asString().contains("did not begin on time", words);
    }

    @Test
    void settingsDueBeforeTheStartAreMadeInTheirOrderAndAFiringIsNot() {
        TestFlight flight = TestFlight.of(SHORT
                + "timeline: [{at: perigee-6h, command: inhibit-z-thrusters}, {at: perigee-7h, command: enable-z-thrusters},"
                + " {at: perigee-8h, command: fire-thruster, axis: x, on_time_rtc: 20}]");
        assertThat(flight.last().get(Housekeeping.Z_INHIBITED)).isEqualTo(1);
        assertThat(flight.cycles().get(0).get(Housekeeping.ON_X)).isZero();
        assertThat(said(flight)).hasSize(3).first().asString().contains("entry 3", "did not happen");
    }

    static Stream<Arguments> missed() {
        return Stream.of(
                Arguments.of(SHORT + "timeline: [{at: 2h, fault: gyro-fail, unit: 5}]", "its time had not come"),
                Arguments.of(SHORT + "timeline: [{at: 1m, ground: reset-monitor}]", "a monitor to reset"),
                Arguments.of(SHORT + "timeline: [{at: 1m, ground: calibrate-torque-model}]", "two unbroken hours"),
                Arguments.of(
                        SHORT + "timeline: [{at: 10s, command: roll-back-patch}, {at: 20s, command: roll-back-patch}]",
                        "no patch is running (2 times, first at 0:00:11)"),
                Arguments.of(
                        SHORT + "devices.star_tracker.fitted: false\ntimeline: [{at: 0s, fault: tracker-blind}]",
                        "not fitted"),
                Arguments.of(SHORT + "orbit: {perigee_km: 600, apogee_km: 600}", "the star mapper never observed"),
                Arguments.of(SHORT + "scan: {sun_pointing: true, phase_known: false}", "no filter was started"),
                Arguments.of("duration: 11m\nground.faintest_star_mag: -2", "no transit was used"),
                Arguments.of(
                        SHORT + "devices.star_tracker.delay_s: 0.5",
                        "delay_s had no effect: the gyroless filter never ran"),
                Arguments.of(
                        SHORT + "onboard: {estimator: gyroless, parameters: {instrument_along_arcsec: 1}}",
                        "no instrument is fitted"),
                Arguments.of(SHORT + "onboard.parameters.outlier_sigmas: 3", "the gyroless filter never ran"),
                Arguments.of(SHORT + "onboard.torque_model.ad_arcsec: 30", "the two-gyro filter never ran"),
                Arguments.of(
                        SHORT
                                + "onboard: {estimator: gyroless, gains: {narrow: kvh1750-narrow}}\ntimeline: [{at: 0s, command: stop-spy}]",
                        "the three-gyro filter never ran"),
                Arguments.of(SHORT + "devices.gyros.mounting_xyzw: [1, 0, 0, 0]", "the gyros are polled"),
                Arguments.of(SHORT + "ground.operator_delay: 1h", "ground.recovery is off"));
    }

    @ParameterizedTest
    @MethodSource("missed")
    void whatDidNotHappenIsNamedOnceAndAlikeFromTheRunsOwnScenario(String yaml, String words) {
        TestFlight flight = TestFlight.of(yaml);
        assertThat(said(flight)).singleElement().asString().contains(words);
        assertThat(said(TestFlight.of(ScenarioText.of(flight.result().scenario()))))
                .isEqualTo(said(flight));
    }

    @Test
    void whatHappenedIsNotNamed() {
        TestFlight flight = TestFlight.of("""
                duration: 5m
                ground: {calibrate: false, operator_delay: 0m, recovery: false}
                devices.star_tracker.delay_s: 0.3
                timeline:
                  - {at: 10s, command: set-estimator, estimator: three-gyro, monitor: gyroless}
                  - {at: 20s, ground: reset-monitor}
                  - {at: 1m, fault: tracker-blind, for: 1h}
                """);
        assertThat(said(flight)).isEmpty();
        assertThat(flight.result().verdict()).isEqualTo("DONE: the scenario has no checks");
    }

    @Test
    void aCommandThatCoverNeverCameForIsNamed() {
        long due = GroundStation.LOOK_AHEAD_CYCLES + 10;
        TestFlight flight = TestFlight.of("ground.cover_above_km: 100000\nduration: " + (due + 10)
                + " cycles\ntimeline: [{at: " + due + " cycles, command: inhibit-z-thrusters}]");
        assertThat(flight.last().get(Housekeeping.Z_INHIBITED)).isZero();
        assertThat(said(flight)).singleElement().asString().contains("could not send it up");
    }

    @Test
    void aLongListIsCut() {
        TestFlight flight = TestFlight.of(SHORT + "timeline:\n" + "  - {at: 1h, command: stop-spy}\n".repeat(25));
        assertThat(said(flight)).hasSize(11).last().asString().contains("15 are not listed");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{at: 1h, patch: spy} | the run ended before it had gone up",
                "{at: 118s, patch: spy} | the run ended before it had gone up",
                "{at: 10s, patch: spy, monitor_for: 1h} | it still ran as monitor",
                "{at: 10s, patch: spy, monitor_for: 1m}, {at: 30s, command: roll-back-patch} | it was refused at"
            })
    void aPatchThatDoesNotComeIntoForceFailsTheRun(String timeline, String why) {
        TestFlight flight =
                TestFlight.of(SHORT + "checks: [{metric: locked_at_end, min: 1}]\ntimeline: [" + timeline + "]");
        assertThat(flight.result().passed()).isFalse();
        assertThat(flight.result().verdict())
                .isEqualTo("FAILED: the patch spy did not come into force; 1 of 1 checks hold");
        assertThat(said(flight).get(0)).contains(why);
    }

    @Test
    void aRunNamesItsPatches() {
        TestFlight flight = TestFlight.of(
                SHORT
                        + "onboard.patches: [spy]\ntimeline: [{at: 10s, command: roll-back-patch}, {at: 20s, patch: z-thruster-guard}]");
        assertThat(said(flight)).isEmpty();
        assertThat(Summary.lines(flight.result()))
                .contains("  Patches in force at the end: z-thruster-guard. Rolled back: spy.");
    }

    @Test
    void aStackIsRolledBackFromTheTop() {
        TestFlight flight = TestFlight.of(SHORT + "onboard: {baseline: [spy], patches: [hot-drift-gains]}\n"
                + "timeline: [{at: 10s, patch: z-thruster-guard}, {at: 1m, command: roll-back-patch}]");
        assertThat(said(flight)).isEmpty();
        assertThat(PatchOutcome.sentence(((HipparcosAccount) flight.result().account()).patches()))
                .isEqualTo("Patches in force at the end: spy, hot-drift-gains. Rolled back: z-thruster-guard.");
    }
}
