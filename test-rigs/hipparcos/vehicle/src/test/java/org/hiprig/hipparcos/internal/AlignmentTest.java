package org.hiprig.hipparcos.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.Function;
import java.util.stream.Stream;
import org.hiprig.hipparcos.internal.flight.AlignmentReader;
import org.hiprig.hipparcos.internal.ground.attitude.AlignmentCalibrator;
import org.hiprig.hipparcos.internal.keys.HipparcosMetric;
import org.hiprig.results.internal.Flights;
import org.hiprig.scenario.internal.Metrics;
import org.hiprig.scenario.internal.Scenario;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AlignmentTest {
    private static final String ASKEW =
            "{extends: three-gyro-apogee, seed: %d, world: %s, devices: {star_mapper: {basic_angle_error_arcsec: %s, grid_rotation_arcmin: %s}}, %s}";

    @Tag("campaign")
    @ParameterizedTest
    @CsvSource({"three-gyro, ideal", "two-gyro, realistic", "three-gyro, harsh"})
    void theAlignmentFoundInTelemetryIsTheTrueOneWithinItsSigmas(String filter, String world) {
        double squares = 0;
        int seeds = 6;
        for (int seed = 1; seed <= seeds; seed++) {
            double basicAngle = 2 * seed - 7;
            double grid = 3.5 - seed;
            Scenario scenario = TestFlight.scenario(ASKEW.formatted(
                    seed, world, basicAngle, grid, "duration: 2h, onboard: {estimator: " + filter + "}"));
            AlignmentReader reader = new AlignmentReader(scenario, timeS -> true);
            Flights.USUAL.fly(scenario, reader);
            AlignmentCalibrator.Result found = reader.fit().orElseThrow();
            assertThat(found.sigma().basicAngleArcsec()).isLessThan(0.5);
            assertThat(found.sigma().gridRotationArcmin()).isLessThan(0.7);
            squares += Math.pow(
                            (found.alignment().basicAngleArcsec() - basicAngle)
                                    / found.sigma().basicAngleArcsec(),
                            2)
                    + Math.pow(
                            (found.alignment().gridRotationArcmin() - grid)
                                    / found.sigma().gridRotationArcmin(),
                            2);
        }
        System.out.println(filter + ", " + world + ": error over sigma " + Math.sqrt(squares / (2 * seeds)));
        assertThat(Math.sqrt(squares / (2 * seeds))).isBetween(0.3, 1.7);
    }

    @Test
    void theUplinkedAlignmentTakesTheErrorOutOfTheKnowledge() {
        Function<Boolean, Double> worstAxis = calibrated -> {
            Metrics metrics = Flights.USUAL
                    .fly(TestFlight.scenario(
                            ASKEW.formatted(1, "ideal", 5, 3, "ground: {calibrate_alignment: " + calibrated + "}")))
                    .metrics();
            return Stream.of(
                            HipparcosMetric.KNOWLEDGE_RMS_PHI_ARCSEC,
                            HipparcosMetric.KNOWLEDGE_RMS_THETA_ARCSEC,
                            HipparcosMetric.KNOWLEDGE_RMS_PSI_ARCSEC)
                    .mapToDouble(metrics::get)
                    .max()
                    .orElseThrow();
        };
        assertThat(worstAxis.apply(false)).isGreaterThan(1.5);
        assertThat(worstAxis.apply(true)).isLessThan(0.6);
    }

    @Test
    void theCalibrationFlightHasTheScenariosOwnSensors() {
        TestFlight flight =
                TestFlight.of("{world: realistic, duration: 1m, devices: {star_mapper: {peak_counts: 0.01}}}");
        assertThat(flight.events("calibration-failed")).hasSize(1);
    }

    @Test
    void aCalibrationThatSawOnlyOneFieldIsNotBelieved() {
        TestFlight flight = TestFlight.of(ASKEW.formatted(1, "harsh", 40, 0, "duration: 1m"));
        assertThat(flight.events("calibration")).isEmpty();
        assertThat(flight.events("calibration-failed")).hasSize(1);
    }

    /** The scan turns 168.75 arcsec in a second. */
    @Test
    void anErrorOfTheGroundsClockGoesIntoPsi() {
        TestFlight flight = TestFlight.of("{extends: three-gyro-apogee, duration: 1h, ground: {clock_error_ms: 20}}");
        assertThat(flight.metric(HipparcosMetric.KNOWLEDGE_RMS_PSI_ARCSEC)).isBetween(3.2, 3.55);
    }

    /** Left out, it would be up to 20 arcsec. */
    @Test
    void theGroundPutsAberrationIntoTheStarFile() {
        TestFlight flight = TestFlight.of("{extends: three-gyro-apogee, duration: 2h, sky: {aberration: true}}");
        assertThat(flight.result().passed()).isTrue();
        assertThat(flight.result().outputsSha256())
                .isNotEqualTo(TestFlight.of("{extends: three-gyro-apogee, duration: 2h}")
                        .result()
                        .outputsSha256());
    }
}
