package org.hiprig.obsw.internal.hipparcos.executive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.hiprig.obsw.internal.hipparcos.dictionary.Filter;
import org.hiprig.obsw.internal.hipparcos.dictionary.Housekeeping;
import org.hiprig.obsw.internal.hipparcos.dictionary.Pairing;
import org.hiprig.obsw.internal.hipparcos.dictionary.Parameter;
import org.hiprig.obsw.internal.hipparcos.dictionary.Telecommand;
import org.hiprig.obsw.internal.hipparcos.dictionary.TelemetryType;
import org.hiprig.obsw.internal.hipparcos.packets.TelemetryPacket;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TransitTest {
    /** When the scanning law brings the one star to the vertical group. */
    private static final double CROSSING_S = 40.3;

    @ParameterizedTest
    @CsvSource({"0,600,0", "0,600,1", "0,-600,-1", "1,600,1", "1,-600,-1"})
    void theInnovationHasThePublishedSensitivity(int field, double zeta, int slope) {
        double azimuth = Math.toRadians(field == 0 ? 29 : -29);
        double nominalS = CROSSING_S - Math.abs(slope) * (1320 - Math.abs(zeta)) / 168.75;
        Rig rig = withStar(field, zeta)
                .steps((int) (nominalS / Rig.T) - 2)
                .send(Telecommand.SET_STATE, 1, -3, -5, -2, 0, 0, 0)
                .step();
        assertThat(see(rig, 7, nominalS).get(0).get("innovation_arcsec"))
                .isCloseTo(3 * slope * Math.sin(azimuth) - 5 * slope * Math.cos(azimuth) + 2, within(0.02));
    }

    @Test
    void theGateChoosesBothWhatIsUsedAndTheGains() {
        double earlyS = CROSSING_S - 20 / 168.75;
        Rig extended = withStar(0, 600);
        assertThat(pairings(see(extended, 7, earlyS))).containsExactly(Pairing.USED);
        assertThat(extended.get(Housekeeping.EST_PSI)).isCloseTo(20 * 0.5, within(0.01));

        assertThat(pairings(see(withStar(0, 600).send(Telecommand.SET_GATE, 1, 1), 7, earlyS)))
                .containsExactly(Pairing.NO_PARTNER);
        Rig narrow = withStar(0, 600).send(Telecommand.SET_GATE, 1, 1);
        see(narrow, 7, CROSSING_S + 8 / 168.75);
        assertThat(narrow.get(Housekeeping.EST_PSI)).isCloseTo(-8 * 0.25, within(0.01));
    }

    @Test
    void aTransitOfOtherBrightnessHasNoPartner() {
        assertThat(pairings(see(withStar(0, 600), 8.5, CROSSING_S))).containsExactly(Pairing.NO_PARTNER);
    }

    @Test
    void aTransitThatFitsTwoStarsIsDropped() {
        Rig rig = withStar(0, 600).send(Telecommand.LOAD_STARS, CROSSING_S + 0.1, 1, -300, 7);
        assertThat(pairings(see(rig, 7, CROSSING_S))).containsExactly(Pairing.AMBIGUOUS);
    }

    @Test
    void twoTransitsThatFitOneStarAreDroppedEvenAcrossACycleBoundary() {
        Rig rig = withStar(0, 600).set(Parameter.EXTENDED_GATE_ARCSEC, 60);
        assertThat(pairings(see(rig, 7, 38 * Rig.T - 0.03, 38 * Rig.T + 0.03)))
                .containsExactly(Pairing.AMBIGUOUS, Pairing.AMBIGUOUS);
    }

    private static Rig withStar(int field, double zeta) {
        Rig rig = Rig.with(Filter.THREE_GYRO).send(Telecommand.LOAD_STARS, CROSSING_S, field, zeta, 7);
        for (int set = 0; set < 2; set++) {
            double[] values = new double[2 + 12 * 7];
            values[0] = 1;
            values[1] = set;
            for (int row = 0; row < 12; row++) {
                values[2 + 7 * row + 2] = set == 0 ? 0.5 : 0.25;
            }
            rig.send(Telecommand.SET_GAINS, values);
        }
        return rig;
    }

    private static List<TelemetryPacket> see(Rig rig, double vtMag, double... timesS) {
        while (rig.cycle < 45) {
            for (double timeS : timesS) {
                double ageS = (double) rig.cycle * Rig.T - timeS;
                if (ageS >= 0 && ageS < Rig.T) {
                    rig.sensors.addTransit(ageS, vtMag, vtMag);
                }
            }
            rig.step();
        }
        return rig.packets(TelemetryType.TRANSIT);
    }

    private static List<Pairing> pairings(List<TelemetryPacket> transits) {
        return transits.stream()
                .map(transit -> Pairing.values()[(int) transit.get("pairing")])
                .toList();
    }
}
