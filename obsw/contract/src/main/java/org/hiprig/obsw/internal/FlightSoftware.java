package org.hiprig.obsw.internal;

import java.io.Serializable;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.hiprig.obsw.internal.dictionary.Parameter;
import org.hiprig.obsw.internal.packets.Packets;

/**
 * Attitude software as the bench flies it: samples and telecommands in, on-times and telemetry out. Its inputs alone must
 * determine its outputs. One instance serves one run, on one thread. It may also implement the capabilities declared here.
 */
public interface FlightSoftware extends AutoCloseable {
    /** Runs the next cycle. The telemetry that it puts out must end with a housekeeping packet. */
    void step(SensorInputs sensors, Packets uplink, CycleOutputs out);

    @Override
    default void close() {}

    /** Tells one build of flight software from any other. */
    record Identity(String name, String sha256) implements Serializable {}

    /** Powers up a fresh instance for each run, on any thread or machine. */
    interface Factory extends Serializable {
        Identity identity();

        FlightSoftware start();
    }

    /** The capability to go on in open loop, where the spacecraft does not follow its commands. */
    interface OpenLoop {
        /** Tells the filters what was really fired in the cycle just run. */
        void assumeFired(int xRtc, int yRtc, int zRtc);
    }

    /** The capability to show a parameter as it stands, which telemetry does not carry. */
    interface ReadableParameters {
        double parameter(Parameter parameter);
    }

    /** The capability to link the code of a patch, and to measure what that code does. */
    interface PatchLinking {
        /** Until this is called, no code is linked. {@code failures} is told what linked code threw, and where. */
        void allowCode(Function<byte[], Trust> trust, Consumer<String> failures);

        /** The most calls and turns of loops in one call of the code; negative if none has run. */
        long mostSteps();

        long allocations();
    }

    /** The capability to note which parts of a patch's code, or of the software itself, have run. */
    interface Coverage {
        /** Has the code that is linked from now on note which of its parts run. */
        void measureCoverage();

        /** By the number of each class or function, the probes that the code has passed. Those of an earlier call may be left out. */
        Map<Long, boolean[]> takeCoverage();
    }

    /** How far a patch's code may be trusted, since it runs with the user's rights. */
    enum Trust {
        /** The user named it. */
        FULL,
        /** It runs only if it keeps to the static rules for flight code. */
        IF_IT_KEEPS_THE_RULES,
        NONE
    }
}
