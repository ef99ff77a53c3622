package org.hiprig.cli.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hiprig.bridge.internal.Pace;
import org.hiprig.console.internal.Console;
import org.hiprig.console.internal.groundsystem.GroundPort;
import org.hiprig.input.internal.Node;
import org.hiprig.input.internal.Place;
import org.hiprig.loop.internal.Operator;
import org.hiprig.output.internal.files.RunFolder;
import org.hiprig.results.internal.FiledRun;
import org.hiprig.results.internal.Flights;
import org.hiprig.results.internal.Summary;
import org.hiprig.results.internal.score.RunResult;
import org.hiprig.scenario.internal.OutputKeys;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.scenario.internal.ScenarioBuilder;
import org.hiprig.vehicle.internal.flight.RunObserver;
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
    SoftwareOptions software = new SoftwareOptions();

    @Mixin
    PatchOptions patching = new PatchOptions();

    @Mixin
    OutputOptions output = new OutputOptions();

    @Option(
            names = "--link",
            paramLabel = "direct|udp|serial",
            description = "What carries the emulated devices' frames; or the link that 'hiprig devices' printed.")
    @Nullable
    String link;

    @Option(
            names = "--pace",
            paramLabel = "fast|realtime|10x",
            description = "Default: fast; realtime with a real sensor, a console or a ground system.")
    @Nullable
    String pace;

    @Option(names = "--summary-only", description = "Write summary.json alone.")
    boolean summaryOnly;

    @Option(names = "--strict", description = "Fail if anything that was asked for did not happen.")
    boolean strict;

    @Option(
            names = "--checkpoint",
            paramLabel = "TIME",
            description = "Saves a checkpoint, such as at perigee-10m. Run that file to go on from it.")
    List<String> checkpoints = new ArrayList<>();

    @Mixin
    LiveOptions live = new LiveOptions();

    @Override
    public Integer call() {
        ScenarioBuilder builder = software.appliedTo(options.load()).patches(patching.patches);
        if (!checkpoints.isEmpty()) {
            Place place = Place.of("--checkpoint");
            builder.set(
                    OutputKeys.CHECKPOINTS.path(),
                    Node.of(
                            checkpoints.stream()
                                    .map(time -> Node.of(time, place))
                                    .toList(),
                            place));
        }
        Scenario scenario = (link == null ? builder : builder.link(Node.of(link, Place.of("--link")))).build();
        Pace chosen = pace(scenario);
        RunFolder folder = output.runFolder(scenario.name());
        boolean watched =
                chosen.isPaced() || scenario.kind().connections(scenario).real();
        Operator operator = live.operator(scenario, chosen);
        Flights flights = new Flights(software.hosts());
        try (FiledRun run = new FiledRun(flights, scenario, operator, folder);
                CtrlC ignored = new CtrlC(operator::stop);
                Console console = live.openConsole(scenario, operator, run.loop(), out());
                GroundPort ground = live.openGroundPort(operator, run.loop(), out())) {
            RunResult result;
            try (Progress progress =
                    new Progress("cycles", scenario.cycles()).warningsTo(err(), scenario.period(), watched)) {
                result = run.fly(
                        summaryOnly,
                        strict,
                        Stream.<@Nullable RunObserver>of(progress, console, ground)
                                .flatMap(Stream::ofNullable)
                                .toList());
            }
            if (console != null) {
                console.ended(result.verdict() + ". The run's files are in " + folder.path());
            }
            Summary.lines(result).forEach(out()::println);
            scenario.checkpointCycles().stream()
                    .sorted()
                    .filter(cycle -> cycle <= result.cycles())
                    .forEach(cycle -> out().println(folder.path().resolve(FiledRun.checkpointName(cycle))));
            out().println(folder.path().resolve(summaryOnly ? RunFolder.SUMMARY : RunFolder.REPORT));
            return result.passed() ? 0 : Main.CHECK_FAILED;
        }
    }

    private Pace pace(Scenario scenario) {
        boolean needed = scenario.kind().connections(scenario).needsPacing();
        Pace chosen = pace != null
                ? Pace.parse(pace, Place.of("--pace"))
                : needed || live.isLive() ? Pace.REAL_TIME : Pace.FAST;
        if (needed && !chosen.isPaced()) {
            throw Place.of("--pace")
                    .error(
                            "a real sensor sends by its own clock",
                            "Use --pace realtime, or give a capture as file:PATH");
        }
        return chosen;
    }
}
