package org.hiprig.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hiprig.campaign.internal.ShellQuoting;
import org.hiprig.hipparcos.internal.patch.PatchFile;
import org.hiprig.hipparcos.internal.patch.PatchTemplate;
import org.hiprig.hipparcos.internal.patch.ShippedPatches;
import org.hiprig.hipparcos.internal.patch.code.Slot;
import org.hiprig.input.internal.Node;
import org.hiprig.input.internal.Place;
import org.hiprig.input.internal.Words;
import org.hiprig.validation.internal.suite.Suite;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code hiprig patch}. */
@Command(
        name = "patch",
        description = "Writes, proves and packs patches of the flight software.",
        synopsisSubcommandLabel = "COMMAND",
        subcommands = {PatchCommand.Start.class, ValidateCommand.class, PackCommand.class, PatchCommand.Show.class})
final class PatchCommand {
    private PatchCommand() {}

    /** {@code hiprig patch new}. */
    @Command(name = "new", sortOptions = false, description = "Writes a working patch to start from.")
    static final class Start extends Subcommand {
        @Parameters(paramLabel = "NAME", arity = "0..1", description = "A folder, or a .yaml file. Default: my-patch.")
        Path target = Path.of("my-patch");

        @Option(
                names = "--code",
                paramLabel = "estimator|controller|none",
                description = "The slot to write code for. Default: estimator.")
        String code = "estimator";

        @Override
        public Integer call() throws IOException {
            int choice = Words.choose(code, List.of("estimator", "controller", "none"), "slot", Place.of("--code"));
            Map<Path, String> files = PatchTemplate.files(
                    target, Arrays.stream(Slot.values()).skip(choice).limit(1).toList());
            for (Path file : files.keySet()) {
                if (Files.exists(file)) {
                    throw Place.of(file)
                            .error("the file exists", "Give the new patch another name, or a folder of its own");
                }
            }
            for (Map.Entry<Path, String> file : files.entrySet()) {
                Files.createDirectories(file.getKey().toAbsolutePath().resolveSibling(""));
                Files.writeString(file.getKey(), file.getValue());
                out().println(file.getKey());
            }
            err().println("Next: "
                    + ShellQuoting.line(List.of(
                            "hiprig",
                            "patch",
                            "validate",
                            files.keySet().iterator().next().toString(),
                            "--quick")));
            return 0;
        }
    }

    /** What the commands that take a patch share. */
    abstract static class OfPatch extends Subcommand {
        @Parameters(
                paramLabel = "PATCH",
                completionCandidates = CompletionCommand.Patches.class,
                description = "A shipped name or a file. Its code runs with your own rights.")
        String patch = "";
    }

    /** {@code hiprig patch list}. */
    @Command(name = "list", description = "Lists the shipped patches and suites, or prints one.")
    static final class Show extends Subcommand {
        @Parameters(paramLabel = "NAME", arity = "0..1", description = "The one to print.")
        @Nullable
        String name;

        @Override
        public Integer call() {
            if (name == null) {
                ShippedPatches.NAMES.forEach(name -> out().printf(
                                "%-22s%s%n",
                                name,
                                PatchFile.read(Node.of(name, Place.of(name)), name)
                                        .description()));
                out().println("Suites: " + String.join(", ", Suite.NAMES));
                return 0;
            }
            List<String> names = Stream.concat(ShippedPatches.NAMES.stream(), Suite.NAMES.stream())
                    .toList();
            String known = names.get(Words.choose(name, names, "patch or suite", Place.of("NAME")));
            out().print(Suite.NAMES.contains(known) ? Suite.text(known) : ShippedPatches.text(known + ".yaml"));
            out().flush();
            return 0;
        }
    }
}
