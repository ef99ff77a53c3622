package org.hiprig.obsw.internal.hipparcos.executive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.hiprig.obsw.internal.hipparcos.dictionary.Filter;
import org.hiprig.obsw.internal.hipparcos.dictionary.FlightEvent;
import org.hiprig.obsw.internal.hipparcos.dictionary.Housekeeping;
import org.hiprig.obsw.internal.hipparcos.dictionary.Parameter;
import org.hiprig.obsw.internal.hipparcos.dictionary.Refusal;
import org.hiprig.obsw.internal.hipparcos.dictionary.Telecommand;
import org.hiprig.obsw.internal.hipparcos.dictionary.TelemetryType;
import org.hiprig.obsw.internal.hipparcos.packets.TelemetryPacket;
import org.junit.jupiter.api.Test;

class ThrusterTest {
    private final Rig rig = Rig.with(Filter.THREE_GYRO);

    @Test
    void nothingFiresInsideTheBand() {
        rig.rateArcsecS[2] += 1;
        assertThat(rig.send(Telecommand.SET_CONTROL, 1).steps(490).onTimes(Housekeeping.ON_Z))
                .isEmpty();
    }

    @Test
    void whenOneAxisNearsTheBandAllThreeFire() {
        rig.rateArcsecS[0] = 0.96;
        rig.rateArcsecS[1] = -0.72;
        rig.rateArcsecS[2] += 1.5;
        rig.steps(30)
                .send(Telecommand.SET_STATE, 1, 0, 0, 533, 0, 0, 0)
                .send(Telecommand.SET_CONTROL, 1)
                .steps(6);
        // z: stop 1.5 arcsec/s and return 540 arcsec in 600 s, at 0.12 arcsec/s an rtc.
        assertThat(rig.onTimes(Housekeeping.ON_Z)).containsExactly(-20);
        assertThat(rig.onTimes(Housekeeping.ON_X)).containsExactly(-8);
        assertThat(rig.onTimes(Housekeeping.ON_Y)).containsExactly(6);
    }

    @Test
    void zFiringsStopOnceEitherSumPassesItsLimit() {
        rig.rateArcsecS[2] = 0;
        rig.set(Parameter.Z_ON_TIME_LIMIT_RTC, 100)
                .send(Telecommand.SET_CONTROL, 1)
                .steps(200);
        assertThat(rig.onTimes(Housekeeping.ON_Z)).containsExactly(40, 40, 40);
        assertThat(rig.events()).containsOnlyOnce(FlightEvent.Z_LIMIT_REACHED);
        assertThat(rig.send(Telecommand.FIRE_THRUSTER, 2, -10).step().lastRefusal())
                .isEqualTo(Refusal.Z_INHIBITED);
        assertThat(rig.send(Telecommand.RESET_ON_TIME_SUMS).steps(200).onTimes(Housekeeping.ON_Z))
                .hasSize(6);
    }

    @Test
    void theSumsAreKeptApartAndRestartEachPeriod() {
        rig.set(Parameter.ON_TIME_RESET_CYCLES, 10)
                .send(Telecommand.FIRE_THRUSTER, 2, 30)
                .step()
                .send(Telecommand.FIRE_THRUSTER, 2, -7)
                .steps(8);
        assertThat(List.of(rig.get(Housekeeping.PLUS_Z_SUM), rig.get(Housekeeping.MINUS_Z_SUM)))
                .containsExactly(30.0, 7.0);
        assertThat(rig.step().get(Housekeeping.PLUS_Z_SUM)).isZero();
    }

    @Test
    void theInhibitStopsZAloneUntilItIsLifted() {
        rig.rateArcsecS[0] = 4;
        rig.rateArcsecS[2] += 4;
        rig.send(Telecommand.INHIBIT_Z_THRUSTERS)
                .send(Telecommand.SET_CONTROL, 1)
                .steps(20);
        assertThat(rig.onTimes(Housekeeping.ON_Z)).isEmpty();
        assertThat(rig.onTimes(Housekeeping.ON_X)).isNotEmpty();
        assertThat(rig.send(Telecommand.ENABLE_Z_THRUSTERS).steps(10).onTimes(Housekeeping.ON_Z))
                .isNotEmpty();
    }

    @Test
    void aLongCommandedFiringIsSplitIntoAllowedParts() {
        assertThat(rig.send(Telecommand.FIRE_THRUSTER, 2, -82).steps(6).onTimes(Housekeeping.ON_Z))
                .containsExactly(-27, -27, -28);
    }

    @Test
    void theSpyStoreKeepsOnlyTheChosenChannels() {
        rig.send(Telecommand.START_SPY, 0b10010000, 15)
                .step()
                .send(Telecommand.FIRE_THRUSTER, 2, 9)
                .steps(31);
        assertThat(rig.packets(TelemetryType.SPY)).isEmpty();
        List<TelemetryPacket> dump = rig.send(Telecommand.DUMP_SPY).steps(2).packets(TelemetryType.SPY);
        assertThat(dump).extracting(record -> record.get("on_z_rtc")).containsExactly(9.0, 0.0);
        assertThat(dump.get(1).get("gyro_5_arcsec")).isCloseTo(16 * 168.75, within(1e-3));
        assertThat(dump.get(1).get("t_s")).isCloseTo(31 * Rig.T, within(1e-9));
        assertThat(dump.get(1).get("gyro_1_arcsec")).isNaN();
    }

    @Test
    void aFullSpyStoreStopsAndSaysSo() {
        rig.send(Telecommand.START_SPY, 255, 1)
                .steps(600)
                .send(Telecommand.DUMP_SPY)
                .steps(200);
        assertThat(rig.events()).containsOnlyOnce(FlightEvent.SPY_FULL, FlightEvent.SPY_DUMPED);
        assertThat(rig.packets(TelemetryType.SPY)).hasSize(512);
    }
}
