package org.hiprig.hosts.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import org.hiprig.vehicle.internal.software.SoftwareFailure;
import org.junit.jupiter.api.Test;

class ContractFramesTest {
    private static byte[] answer(long cycle) {
        return ContractFrames.frame(Contract.FRAME_ANSWER, cycle, "0123456789".getBytes(StandardCharsets.US_ASCII), 10);
    }

    @Test
    void anAnswerIsFoundByteByByteAfterNoiseAndAStaleOne() throws SoftwareFailure {
        ContractFrames frames = new ContractFrames();
        frames.await(7);
        frames.take(new byte[] {0x1A, 1, 2});
        frames.take(answer(6));
        for (byte next : answer(7)) {
            assertThat(frames.isAnswered()).isFalse();
            frames.take(new byte[] {next});
        }
        assertThat(StandardCharsets.US_ASCII.decode(frames.answer()).toString()).isEqualTo("0123456789");
    }

    @Test
    void noFlippedBitGetsThrough() {
        for (int bit = 0; bit < Byte.SIZE * answer(7).length; bit++) {
            byte[] damaged = answer(7);
            damaged[bit / 8] ^= (byte) (1 << bit % 8);
            ContractFrames frames = new ContractFrames();
            frames.await(7);
            frames.take(damaged);
            assertThat(frames.isAnswered()).as("bit %d", bit).isFalse();
        }
    }
}
