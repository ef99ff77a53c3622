package org.hiprig.hosts.internal;

import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.hiprig.obsw.internal.CycleOutputs;
import org.hiprig.obsw.internal.EarlierRevisionMode;
import org.hiprig.obsw.internal.FlightSoftware;
import org.hiprig.obsw.internal.SensorInputs;
import org.hiprig.obsw.internal.dictionary.Parameter;
import org.hiprig.obsw.internal.executive.Executive;
import org.hiprig.obsw.internal.packets.Packets;

/** The Java flight software of this project, with the linker that lets it run patches. */
public final class BuiltInSoftware
        implements FlightSoftware,
                FlightSoftware.OpenLoop,
                EarlierRevisionMode,
                FlightSoftware.ReadableParameters,
                FlightSoftware.PatchLinking,
                FlightSoftware.Coverage {
    public static final Factory FACTORY = new BuiltInFactory();

    private CodeLinker linker = new CodeLinker(code -> Trust.NONE, failure -> {});
    private final Executive executive = new Executive(code -> linker.link(code));

    private record BuiltInFactory() implements Factory {
        @Override
        public Identity identity() {
            return new Identity("the built-in flight software", BuiltInDigest.SHA256);
        }

        @Override
        public FlightSoftware start() {
            return new BuiltInSoftware();
        }
    }

    private BuiltInSoftware() {}

    @Override
    public void step(SensorInputs sensors, Packets uplink, CycleOutputs out) {
        executive.step(sensors, uplink, out);
    }

    @Override
    public void assumeFired(int xRtc, int yRtc, int zRtc) {
        executive.assumeFired(xRtc, yRtc, zRtc);
    }

    @Override
    public double parameter(Parameter parameter) {
        return executive.parameter(parameter);
    }

    @Override
    public void allowCode(Function<byte[], Trust> trust, Consumer<String> failures) {
        linker = new CodeLinker(trust, failures);
    }

    @Override
    public long mostSteps() {
        return linker.mostSteps();
    }

    @Override
    public long allocations() {
        return linker.allocations();
    }

    @Override
    public void keepToFirstRevision() {
        executive.keepToFirstRevision();
    }

    @Override
    public void forgetUnseenRestarts() {
        executive.forgetUnseenRestarts();
    }

    @Override
    public void measureCoverage() {
        linker.measureCoverage();
    }

    @Override
    public Map<Long, boolean[]> takeCoverage() {
        return linker.takeCoverage();
    }
}
