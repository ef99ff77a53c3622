package org.hiprig.cli.internal;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.hiprig.hipparcos.internal.keys.HipparcosRules;
import org.hiprig.hipparcos.internal.served.ServedRun;
import org.hiprig.output.internal.files.RunFolder;
import org.hiprig.results.internal.Summary;
import org.hiprig.results.internal.score.RunResult;
import org.hiprig.scenario.internal.OutputKeys;
import org.hiprig.scenario.internal.RunKeys;
import org.hiprig.scenario.internal.Scenario;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code hiprig devices}. */
@Command(
        name = "devices",
        sortOptions = false,
        description =
                "Serves a scenario's spacecraft, sensors and thrusters to flight software elsewhere. It first prints the link to use. It writes files only with --out.")
final class DevicesCommand extends Subcommand {
    @Mixin
    ScenarioOptions options = new ScenarioOptions();

    @Mixin
    ServeOptions serving = new ServeOptions();

    @Option(names = "--strict", description = "Fail if a check could not be judged.")
    boolean strict;

    @Mixin
    OutputOptions output = new OutputOptions();

    @Override
    public Integer call() {
        Scenario scenario = options.load().build();
        HipparcosRules.require(scenario.kind(), options.scenario);
        if (!scenario.resumptions().isEmpty()) {
            throw scenario.node(OutputKeys.RESUME)
                    .place()
                    .error("a checkpoint needs hiprig's own flight software", "Go on from it with 'hiprig run'");
        }
        if (!scenario.text(RunKeys.SOFTWARE).isEmpty()) {
            throw scenario.node(RunKeys.SOFTWARE)
                    .place()
                    .error("this command flies no software itself", "Leave the key out, or use 'hiprig run'");
        }
        Optional<RunFolder> folder = Optional.ofNullable(output.out).map(given -> output.runFolder(scenario.name()));
        try (ServedRun run = new ServedRun(scenario, folder, event -> err().println(event.line(scenario.period())))) {
            AtomicBoolean passed = new AtomicBoolean();
            serving.serve(
                    run.world(),
                    scenario.cycles(),
                    scenario.get(RunKeys.SEED),
                    run::cycleEnded,
                    served -> {
                        RunResult result = run.finish(served, strict);
                        Summary.lines(result).stream()
                                .filter(line -> !line.startsWith("  Firings "))
                                .forEach(out()::println);
                        folder.ifPresent(home -> out().println(home.path().resolve(RunFolder.REPORT)));
                        passed.set(result.passed());
                    },
                    out());
            return passed.get() ? 0 : Main.CHECK_FAILED;
        }
    }
}
