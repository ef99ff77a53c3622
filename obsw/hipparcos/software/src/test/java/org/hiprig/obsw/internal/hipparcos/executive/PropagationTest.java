package org.hiprig.obsw.internal.hipparcos.executive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.DoubleUnaryOperator;
import org.hiprig.obsw.internal.hipparcos.dictionary.Filter;
import org.hiprig.obsw.internal.hipparcos.dictionary.FlightEvent;
import org.hiprig.obsw.internal.hipparcos.dictionary.Housekeeping;
import org.hiprig.obsw.internal.hipparcos.dictionary.Telecommand;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PropagationTest {
    private static final double W = Math.toRadians(168.56 / 3600);

    @ParameterizedTest
    @ValueSource(ints = {0b10011, 0b01101, 0b10110, 0b11111})
    void anySelectionOfGyrosGivesTheBodyRotation(int gyros) {
        Rig rig = Rig.with(Filter.THREE_GYRO)
                .send(Telecommand.SELECT_GYROS, gyros)
                .step();
        System.arraycopy(new double[] {1.5, -2.25, 169.5}, 0, rig.rateArcsecS, 0, 3);
        for (int gyro = 0; gyro < 5; gyro++) {
            rig.gyroArcsec[gyro] += (gyros & (1 << gyro)) == 0 ? 1000 : 0;
        }
        rig.step();
        assertThat(rig.get(Housekeeping.EST_PHI)).isCloseTo(1.6, within(1e-5));
        assertThat(rig.get(Housekeeping.EST_THETA)).isCloseTo(-2.4, within(1e-5));
        assertThat(rig.get(Housekeeping.EST_PSI)).isCloseTo(0.8, within(1e-5));
    }

    @Test
    void aTiltFixedInSpaceMovesFromPhiToThetaInAQuarterTurn() {
        Rig rig = Rig.with(Filter.THREE_GYRO)
                .send(Telecommand.SET_STATE, 1, 100, 0, 0, 0, 0, 0)
                .step()
                .steps(1800);
        assertThat(rig.get(Housekeeping.EST_PHI)).isCloseTo(0, within(0.1));
        assertThat(rig.get(Housekeeping.EST_THETA)).isCloseTo(-100, within(0.1));
    }

    @Test
    void aRollAfterAYawShowsInThetaWithAPlusSign() {
        Rig rig = Rig.with(Filter.THREE_GYRO)
                .send(Telecommand.SET_STATE, 1, 0, 0, 3600, 0, 0, 0)
                .step();
        rig.rateArcsecS[0] = 10;
        assertThat(rig.step().get(Housekeeping.EST_THETA))
                .isCloseTo(10 * Rig.T * Math.sin(Math.toRadians(1)), within(1e-4));
    }

    @Test
    void aMissingSampleCoastsAndTheNextMakesUpTheAngle() {
        Rig rig = Rig.with(Filter.THREE_GYRO);
        rig.rateArcsecS[2] += 1;
        rig.steps(3).gyrosHeard = 0;
        rig.rateArcsecS[2] += 2;
        assertThat(rig.steps(2).get(Housekeeping.EST_PSI)).isCloseTo(5 * Rig.T, within(1e-4));
        rig.gyrosHeard = 0b11111;
        assertThat(rig.step().get(Housekeeping.EST_PSI)).isCloseTo((3 + 3 * 3) * Rig.T, within(1e-4));
        assertThat(rig.events()).contains(FlightEvent.GYRO_MISSING, FlightEvent.GYRO_BACK);
    }

    @Test
    void twoGyroFilterIgnoresZGyrosAndFollowsAFiring() {
        Rig rig = Rig.with(Filter.TWO_GYRO);
        rig.rateArcsecS[2] = 0;
        rig.send(Telecommand.FIRE_THRUSTER, 2, -30).step().steps(15);
        // 9 arcsec/s2 for 0.4 s, then a coast for the rest of 16 s.
        assertThat(rig.get(Housekeeping.EST_PSI)).isCloseTo(-(0.5 * 9 * 0.4 * 0.4 + 3.6 * 15.6), within(1e-4));
        assertThat(rig.get(Housekeeping.EST_DZ)).isCloseTo(-3.6, within(1e-5));
    }

    @Test
    void psidFollowsItsSinusoidFromAStartThatKeepsPsiAndItsRate() {
        Rig rig = Rig.with(Filter.TWO_GYRO)
                .send(Telecommand.SET_TORQUE_MODEL, 200, -120)
                .send(Telecommand.SET_OSCILLATOR, 10, 0, 0);
        rig.send(Telecommand.SET_STATE, 2, 0, 0, 50, 0, 0, 0.25).step();
        double start = 3 * Math.toRadians(10);
        DoubleUnaryOperator psid = tS -> 200 * Math.cos(start + 3 * W * tS) - 120 * Math.sin(start + 3 * W * tS);
        double startRate = (psid.applyAsDouble(0.01) - psid.applyAsDouble(-0.01)) / 0.02;
        assertThat(rig.steps(840).get(Housekeeping.PSID)).isCloseTo(psid.applyAsDouble(896), within(1e-4));
        assertThat(rig.get(Housekeeping.EST_PSI))
                .isCloseTo(
                        50 + (0.25 - startRate) * 896 + psid.applyAsDouble(896) - psid.applyAsDouble(0), within(1e-3));
    }

    @Test
    void aNewTorqueModelMovesNeitherPsiNorItsRate() {
        Rig rig = Rig.with(Filter.TWO_GYRO)
                .send(Telecommand.SET_STATE, 2, 0, 0, 50, 0, 0, 0)
                .step();
        rig.send(Telecommand.SET_TORQUE_MODEL, 300, 100)
                .send(Telecommand.SET_OSCILLATOR, 77, 0, 0)
                .step();
        assertThat(rig.get(Housekeeping.EST_PSI)).isCloseTo(50, within(1e-5));
        assertThat(rig.get(Housekeeping.EST_DZ)).isCloseTo(0, within(1e-9));
        assertThat(rig.get(Housekeeping.PSID)).isNotZero();
    }

    @Test
    void aNewOmega0KeepsTheAttitudeThatIsEstimated() {
        Rig rig = Rig.with(Filter.THREE_GYRO)
                .send(Telecommand.SET_STATE, 1, 100, 0, 60, 0, 0, 0)
                .send(Telecommand.SET_OMEGA0, 90)
                .step();
        assertThat(rig.get(Housekeeping.EST_PHI)).isCloseTo(0, within(1e-6));
        assertThat(rig.get(Housekeeping.EST_THETA)).isCloseTo(-100, within(1e-6));
        assertThat(rig.get(Housekeeping.EST_PSI)).isCloseTo(60 - 90 * 3600, within(0.1));
    }

    @Test
    void theMonitorNeverFiresAndCanTakeOver() {
        Rig rig = Rig.with(Filter.THREE_GYRO)
                .send(Telecommand.SET_ESTIMATOR, 1, 2)
                .send(Telecommand.SET_CONTROL, 1);
        rig.send(Telecommand.SET_STATE, 2, 0, 0, 900, 0, 0, 0).steps(20);
        assertThat(rig.get(Housekeeping.MONITOR_PSI)).isCloseTo(900, within(1e-3));
        assertThat(rig.onTimes(Housekeeping.ON_Z)).isEmpty();
        assertThat(rig.send(Telecommand.SET_ESTIMATOR, 2, 1).steps(2).onTimes(Housekeeping.ON_Z))
                .isNotEmpty();
    }
}
