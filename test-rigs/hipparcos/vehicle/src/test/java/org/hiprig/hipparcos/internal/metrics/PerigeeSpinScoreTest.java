package org.hiprig.hipparcos.internal.metrics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.hiprig.hipparcos.internal.keys.HipparcosMetric;
import org.hiprig.scenario.internal.Metrics;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PerigeeSpinScoreTest {
    /** Each word is a cycle and its spin: seeing (S), blind (B), blind at perigee (P), blind as the ground corrects (C). */
    @ParameterizedTest
    @CsvSource({
        "S160 B170 P190 B209 S210 S170, 40",
        "B170 P190 C200 B180 S170, 30",
        "B170 P180 S190 B170 P150 S120 B170 P175 S180, -50",
        "S170 B170 B250 S250, NaN",
        "S170 B170 P190, NaN"
    })
    void isTheLargestChangeThatTheGroundHadNotTouched(String story, double change) {
        PerigeeSpinScore score = new PerigeeSpinScore();
        for (String word : story.split(" ", -1)) {
            if (word.startsWith("C")) {
                score.correction();
            }
            score.add(word.startsWith("P"), !word.startsWith("S"), Double.parseDouble(word.substring(1)));
        }
        Metrics metrics = new Metrics();
        score.report(metrics);

        assertThat(metrics.get(HipparcosMetric.PERIGEE_SPIN_CHANGE_ARCSEC_S)).isCloseTo(change, within(1e-9));
    }
}
