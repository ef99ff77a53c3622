package org.hiprig.cli.internal;

import java.util.Iterator;
import org.hiprig.hipparcos.internal.patch.ShippedPatches;
import org.hiprig.scenario.internal.ShippedScenarios;
import picocli.AutoComplete;
import picocli.CommandLine.Command;

/** {@code hiprig completion}. */
@Command(name = "completion", description = "Prints the completion script for bash and zsh.")
final class CompletionCommand extends Subcommand {
    @Override
    public Integer call() {
        out().append(AutoComplete.bash("hiprig", Main.commandLine())).flush();
        return 0;
    }

    /** What a shell offers for a scenario. */
    static final class Scenarios implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return ShippedScenarios.NAMES.iterator();
        }
    }

    /** And for a patch. */
    static final class Patches implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return ShippedPatches.NAMES.iterator();
        }
    }
}
