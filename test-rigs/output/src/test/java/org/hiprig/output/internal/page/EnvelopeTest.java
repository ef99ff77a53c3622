package org.hiprig.output.internal.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class EnvelopeTest {
    @Property(tries = 20, seed = "1")
    void aThinnedSeriesKeepsItsPeaksWhereTheyWere(@ForAll @IntRange(max = 499_998) int spike) {
        Envelope envelope = new Envelope(500_000);
        for (int i = 0; i < 500_000; i++) {
            envelope.add(i, i == spike ? 7 : i == spike + 1 ? -9 : Math.sin(i));
        }
        float[] values = envelope.values();
        assertThat(values).hasSizeLessThanOrEqualTo(18_000).containsSubsequence(7, -9);
        int peak = IntStream.range(0, values.length)
                .filter(i -> values[i] == 7)
                .findFirst()
                .orElseThrow();
        assertThat(envelope.positions(1)[peak]).isCloseTo(spike, within(56.0));
    }
}
