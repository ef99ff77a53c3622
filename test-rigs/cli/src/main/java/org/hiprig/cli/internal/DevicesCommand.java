package org.hiprig.cli.internal;

import java.util.DoubleSummaryStatistics;
import org.hiprig.input.internal.Words;
import org.hiprig.loop.internal.setup.Schedule;
import org.hiprig.loop.internal.wiring.World;
import org.hiprig.results.internal.page.KeyFigure;
import org.hiprig.scenario.internal.OutputKeys;
import org.hiprig.scenario.internal.RunKeys;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.scenario.internal.SkyKeys;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code hiprig devices}. */
@Command(
        name = "devices",
        sortOptions = false,
        description =
                "Serves a scenario's spacecraft, sensors and thrusters to flight software elsewhere. It first prints the link to use.")
final class DevicesCommand extends Subcommand {
    @Mixin
    ScenarioOptions options = new ScenarioOptions();

    @Mixin
    ServeOptions serving = new ServeOptions();

    @Override
    public Integer call() {
        Scenario scenario = options.load().build();
        if (!scenario.resumptions().isEmpty()) {
            throw scenario.node(OutputKeys.RESUME)
                    .place()
                    .error("a checkpoint needs hiprig's own flight software", "Go on from it with 'hiprig run'");
        }
        World world = new World(scenario, new Schedule(scenario), event -> err().println(event.line()));
        DoubleSummaryStatistics pointing = new DoubleSummaryStatistics();
        serving.serve(
                world,
                scenario.cycles(),
                scenario.get(RunKeys.SEED),
                () -> pointing.accept(world.errorAnglesArcsec(scenario.get(SkyKeys.OMEGA0_DEG))
                        .largest()),
                out());
        out().println(new KeyFigure(
                        "Largest pointing error", Words.rounded(Math.max(0, pointing.getMax()) / 60, 3), "arcmin")
                .line());
        return 0;
    }
}
