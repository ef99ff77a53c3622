package org.hiprig.cli.internal;

import org.hiprig.cli.internal.mission.Xtce;
import picocli.CommandLine.Command;

/** {@code hiprig xtce}. */
@Command(name = "xtce", description = "Prints the telemetry and telecommand dictionary as XTCE.")
final class XtceCommand extends Subcommand {
    @Override
    public Integer call() {
        out().print(Xtce.text());
        out().flush();
        return 0;
    }
}
