package org.hiprig.bridge.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayOutputStream;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LinksTest {
    private static final long PATIENCE_NANOS = 20_000_000_000L;

    @ParameterizedTest
    @EnumSource(Transport.class)
    void everyByteValueCrossesBothWaysUnchanged(Transport transport) {
        assumeTrue(transport != Transport.SERIAL || PseudoTerminal.isAvailable(), "needs pseudo-terminals");
        byte[] sent = new byte[1024];
        IntStream.range(0, sent.length).forEach(i -> sent[i] = (byte) i);
        ByteArrayOutputStream atFlight = new ByteArrayOutputStream();
        ByteArrayOutputStream atDevice = new ByteArrayOutputStream();
        try (Links links = new Links()) {
            Links.Pair pair = links.pair(
                    transport,
                    (bytes, nanos) -> atFlight.writeBytes(bytes),
                    (bytes, nanos) -> atDevice.writeBytes(bytes));
            pair.flightEnd().send(sent);
            pair.deviceEnd().send(sent);
            links.inbox()
                    .workUntil(
                            () -> atFlight.size() + atDevice.size() >= 2 * sent.length,
                            System.nanoTime() + PATIENCE_NANOS);
        }
        assertThat(atFlight.toByteArray()).isEqualTo(sent);
        assertThat(atDevice.toByteArray()).isEqualTo(sent);
    }

    @Test
    void lockStepAsksAgainUntilAnsweredOrOutOfPatience() {
        AtomicInteger asked = new AtomicInteger();
        assertThat(LockStep.exchange(new Inbox(), asked::incrementAndGet, () -> asked.get() == 4, 1000, PATIENCE_NANOS))
                .isTrue();
        assertThat(LockStep.exchange(new Inbox(), asked::incrementAndGet, () -> false, 1000, 5_000_000))
                .isFalse();
    }
}
