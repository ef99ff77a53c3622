package org.hiprig.hosts.internal;

import java.util.List;
import java.util.function.Supplier;
import org.hiprig.bridge.internal.LinkAddress;
import org.hiprig.obsw.internal.contract.FlightSoftware;
import org.hiprig.scenario.internal.RunKeys;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.scenario.internal.SoftwareChoice;
import org.hiprig.vehicle.internal.Vehicle;
import org.hiprig.vehicle.internal.software.Processor;

/** Powers up flight software that is not Java, for the vehicle of a scenario. */
public record ForeignFactory(FlightSoftware.Identity identity, Supplier<Processor> processors, Scenario scenario)
        implements FlightSoftware.Factory {
    private static final double WASM_TIMEOUT_S = 1;
    private static final double TIMEOUT_S = 5;

    /** An image that cannot run is refused here. */
    public static ForeignFactory of(SoftwareChoice.Image image, Scenario scenario) {
        FlightSoftware.Identity identity = new FlightSoftware.Identity(image.name(), image.sha256());
        if (image.isWasm()) {
            WasmBuild build = WasmBuild.of(image);
            return new ForeignFactory(
                    identity,
                    () -> new WasmProcessor(
                            build, scenario.find(RunKeys.SOFTWARE_TIMEOUT_S).orElse(WASM_TIMEOUT_S)),
                    scenario);
        }
        ElfImage elf = new ElfImage(image);
        return new ForeignFactory(identity, () -> new Leon3Processor(elf, timeoutS(scenario)), scenario);
    }

    static ForeignFactory of(LinkAddress link, Scenario scenario) {
        return new ForeignFactory(
                new FlightSoftware.Identity(link.toString(), ""),
                () -> new LinkProcessor(link, timeoutS(scenario)),
                scenario);
    }

    static ForeignFactory ofProgram(List<String> command, FlightSoftware.Identity identity, Scenario scenario) {
        return new ForeignFactory(identity, () -> new ProgramProcessor(command, timeoutS(scenario)), scenario);
    }

    private static double timeoutS(Scenario scenario) {
        return scenario.find(RunKeys.SOFTWARE_TIMEOUT_S).orElse(TIMEOUT_S);
    }

    @Override
    public FlightSoftware start() {
        return Vehicle.of(scenario).hosted(processors.get(), scenario);
    }
}
