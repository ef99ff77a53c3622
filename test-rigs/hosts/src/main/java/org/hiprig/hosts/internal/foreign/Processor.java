package org.hiprig.hosts.internal.foreign;

import java.nio.ByteBuffer;
import java.util.Map;
import java.util.Optional;
import org.hiprig.obsw.internal.Supervised;

/** Where flight software runs: it takes the request of each cycle, and gives the answer. */
interface Processor extends AutoCloseable {
    /** The request is the start of an array. The answer is valid until the next call. */
    ByteBuffer exchange(long cycle, byte[] request, int length) throws SoftwareFailure;

    default Optional<Supervised.Usage> usage() {
        return Optional.empty();
    }

    /** By function, the arcs that the code has taken; empty if it has no counters. */
    default Map<Long, boolean[]> coverage() {
        return Map.of();
    }

    @Override
    void close();

    /** Refuses an answer's length that no answer can have. */
    static int checked(int answerBytes) throws SoftwareFailure {
        if (answerBytes < Contract.ANSWER_HEAD_BYTES || answerBytes > Contract.MAX_ANSWER_BYTES) {
            throw new SoftwareFailure("its answer has " + Integer.toUnsignedString(answerBytes)
                    + " bytes, and must have from " + Contract.ANSWER_HEAD_BYTES + " to " + Contract.MAX_ANSWER_BYTES);
        }
        return answerBytes;
    }
}
