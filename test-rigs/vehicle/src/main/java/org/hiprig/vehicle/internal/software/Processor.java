package org.hiprig.vehicle.internal.software;

import java.nio.ByteBuffer;
import java.util.Map;
import java.util.Optional;
import org.hiprig.obsw.internal.contract.Supervised;

/** Where flight software runs: it takes the request of each cycle, and gives the answer. */
public interface Processor extends AutoCloseable {
    /** The request is the start of an array. The answer is valid until the next call. */
    ByteBuffer exchange(long cycle, byte[] request, int length) throws SoftwareFailure;

    /** What the software has taken of a target that counts it. */
    default Optional<Supervised.Usage> usage() {
        return Optional.empty();
    }

    /** By function, the arcs that the code has taken; empty if it has no counters. */
    default Map<Long, boolean[]> coverage() {
        return Map.of();
    }

    @Override
    default void close() {}
}
