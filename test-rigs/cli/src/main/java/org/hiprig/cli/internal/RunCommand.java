package org.hiprig.cli.internal;

import org.hiprig.bench.internal.output.FiledRun;
import org.hiprig.bench.internal.output.RunFolder;
import org.hiprig.bench.internal.output.Summary;
import org.hiprig.bench.internal.run.RunResult;
import org.hiprig.bench.internal.scenario.Node;
import org.hiprig.bench.internal.scenario.Scenario;
import org.hiprig.bench.internal.scenario.ScenarioBuilder;
import org.hiprig.drivers.internal.Device;
import org.hiprig.input.internal.Place;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code hiprig run}. */
@Command(
        name = "run",
        sortOptions = false,
        description = "Flies a scenario in closed loop, and writes its report and data.")
final class RunCommand extends Subcommand {
    @Mixin
    ScenarioOptions options = new ScenarioOptions();

    @Mixin
    OutputOptions output = new OutputOptions();

    @Option(
            names = "--link",
            paramLabel = "direct|udp|serial",
            description = "What carries the emulated devices' frames.")
    @Nullable
    String link;

    @Option(names = "--summary-only", description = "Write summary.json alone.")
    boolean summaryOnly;

    @Override
    public Integer call() {
        ScenarioBuilder builder = options.load();
        if (link != null) {
            for (Device device : Device.values()) {
                builder.set("devices." + device.key() + ".link", Node.of(link, Place.of("--link")));
            }
        }
        Scenario scenario = builder.build();
        RunFolder folder = output.folder(scenario.name());
        RunResult result;
        try (Progress progress = new Progress("cycles", scenario.cycles())) {
            result = FiledRun.fly(scenario, folder, summaryOnly, progress);
        }
        Summary.lines(result).forEach(out()::println);
        out().println(folder.path().resolve(summaryOnly ? RunFolder.SUMMARY : RunFolder.REPORT));
        return result.passed() ? 0 : Main.CHECK_FAILED;
    }
}
