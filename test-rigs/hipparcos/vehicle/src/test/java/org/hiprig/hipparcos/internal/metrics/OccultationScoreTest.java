package org.hiprig.hipparcos.internal.metrics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hiprig.drivers.internal.samples.MapperSample;
import org.hiprig.hipparcos.internal.keys.HipparcosMetric;
import org.hiprig.scenario.internal.Metrics;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OccultationScoreTest {
    /** Each word is a state and its minutes: in lock (L), out of lock (X), dark (D), in the belts (B). */
    @ParameterizedTest
    @CsvSource({
        "L5 D5 L5, 1, 0, 0, 0",
        "L5 D5 X1 L5, 1, 1, 0, 0",
        "L5 D7 X2 L5, 1, 1, 1, 1",
        "L5 D5 L1 X1 L5, 1, 0, 1, 0",
        "L5 D4 X1 D4 X3, 1, 1, 1, 1",
        "X5 D5 L5, 0, 0, 0, 0",
        "L5 D5 B30 X5, 0, 0, 0, 0",
        "L5 D5 L1, 0, 0, 0, 0"
    })
    void judgesByTheSecondMinuteOfObserving(String story, int judged, int adrift, int lost, int lostOver400S) {
        OccultationScore score = new OccultationScore();
        for (String word : story.split(" ", -1)) {
            MapperSample.Status status = word.startsWith("D")
                    ? MapperSample.Status.SHUTTERED
                    : word.startsWith("B") ? MapperSample.Status.BLINDED : MapperSample.Status.OBSERVING;
            IntStream.range(0, 57 * Integer.parseInt(word.substring(1)))
                    .forEach(cycle -> score.add(status, word.startsWith("L")));
        }
        Metrics metrics = new Metrics();
        score.report(metrics);

        assertThat(Stream.of(
                                HipparcosMetric.OCCULTATIONS_JUDGED,
                                HipparcosMetric.OCCULTATIONS_ADRIFT,
                                HipparcosMetric.OCCULTATIONS_LOST,
                                HipparcosMetric.OCCULTATIONS_LOST_OVER_400_S)
                        .map(metric -> (int) metrics.get(metric)))
                .containsExactly(judged, adrift, lost, lostOver400S);
    }
}
