package org.hiprig.hosts.internal.foreign;

import java.util.List;
import java.util.function.Supplier;
import org.hiprig.bridge.internal.LinkAddress;
import org.hiprig.obsw.internal.FlightSoftware;
import org.hiprig.scenario.internal.RunKeys;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.scenario.internal.SkyKeys;
import org.hiprig.scenario.internal.SoftwareChoice;

/** Powers up flight software that is not Java. It is made where it flies, from the scenario there, and is never serialised. */
public final class ForeignFactory implements FlightSoftware.Factory {
    private static final long serialVersionUID = 1;
    private static final double WASM_TIMEOUT_S = 1;
    private static final double TIMEOUT_S = 5;

    private final transient FlightSoftware.Identity identity;
    private final transient Supplier<Processor> processors;
    private final double omega0Deg;

    private ForeignFactory(String name, String sha256, Scenario scenario, Supplier<Processor> processors) {
        identity = new FlightSoftware.Identity(name, sha256);
        this.processors = processors;
        omega0Deg = scenario.get(SkyKeys.OMEGA0_DEG);
    }

    /** An image that cannot run is refused here. */
    public static ForeignFactory of(SoftwareChoice.Image image, Scenario scenario) {
        if (image.isWasm()) {
            WasmBuild build = WasmBuild.of(image);
            return new ForeignFactory(
                    image.name(),
                    image.sha256(),
                    scenario,
                    () -> new WasmProcessor(
                            build, scenario.find(RunKeys.SOFTWARE_TIMEOUT_S).orElse(WASM_TIMEOUT_S)));
        }
        ElfImage elf = new ElfImage(image);
        return new ForeignFactory(
                image.name(), image.sha256(), scenario, () -> new Leon3Processor(elf, timeoutS(scenario)));
    }

    public static ForeignFactory of(LinkAddress link, Scenario scenario) {
        return new ForeignFactory(link.toString(), "", scenario, () -> new LinkProcessor(link, timeoutS(scenario)));
    }

    public static ForeignFactory ofProgram(List<String> command, FlightSoftware.Identity identity, Scenario scenario) {
        return new ForeignFactory(
                identity.name(), identity.sha256(), scenario, () -> new ProgramProcessor(command, timeoutS(scenario)));
    }

    private static double timeoutS(Scenario scenario) {
        return scenario.find(RunKeys.SOFTWARE_TIMEOUT_S).orElse(TIMEOUT_S);
    }

    @Override
    public FlightSoftware.Identity identity() {
        return identity;
    }

    @Override
    public FlightSoftware start() {
        return new ForeignSoftware(processors.get(), omega0Deg);
    }
}
