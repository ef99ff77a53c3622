package org.hiprig.cli.internal;

import org.hiprig.console.internal.groundsystem.Xtce;
import org.hiprig.scenario.internal.ScenarioBuilder;
import picocli.CommandLine.Command;

/** {@code hiprig xtce}. */
@Command(name = "xtce", description = "Prints the telemetry and telecommand dictionary as XTCE.")
final class XtceCommand extends Subcommand {
    @Override
    public Integer call() {
        out().print(Xtce.text(ScenarioBuilder.ofDefaults("xtce").build()));
        out().flush();
        return 0;
    }
}
