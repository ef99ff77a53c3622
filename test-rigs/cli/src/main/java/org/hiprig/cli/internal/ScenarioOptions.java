package org.hiprig.cli.internal;

import java.util.ArrayList;
import java.util.List;
import org.hiprig.input.internal.Node;
import org.hiprig.input.internal.Place;
import org.hiprig.scenario.internal.RunKeys;
import org.hiprig.scenario.internal.ScenarioBuilder;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A scenario and the options that change it. */
final class ScenarioOptions {
    @Parameters(
            index = "0",
            paramLabel = "SCENARIO",
            completionCandidates = CompletionCommand.Scenarios.class,
            description = "A shipped name (see 'hiprig scenarios') or a YAML file.")
    String scenario = "";

    @Option(names = "--seed", paramLabel = "N", description = "Fixes every random draw.")
    @Nullable
    String seed;

    @Option(names = "--duration", paramLabel = "TIME", description = "Such as 600s, 1h30m, '2 orbits' or '900 cycles'.")
    @Nullable
    String duration;

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "Sets a key of the scenario, such as onboard.estimator=two-gyro.")
    List<String> settings = new ArrayList<>();

    ScenarioBuilder load() {
        ScenarioBuilder builder = ScenarioBuilder.load(scenario);
        settings.forEach(builder::set);
        if (seed != null) {
            builder.set(RunKeys.SEED.path(), Node.of(seed, Place.of("--seed")));
        }
        if (duration != null) {
            builder.set(RunKeys.DURATION.path(), Node.of(duration, Place.of("--duration")));
        }
        return builder;
    }
}
