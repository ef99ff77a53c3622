package org.hiprig.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hiprig.input.internal.Place;
import org.hiprig.input.internal.Words;
import org.hiprig.proof.internal.validation.Stage;
import org.hiprig.proof.internal.validation.StaticStage;
import org.hiprig.scenario.internal.patch.PackedPatch;
import org.hiprig.scenario.internal.patch.Patch;
import org.hiprig.scenario.internal.patch.PatchFile;
import org.hiprig.scenario.internal.text.Node;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code hiprig patch pack}. */
@Command(
        name = "pack",
        sortOptions = false,
        description =
                "Writes the telecommands that load, verify and activate a patch. Exits 1 if it fails the static stage.")
final class PackCommand extends PatchCommand.OfPatch {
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
        Stage stage = StaticStage.of(read);
        if (!stage.passed()) {
            out().println(stage.text());
            return Main.CHECK_FAILED;
        }
        Files.writeString(target, PackedPatch.text(read, monitor));
        out().println(read.uplink(monitor).size() + " telecommands; patch_sha256 " + read.sha256());
        out().println(target);
        return 0;
    }
}
