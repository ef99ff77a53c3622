package org.hiprig.results.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.hiprig.input.internal.YamlText;
import org.hiprig.results.internal.score.RunResult;
import org.hiprig.scenario.internal.ScenarioBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The turntable starts at 10 deg and settles at zero, critically damped at 1 rad/s: its angle is 10 (1 + t) exp(-t). */
class ColumnCheckTest {
    private static RunResult checked(String check) {
        return Flights.USUAL.fly(ScenarioBuilder.of(
                        YamlText.document(
                                "{turntable: {noise_deg: 0}, duration: 20s, checks: [" + check + "]}", "table.yaml"),
                        "table")
                .build());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "max: 11|10|true",
                "min: 1, to: 1.1s|7.2|true",
                "from: 2s, max: 1|3.9|false",
                "from: 2s, min: -5, max: 4.5|3.9|true",
                "from: 2s, min: 1, max: 4.5|0|false"
            })
    void aCheckOfAColumnGoesByItsWorstValueInTheStretch(String keys, double worst, boolean holds) {
        RunResult result = checked("{column: angle_deg, " + keys + "}");
        assertThat(result.metrics().get(result.checks().get(0).metric())).isCloseTo(worst, within(0.2));
        assertThat(result.passed()).isEqualTo(holds);
        assertThat(result.shortfalls()).isEmpty();
    }

    @Test
    void aStretchAfterTheEndFailsAndOneThatTheEndCutsWarns() {
        assertThat(checked("{column: angle_deg, from: 30s, max: 100}").passed()).isFalse();
        assertThat(checked("{column: angle_deg, from: 10s, to: 30s, max: 100}").verdict())
                .startsWith("PASSED WITH WARNINGS: the run ends too soon");
    }
}
