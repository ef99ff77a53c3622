package org.hiprig.obsw.internal.contract;

import java.io.Serializable;
import java.util.Map;
import java.util.function.Supplier;

/**
 * Flight software that has been powered up for one run, on one thread. Its inputs alone must determine its outputs. Each vehicle
 * extends this with the step of its own software, which may also implement the capabilities declared here.
 */
public interface FlightSoftware extends AutoCloseable {

    @Override
    default void close() {}

    /** Tells one build of flight software from any other. */
    record Identity(String name, String sha256) implements Serializable {}

    /** Powers up a fresh instance for each run, on any thread. Its identity may take time, and so is worked out only when asked for. */
    record Factory(Supplier<Identity> identifier, Supplier<FlightSoftware> starter) {
        public Factory(Identity identity, Supplier<FlightSoftware> starter) {
            this(() -> identity, starter);
        }

        public Identity identity() {
            return identifier.get();
        }

        public FlightSoftware start() {
            return starter.get();
        }
    }

    /** The capability to note which parts of a patch's code, or of the software itself, have run. */
    interface Coverage {
        /** Has the code that is linked from now on note which of its parts run. */
        void measureCoverage();

        /** By the number of each class or function, the probes that the code has passed. Those of an earlier call may be left out. */
        Map<Long, boolean[]> takeCoverage();
    }

    /** The capability to count what the code of patches does. */
    interface PatchCounts {
        /** The most calls and turns of loops in one call of the code; negative if none has run. */
        long mostSteps();

        long allocations();
    }
}
