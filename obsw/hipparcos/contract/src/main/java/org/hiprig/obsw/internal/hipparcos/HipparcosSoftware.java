package org.hiprig.obsw.internal.hipparcos;

import java.util.function.Consumer;
import java.util.function.Function;
import org.hiprig.obsw.internal.contract.FlightSoftware;
import org.hiprig.obsw.internal.contract.Packets;
import org.hiprig.obsw.internal.hipparcos.dictionary.Parameter;

/** Flight software for Hipparcos: samples and telecommands in, on-times and telemetry out. It may also implement the capabilities declared here. */
public interface HipparcosSoftware extends FlightSoftware {
    /** Runs the next cycle. The telemetry that it puts out must end with a housekeeping packet. */
    void step(SensorInputs sensors, Packets uplink, CycleOutputs out);

    /** The capability to go on in open loop, where the spacecraft does not follow its commands. */
    interface OpenLoop {
        /** Tells the filters what was really fired in the cycle just run. */
        void assumeFired(int xRtc, int yRtc, int zRtc);
    }

    /** The capability to show a parameter as it stands, which telemetry does not carry. */
    interface ReadableParameters {
        double parameter(Parameter parameter);
    }

    /** The capability to link the code of a patch. */
    interface PatchLinking extends PatchCounts {
        /** Until this is called, no code is linked. {@code failures} is told what linked code threw, and where. */
        void allowCode(Function<byte[], Trust> trust, Consumer<String> failures);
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
