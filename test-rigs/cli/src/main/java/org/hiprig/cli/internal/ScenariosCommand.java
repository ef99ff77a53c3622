package org.hiprig.cli.internal;

import java.util.Locale;
import org.hiprig.input.internal.Place;
import org.hiprig.scenario.internal.RunKeys;
import org.hiprig.scenario.internal.ScenarioBuilder;
import org.hiprig.scenario.internal.ShippedScenarios;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code hiprig scenarios}. */
@Command(name = "scenarios", description = "Lists the shipped scenarios, or prints one to edit.")
final class ScenariosCommand extends Subcommand {
    @Parameters(arity = "0..1", paramLabel = "NAME", description = "The scenario to print.")
    @Nullable
    String name;

    @Override
    public Integer call() {
        if (name != null) {
            ShippedScenarios.text(name, Place.of("NAME")).lines().forEach(out()::println);
            return 0;
        }
        for (String shipped : ShippedScenarios.NAMES) {
            out().printf(
                            Locale.ROOT,
                            "%-20s %s%n",
                            shipped,
                            ScenarioBuilder.load(shipped).build().get(RunKeys.DESCRIPTION));
        }
        return 0;
    }
}
