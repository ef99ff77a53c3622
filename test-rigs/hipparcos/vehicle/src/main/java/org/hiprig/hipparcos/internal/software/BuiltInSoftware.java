package org.hiprig.hipparcos.internal.software;

import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.hiprig.hipparcos.internal.patch.linking.CodeLinker;
import org.hiprig.obsw.internal.contract.FlightSoftware;
import org.hiprig.obsw.internal.contract.Packets;
import org.hiprig.obsw.internal.hipparcos.CycleOutputs;
import org.hiprig.obsw.internal.hipparcos.HipparcosSoftware;
import org.hiprig.obsw.internal.hipparcos.SensorInputs;
import org.hiprig.obsw.internal.hipparcos.dictionary.Parameter;
import org.hiprig.obsw.internal.hipparcos.executive.Executive;
import org.hiprig.obsw.internal.hipparcos.patching.PatchRules;

/** The Java flight software of this project, with the linker that lets it run patches. */
public final class BuiltInSoftware
        implements HipparcosSoftware,
                HipparcosSoftware.OpenLoop,
                HipparcosSoftware.ReadableParameters,
                HipparcosSoftware.PatchLinking,
                FlightSoftware.Coverage {
    public static final Factory FACTORY = following(PatchRules::new);

    private CodeLinker linker = new CodeLinker(code -> Trust.NONE, failure -> {});
    private final Executive executive;

    private BuiltInSoftware(PatchRules rules) {
        executive = new Executive(code -> linker.link(code), rules);
    }

    /** Powers it up with fresh rules for each run. */
    public static Factory following(Supplier<PatchRules> rules) {
        return new Factory(
                () -> new Identity("the built-in flight software", BuiltInDigest.SHA256),
                () -> new BuiltInSoftware(rules.get()));
    }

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
    public void measureCoverage() {
        linker.measureCoverage();
    }

    @Override
    public Map<Long, boolean[]> takeCoverage() {
        return linker.takeCoverage();
    }
}
