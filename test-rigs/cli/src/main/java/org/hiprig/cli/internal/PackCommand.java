package org.hiprig.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hiprig.hipparcos.internal.patch.Binding;
import org.hiprig.hipparcos.internal.patch.PackedPatch;
import org.hiprig.hipparcos.internal.patch.Patch;
import org.hiprig.hipparcos.internal.patch.PatchFile;
import org.hiprig.hipparcos.internal.patchvalidation.StaticStage;
import org.hiprig.hipparcos.internal.software.BuiltInSoftware;
import org.hiprig.input.internal.Node;
import org.hiprig.input.internal.Place;
import org.hiprig.input.internal.Words;
import org.hiprig.validation.internal.Stage;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code hiprig patch pack}. */
@Command(
        name = "pack",
        sortOptions = false,
        description =
                "Writes the telecommands that load, verify and activate a patch. Exits 1 if it fails the static stage, or if the verdict does not vouch for it.")
final class PackCommand extends PatchCommand.OfPatch {
    @Option(
            names = "--verdict",
            paramLabel = "DIR",
            description =
                    "Bind the file to the passing verdict in this folder. Without it the file says 'not validated'.")
    @Nullable
    Path verdict;

    @Option(
            names = "--baseline",
            paramLabel = "PATCH",
            completionCandidates = CompletionCommand.Patches.class,
            description = "A patch that is on board, the lowest first, as the verdict names them.")
    List<String> baseline = new ArrayList<>();

    @Option(names = "--out", paramLabel = "FILE", description = "Default: the patch's name, with .tc.")
    @Nullable
    Path file;

    @Option(names = "--force", description = "Replace that file.")
    boolean force;

    @Option(names = "--monitor", description = "Activate it as monitor only.")
    boolean monitor;

    @Override
    public Integer call() throws IOException {
        Patch read = PatchFile.read(Node.of(patch, Place.of("PATCH")), "the patch");
        Path target = file == null ? Path.of(Words.fileStem(read.name()) + PackedPatch.ENDING) : file;
        OutputOptions.requireNew(target, force);
        StoredVerdict stored = verdict == null ? null : StoredVerdict.read(verdict);
        Optional<String> refusal = stored == null ? staticFault(read) : objection(stored, read);
        if (refusal.isPresent()) {
            out().println(refusal.get());
            return Main.CHECK_FAILED;
        }
        Binding binding = stored == null ? null : stored.binding();
        Files.writeString(target, PackedPatch.text(read, monitor, binding));
        out().println(
                        binding == null
                                ? "The patch is " + Binding.NONE
                                        + ". To bind the file to a pass, name the folder of 'hiprig patch validate' with --verdict."
                                : "Bound to the verdict: " + Words.oneLine(binding.verdict()));
        out().println(read.uplink(monitor).size() + " telecommands; patch_sha256 " + read.sha256());
        out().println(target);
        return 0;
    }

    private Optional<String> staticFault(Patch read) {
        if (!baseline.isEmpty()) {
            throw Place.of("--baseline")
                    .error("there is no verdict to hold it against", "Give --verdict too, or leave it out");
        }
        return Optional.of(StaticStage.of(read))
                .filter(stage -> !stage.passed())
                .map(Stage::text);
    }

    /** A pass includes the static stage, in the spare memory for which the patch is meant. */
    private Optional<String> objection(StoredVerdict stored, Patch read) {
        List<Patch> onBoard = baseline.stream()
                .map(name -> PatchFile.read(Node.of(name, Place.of("--baseline")), "the baseline"))
                .toList();
        return stored.objection(read, onBoard, BuiltInSoftware.FACTORY.identity())
                .map(cause -> "Not packed: " + Words.oneLine(cause));
    }
}
