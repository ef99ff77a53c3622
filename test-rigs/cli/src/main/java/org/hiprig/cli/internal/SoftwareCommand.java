package org.hiprig.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.hiprig.campaign.internal.ShellQuoting;
import org.hiprig.hipparcos.internal.software.ExampleProject;
import org.hiprig.hipparcos.internal.software.HeaderWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code hiprig software}. */
@Command(
        name = "software",
        description = "Starts flight software of your own, in C.",
        synopsisSubcommandLabel = "COMMAND",
        subcommands = {SoftwareCommand.Start.class, SoftwareCommand.Header.class})
final class SoftwareCommand {
    private SoftwareCommand() {}

    /** {@code hiprig software new}. */
    @Command(name = "new", description = "Writes a working C project to start from.")
    static final class Start extends Subcommand {
        @Parameters(paramLabel = "DIR", description = "The project's folder.")
        Path folder = Path.of("");

        @Override
        public Integer call() throws IOException {
            ExampleProject.write(folder).forEach(out()::println);
            err().println("Next: " + ShellQuoting.line(List.of("make", "-C", folder.toString())) + " && "
                    + ShellQuoting.line(List.of(
                            "hiprig",
                            "run",
                            "three-gyro-apogee",
                            "--software",
                            folder.resolve("flight.wasm").toString())));
            return 0;
        }
    }

    /** {@code hiprig software header}. */
    @Command(name = "header", description = "Prints hiprig.h, the contract with flight software.")
    static final class Header extends Subcommand {
        @Override
        public Integer call() {
            out().print(HeaderWriter.header());
            out().flush();
            return 0;
        }
    }
}
