package org.hiprig.hipparcos.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.hiprig.hipparcos.internal.cycle.CycleRecord;
import org.hiprig.hipparcos.internal.flight.CalibrationFlights;
import org.hiprig.hipparcos.internal.ground.attitude.Calibration;
import org.hiprig.hipparcos.internal.keys.HipparcosMetric;
import org.hiprig.obsw.internal.hipparcos.dictionary.Cycle;
import org.hiprig.obsw.internal.hipparcos.dictionary.Housekeeping;
import org.hiprig.vehicle.internal.flight.RunEvent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WatchfulGroundTest {
    private static TestFlight atApogee(String filter, String entry, String more) {
        return TestFlight.of(
                "{extends: three-gyro-apogee, duration: 2h30m, ground: {recovery: true%s}, onboard: {estimator: %s}, timeline: [%s]}"
                        .formatted(more, filter, entry));
    }

    /** A state at 30 min with the tilt wrong and psi right, so that the vertical group still pairs. */
    private static String wrongTilt(double phi, double theta) {
        CycleRecord then = TestFlight.of("{extends: three-gyro-apogee, duration: 31m}")
                .cycles()
                .get((int) Cycle.atOrAfter(1800));
        return "{at: 30m, command: set-state, filter: three-gyro, phi_arcsec: %s, theta_arcsec: %s, psi_arcsec: %s, dx_arcsec_s: %s, dy_arcsec_s: %s, dz_arcsec_s: %s}"
                .formatted(
                        then.trueAngles().x() + phi,
                        then.trueAngles().y() + theta,
                        then.trueAngles().z(),
                        then.get(Housekeeping.EST_DX),
                        then.get(Housekeeping.EST_DY),
                        then.get(Housekeeping.EST_DZ));
    }

    @ParameterizedTest
    @CsvSource({"90, 0", "0, -90", "-40, 40", "400, 221"})
    void aLossInPhiAndThetaAloneIsNoticedAndMended(double phi, double theta) {
        TestFlight flight = atApogee("three-gyro", wrongTilt(phi, theta), "");
        assertThat(flight.events("recovery-start"))
                .first()
                .satisfies(start -> assertThat(Cycle.startS(start.cycle())).isBetween(1800.0, 2400.0));
        assertThat(flight.events("lock-confirmed"))
                .isNotEmpty()
                .allMatch(event -> flight.cycles().get((int) event.cycle()).isLocked());
        assertThat(flight.metric(HipparcosMetric.LOCKED_AT_END)).isOne();
    }

    @Test
    void theFirstModelRevisionMissesIt() {
        TestFlight flight = TestFlight.of(
                "{extends: three-gyro-apogee, model_revision: 1, duration: 1h, ground: {recovery: true}, timeline: [%s]}"
                        .formatted(wrongTilt(0, -90)));
        assertThat(flight.events("old-models")).hasSize(1);
        assertThat(flight.events("recovery-start")).isEmpty();
        assertThat(flight.metric(HipparcosMetric.LOCKED_AT_END)).isZero();
    }

    @ParameterizedTest
    @CsvSource({"three-gyro, 1, 0.3", "three-gyro, 5, -0.6", "two-gyro, 2, -0.3"})
    void aLockLostToAStepInAGyrosDriftComesBack(String filter, int unit, double step) {
        TestFlight flight = atApogee(
                filter, "{at: 20m, fault: gyro-drift, unit: %d, drift_arcsec_s: %s}".formatted(unit, step), "");
        assertThat(flight.events("lock-lost")).isNotEmpty();
        assertThat(flight.cycles().subList(7000, flight.cycles().size())).allMatch(CycleRecord::isLocked);
    }

    @ParameterizedTest
    @ValueSource(ints = {10, 80})
    void theSpinCorrectionIsFiredWholeWhateverTheLongestOnTime(int longest) {
        TestFlight flight = TestFlight.of(
                "{extends: perigee-recovery, duration: 6h30m, onboard: {parameters: {max_on_time_rtc: %d}}}"
                        .formatted(longest));
        RunEvent first = flight.events("rate-correction").get(0);
        int asked = Integer.parseInt(first.detail().replaceAll(".*firing (-?\\d+) rtc.*", "$1"));
        assertThat(Math.abs(asked)).isGreaterThan(80);
        assertThat(flight.cycles().stream()
                        .skip(first.cycle())
                        .limit(90)
                        .mapToDouble(record -> record.get(Housekeeping.ON_Z))
                        .sum())
                .isEqualTo(asked);
        assertThat(flight.metric(HipparcosMetric.COMMANDS_REFUSED)).isZero();
        assertThat(flight.metric(HipparcosMetric.LOCKED_AT_END)).isOne();
    }

    @Test
    void aRecoveryWaitsForTheOperators() {
        TestFlight flight = atApogee("three-gyro", wrongTilt(300, 300), ", operator_delay: 40m");
        assertThat(Cycle.startS(flight.events("state-uplink").get(0).cycle()
                        - flight.events("recovery-start").get(0).cycle()))
                .isBetween(2400.0, 3300.0);
        assertThat(flight.metric(HipparcosMetric.LOCKED_AT_END)).isOne();
    }

    @Test
    void adAndBdAreCalibratedAgainDuringARun() {
        TestFlight flight = TestFlight.of(
                "{extends: two-gyro-apogee, onboard: {torque_model: {ad_arcsec: 0, bd_arcsec: 0}}, ground: {recovery: true}, timeline: [{at: 5m, ground: calibrate-torque-model}]}");
        Calibration onThreeGyros = CalibrationFlights.of(TestFlight.scenario("extends: two-gyro-apogee"));
        double amplitude = Math.hypot(onThreeGyros.adArcsec(), onThreeGyros.bdArcsec());
        long uplinked = flight.events("calibration-uplink").get(0).cycle();
        assertThat(flight.cycles().get((int) uplinked).get(Housekeeping.PSID)).isZero();
        assertThat(flight.cycles().stream()
                        .skip(uplinked)
                        .mapToDouble(record -> Math.abs(record.get(Housekeeping.PSID)))
                        .max()
                        .orElseThrow())
                .isBetween(0.85 * amplitude, 1.15 * amplitude);
        assertThat(flight.metric(HipparcosMetric.LOCKED_AT_END)).isOne();
    }
}
