package org.hiprig.hipparcos.internal.metrics;

import static org.assertj.core.api.Assertions.assertThat;

import org.hiprig.hipparcos.internal.keys.HipparcosMetric;
import org.hiprig.scenario.internal.Metrics;
import org.junit.jupiter.api.Test;

class LockScoreTest {
    private final LockScore score = new LockScore();
    private final Metrics metrics = new Metrics();

    @Test
    void goodDataNeedsCoverStarsAndLock() {
        score.add(true, true, true);
        score.add(true, true, false);
        score.add(true, false, true);
        score.add(true, false, false);
        score.add(false, true, true);
        score.report(metrics);

        assertThat(metrics.get(HipparcosMetric.GOOD_DATA_FRACTION)).isEqualTo(0.25);
    }

    @Test
    void aConfirmationIsJudgedByTheTruthOfItsOwnCycle() {
        score.add(true, true, false);
        score.confirmation();
        score.add(true, true, true);
        score.confirmation();
        score.add(true, true, false);
        score.add(true, true, false);
        score.report(metrics);

        assertThat(metrics.get(HipparcosMetric.LOCK_CONFIRMATIONS)).isEqualTo(2);
        assertThat(metrics.get(HipparcosMetric.FALSE_LOCKS)).isOne();
    }
}
