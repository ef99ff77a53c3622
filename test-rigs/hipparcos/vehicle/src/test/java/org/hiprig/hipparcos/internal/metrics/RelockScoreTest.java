package org.hiprig.hipparcos.internal.metrics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.hiprig.hipparcos.internal.keys.HipparcosMetric;
import org.hiprig.scenario.internal.Metrics;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RelockScoreTest {
    /** A word is a perigee (P), or a state and its minutes: in lock (L), out of lock (X), blind and out of lock (B). */
    @ParameterizedTest
    @CsvSource({
        "L5 B20 P B20 X5 L60, 1, 1, 300",
        "L5 P L45, 1, 1, 0",
        "B20 P B20 X29 L60, 1, 1, 1740",
        "B20 P B20 X31 L60, 1, 0, 1860",
        "B20 P B20 X2 L9 X1 L60, 1, 1, 720",
        "B20 P B20 X60, 1, 0, Infinity",
        "P B60 P B20 X5 L60 P B20 X7 L60, 3, 2, 420",
        "P B20 X60 P B20 X60 P B20 X7 L60, 3, 1, Infinity",
        "P B20 X4 L60 P B20 X8 L60, 2, 2, 360",
        "P B20 X4 L60 P B20 X60, 2, 1, Infinity",
        "P B20 X4 L60 P B20 X1 L38, 1, 1, 240",
        "P B20 X4 L60 P B20 X39, 1, 1, 240",
        "L60, 0, 0, NaN"
    })
    void countsFromTheEndOfBlindnessOverEveryPerigee(String story, int perigees, int relocked, double medianS) {
        RelockScore score = new RelockScore();
        boolean perigee = false;
        for (String word : story.split(" ", -1)) {
            int cycles = word.equals("P") ? 0 : Math.round(56.25f * Integer.parseInt(word.substring(1)));
            for (int cycle = 0; cycle < cycles; cycle++) {
                score.add(perigee && cycle == 0, word.startsWith("B"), word.startsWith("L"));
            }
            perigee = cycles == 0;
        }
        Metrics metrics = new Metrics();
        score.report(metrics);

        assertThat(metrics.get(HipparcosMetric.PERIGEES)).isEqualTo(perigees);
        assertThat(metrics.get(HipparcosMetric.PERIGEES_RELOCKED)).isEqualTo(relocked);
        assertThat(metrics.get(HipparcosMetric.RELOCK_MEDIAN_S)).isCloseTo(medianS, within(2.0));
    }
}
