package org.hiprig.hipparcos.internal.metrics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.LongStream;
import org.hiprig.hipparcos.internal.cycle.HipparcosEvent;
import org.hiprig.hipparcos.internal.keys.HipparcosMetric;
import org.hiprig.scenario.internal.Metrics;
import org.junit.jupiter.api.Test;

class StoryTest {
    private static final long HOUR = 3375;

    private final Story story = new Story();

    private String told(double lockedAtEnd) {
        Metrics metrics = new Metrics();
        metrics.put(HipparcosMetric.LOCKED_AT_END, lockedAtEnd);
        return story.text(metrics);
    }

    @Test
    void saysWhenAndInWhatDarkLockWasLost() {
        story.add(HipparcosEvent.OCCULTATION_START.at(0, ""));
        story.add(HipparcosEvent.OCCULTATION_END.at(HOUR - 10, ""));
        story.add(HipparcosEvent.LOCK_LOST.at(HOUR, ""));
        story.add(HipparcosEvent.LOCK_REGAINED.at(2 * HOUR, ""));
        story.add(HipparcosEvent.LOCK_LOST.at(3 * HOUR, ""));

        assertThat(told(0))
                .isEqualTo("At 1:00:00 lock was lost, just after an occultation. By 2:00:00 lock was back. "
                        + "At 3:00:00 lock was lost. The run ended out of lock.");
    }

    @Test
    void repeatsShareOneSentence() {
        LongStream.rangeClosed(1, 3).forEach(orbit -> story.add(HipparcosEvent.PERIGEE.at(10 * orbit * HOUR, "")));

        assertThat(told(1))
                .isEqualTo("At 10:00:00 the spacecraft passed perigee. By 30:00:00 there had been 2 more perigees. "
                        + "Lock was never lost.");
    }

    @Test
    void aYearIsToldInAParagraphWithItsTotals() {
        for (long hour = 1; hour < 8000; hour += 10) {
            story.add(HipparcosEvent.LOCK_LOST.at(hour * HOUR, ""));
            story.add(HipparcosEvent.PERIGEE.at((hour + 1) * HOUR, ""));
            story.add(HipparcosEvent.LOCK_REGAINED.at((hour + 2) * HOUR, ""));
        }

        assertThat(told(1)).hasSizeLessThan(500).contains("800 perigees, 800 losses of lock, 800 returns to lock");
    }
}
