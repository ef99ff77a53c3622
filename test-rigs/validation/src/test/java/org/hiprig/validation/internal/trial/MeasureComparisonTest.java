package org.hiprig.validation.internal.trial;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.validation.internal.suite.Case;
import org.hiprig.validation.internal.suite.Criteria;
import org.hiprig.vehicle.internal.Turntable;
import org.hiprig.vehicle.internal.Turntables;
import org.junit.jupiter.api.Test;

class MeasureComparisonTest {
    private static final Scenario SCENARIO = Turntables.scenario();
    private static final Case CASE =
            Case.plain("case", SCENARIO, Criteria.ofMargins(Map.of(Turntable.POINTING, 1.0), false), 3, 10);
    private static final double NONE = Double.NaN;

    private static MeasureComparison pointing(double[] baseline, double[] patched) {
        return MeasureComparison.of(CASE, Turntable.POINTING, baseline, patched, 0.001);
    }

    /** Student's own data on two soporifics, for which R's paired t test gives 0.867 to 2.293 at 90 %. */
    @Test
    void theIntervalIsStudents() {
        MeasureComparison sleep = pointing(
                new double[] {0.7, -1.6, -0.2, -1.2, -0.1, 3.4, 3.7, 0.8, 0, 2},
                new double[] {1.9, 0.8, 1.1, 0.1, -0.1, 4.4, 5.5, 1.6, 4.6, 3.4});

        assertThat(sleep.interval()).isEqualTo("0.867 to 2.29");
        assertThat(sleep.outcome()).isEqualTo(MeasureComparison.Outcome.TOO_FEW_RUNS);
        assertThat(sleep.worstSeed()).isEqualTo(9);
    }

    @Test
    void aPatchThatIsWorseByJustItsMarginPassesOneTimeInTwenty() {
        Random random = new Random(5);
        long passes = IntStream.range(0, 2000)
                .mapToObj(trial -> pointing(
                        new double[12],
                        DoubleStream.generate(() -> 1 + random.nextGaussian())
                                .limit(12)
                                .toArray()))
                .filter(paired -> paired.outcome() == MeasureComparison.Outcome.WITHIN_MARGIN)
                .count();

        assertThat(passes).isBetween(70L, 130L);
    }

    @Test
    void aMeasureWithNoDataIsNotJudgedAndHasNoValue() {
        MeasureComparison blind = pointing(new double[] {NONE, NONE, NONE}, new double[] {NONE, NONE, NONE});

        assertThat(blind.outcome()).isEqualTo(MeasureComparison.Outcome.NOT_JUDGED);
        assertThat(blind.difference()).isNaN();
    }

    @Test
    void aChangeCannotPassByHavingNoDataWhereTheBaselineHasSome() {
        assertThat(pointing(new double[5], new double[] {0, 0, NONE, NONE, NONE})
                        .outcome())
                .isEqualTo(MeasureComparison.Outcome.TOO_FEW_RUNS);
        assertThat(pointing(new double[5], new double[] {0, 0, 0, 0, NONE}).outcome())
                .isEqualTo(MeasureComparison.Outcome.WITHIN_MARGIN);
    }
}
