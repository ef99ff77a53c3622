package org.hiprig.proof.internal.trial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hiprig.proof.internal.suite.Case;
import org.hiprig.proof.internal.suite.Measure;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.scenario.internal.ScenarioBuilder;
import org.junit.jupiter.api.Test;

class PairedTest {
    private static final Scenario SCENARIO =
            ScenarioBuilder.load("three-gyro-apogee").build();
    private static final Case CASE =
            new Case("case", SCENARIO, SCENARIO, Map.of(Measure.RECOVERY_S, 1.0), false, 10, 10, List.of(), false);

    /** Student's own data on two soporifics, for which R's paired t test gives 0.867 to 2.293 at 90 %. */
    @Test
    void theIntervalIsStudents() {
        Paired sleep = Paired.of(
                CASE,
                Measure.RECOVERY_S,
                10,
                IntStream.range(0, 10).toArray(),
                new double[] {0.7, -1.6, -0.2, -1.2, -0.1, 3.4, 3.7, 0.8, 0, 2},
                new double[] {1.9, 0.8, 1.1, 0.1, -0.1, 4.4, 5.5, 1.6, 4.6, 3.4});
        assertThat(sleep.interval()).isEqualTo("0.867 to 2.29");
        assertThat(sleep.outcome()).isEqualTo(Paired.Outcome.TOO_FEW_RUNS);
        assertThat(sleep.worstSeed()).isEqualTo(9);
    }

    @Test
    void aPatchThatIsWorseByJustItsMarginPassesOneTimeInTwenty() {
        Random random = new Random(5);
        long passes = IntStream.range(0, 2000)
                .mapToObj(trial -> Paired.of(
                        CASE,
                        Measure.RECOVERY_S,
                        12,
                        IntStream.range(0, 12).toArray(),
                        new double[12],
                        DoubleStream.generate(() -> 1 + random.nextGaussian())
                                .limit(12)
                                .toArray()))
                .filter(paired -> paired.outcome() == Paired.Outcome.WITHIN_MARGIN)
                .count();
        assertThat(passes).isBetween(70L, 130L);
    }

    @Test
    void pointingLeavesOutTheSeedsOnWhichOnlyThePatchIsInLock() {
        Pair unlike = new Pair(CASE, 1, trial(60, 2), trial(0, 9));
        Pair first = new Pair(CASE, 2, trial(0, 8), trial(0, 9));
        Pair second = new Pair(CASE, 3, trial(0, 8), trial(0, 11));
        assertThat(Paired.of(List.of(unlike, first, second)))
                .filteredOn(one -> one.measure() == Measure.POINTING_ARCMIN)
                .extracting(Paired::runs, Paired::difference, Paired::worstSeed)
                .containsExactly(tuple(2, 2.0, 3L));
        assertThat(Paired.of(List.of(unlike, unlike, first)))
                .extracting(Paired::measure)
                .doesNotContain(Measure.POINTING_ARCMIN);
    }

    private static Trial trial(double outOfLock, double pointing) {
        double[] measures = new double[Measure.values().length];
        measures[Measure.LOCK_PERCENT.ordinal()] = outOfLock;
        measures[Measure.POINTING_ARCMIN.ordinal()] = pointing;
        return new Trial(measures, List.of(), 1, 0, "", "", 1, 0, 0, Map.of());
    }
}
