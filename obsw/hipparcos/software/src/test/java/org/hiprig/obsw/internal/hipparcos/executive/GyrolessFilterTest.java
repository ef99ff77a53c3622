package org.hiprig.obsw.internal.hipparcos.executive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.IntToDoubleFunction;
import org.hiprig.obsw.internal.hipparcos.TimedInput;
import org.hiprig.obsw.internal.hipparcos.dictionary.Filter;
import org.hiprig.obsw.internal.hipparcos.dictionary.FlightEvent;
import org.hiprig.obsw.internal.hipparcos.dictionary.Housekeeping;
import org.hiprig.obsw.internal.hipparcos.dictionary.Telecommand;
import org.junit.jupiter.api.Test;

/** An exact tracker on a body that turns about z at the scan rate, 300 arcsec ahead of the law. */
class GyrolessFilterTest {
    private static Rig tracked(int cycles, IntToDoubleFunction sign, IntToDoubleFunction errorArcsec) {
        Rig rig =
                Rig.with(Filter.GYROLESS).send(Telecommand.SET_LAW, 0, 0, 0, 1).step();
        for (int cycle = 1; cycle <= cycles; cycle++) {
            double half =
                    Math.toRadians((168.75 * (cycle * Rig.T - 0.5) + 300 + errorArcsec.applyAsDouble(cycle)) / 3600)
                            / 2;
            rig.sensors.set(
                    TimedInput.TRACKER,
                    0.5,
                    0,
                    0,
                    sign.applyAsDouble(cycle) * Math.sin(half),
                    sign.applyAsDouble(cycle) * Math.cos(half));
            rig.step();
        }
        return rig;
    }

    @Test
    void itStartsFromTheTrackerWhenItIsLostAndAllowsForTheDelay() {
        Rig rig = tracked(200, cycle -> 1, cycle -> 0);
        assertThat(rig.events()).containsOnlyOnce(FlightEvent.TRACKER_START);
        assertThat(rig.get(Housekeeping.EST_PSI)).isCloseTo(300, within(0.01));
        assertThat(rig.get(Housekeeping.GYROLESS_WZ)).isCloseTo(168.75, within(0.001));
    }

    @Test
    void aQuaternionAndItsNegativeAreTheSameReading() {
        assertThat(tracked(200, cycle -> cycle % 3 == 0 ? -1 : 1, cycle -> 9 * Math.sin(cycle))
                        .get(Housekeeping.EST_PSI))
                .isEqualTo(
                        tracked(200, cycle -> 1, cycle -> 9 * Math.sin(cycle)).get(Housekeeping.EST_PSI));
    }

    @Test
    void outliersAreCountedAndMoveNothing() {
        Rig rig = tracked(200, cycle -> 1, cycle -> cycle > 196 ? 500 : 0);
        assertThat(rig.get(Housekeeping.EST_PSI)).isCloseTo(300, within(0.01));
        assertThat(rig.get(Housekeeping.GYROLESS_OUTLIERS)).isEqualTo(5 + 4);
    }
}
