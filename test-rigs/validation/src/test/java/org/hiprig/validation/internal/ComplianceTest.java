package org.hiprig.validation.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.hiprig.validation.internal.suite.Requirement;
import org.hiprig.vehicle.internal.Turntable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ComplianceTest {
    private static final double RISK = 1e-4;

    /** The limit is 10. The first seeds of the change break it, and the last of the baseline. */
    private static Compliance.Status status(
            double inPercent, int seeds, int ofChange, int ofBaseline, boolean lastSeed) {
        return Compliance.status(
                new Requirement("R", "", Turntable.POINTING, 10, inPercent),
                IntStream.range(0, seeds)
                        .mapToDouble(run -> run >= seeds - ofBaseline ? 11 : 9)
                        .toArray(),
                IntStream.range(0, seeds)
                        .mapToDouble(run -> run < ofChange ? 11 + run * run * run : 9)
                        .toArray(),
                lastSeed,
                RISK);
    }

    /** By luck, n breaches all fall on one side with a chance of 1 in 2 to the n: under the risk from 14, and under 5 % from 5. */
    @ParameterizedTest
    @CsvSource({
        "100, 3, 0, 0, false, MET",
        "100, 3, 1, 0, false, TOO_FEW_RUNS",
        "100, 48, 1, 0, false, BROKEN_BY_LUCK",
        "100, 96, 13, 0, false, TOO_FEW_RUNS",
        "100, 96, 14, 0, false, BROKEN",
        "100, 10, 4, 0, true, TOO_FEW_RUNS",
        "100, 10, 5, 0, true, BROKEN",
        "100, 3, 3, 3, false, NOT_MET_BY_BASELINE",
        "100, 48, 40, 1, false, BROKEN",
        "90, 10, 1, 0, false, MET",
        "90, 3, 1, 1, false, TOO_FEW_RUNS",
        "90, 96, 12, 2, true, TOO_FEW_RUNS"
    })
    void aBreachIsTheChangesOwnOnlyWhereLuckCannotExplainIt(
            double inPercent, int seeds, int ofChange, int ofBaseline, boolean lastSeed, Compliance.Status expected) {
        assertThat(status(inPercent, seeds, ofChange, ofBaseline, lastSeed)).isEqualTo(expected);
    }

    @Test
    void aRequirementWithNoDataIsNotMet() {
        double[] none = {Double.NaN, Double.NaN};

        assertThat(Compliance.status(new Requirement("R", "", Turntable.POINTING, 1, 100), none, none, true, RISK))
                .isEqualTo(Compliance.Status.NOT_JUDGED);
    }
}
