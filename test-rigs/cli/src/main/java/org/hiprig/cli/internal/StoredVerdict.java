package org.hiprig.cli.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.hiprig.hipparcos.internal.patch.Binding;
import org.hiprig.hipparcos.internal.patch.Patch;
import org.hiprig.input.internal.Entry;
import org.hiprig.input.internal.Place;
import org.hiprig.input.internal.Words;
import org.hiprig.input.internal.YamlText;
import org.hiprig.obsw.internal.contract.FlightSoftware;
import org.hiprig.output.internal.files.RunFolder;

/** The {@code verdict.json} of a validation, as far as packing needs it. */
record StoredVerdict(boolean passed, boolean provisional, String patchSha256, Binding binding) {

    /** Takes the validation's folder, or the file itself. */
    static StoredVerdict read(Path source) {
        Path file = Files.isRegularFile(source) ? source : source.resolve(RunFolder.VERDICT);
        if (!Files.exists(file)) {
            throw Place.of(source)
                    .error(
                            "there is no " + RunFolder.VERDICT + " in it",
                            "Name the folder that 'hiprig patch validate' wrote");
        }
        Entry keys = new Entry(YamlText.read(file), "a verdict");
        YamlText.checkFormat(keys.required("format"), 1);
        return new StoredVerdict(
                keys.required("passed").flag("passed"),
                keys.flag("provisional"),
                text(keys, "patch_sha256"),
                new Binding(
                        text(keys, "verdict"),
                        text(keys, "baseline_sha256"),
                        new Binding.Named(text(keys, "suite"), text(keys, "suite_sha256")),
                        keys.optional("on_board").map(list -> list.list("on_board")).orElse(List.of()).stream()
                                .map(item -> new Entry(item, "a patch on board"))
                                .map(entry -> new Binding.Named(text(entry, "name"), text(entry, "sha256")))
                                .toList()));
    }

    private static String text(Entry keys, String key) {
        return keys.required(key).text(key);
    }

    /** Why it does not vouch for this patch, on top of those, in that software; empty if it does. */
    Optional<String> objection(Patch patch, List<Patch> onBoard, FlightSoftware.Identity software) {
        if (provisional) {
            return Optional.of("the verdict is provisional. Validate the patch without --quick");
        } else if (!passed) {
            return Optional.of("the verdict is not a pass: " + binding.verdict());
        } else if (!patchSha256.equals(patch.sha256())) {
            return Optional.of("the verdict is for another patch, or another version of it: its patch_sha256 is "
                    + patchSha256 + ", and that of " + Words.quote(patch.name()) + " is " + patch.sha256()
                    + ". Validate the patch as it is now");
        } else if (!binding.softwareSha256().equals(software.sha256())) {
            return Optional.of(
                    "the verdict is for another build of the flight software. Validate the patch with this hiprig");
        } else if (!binding.holdsOn(onBoard)) {
            return Optional.of("the patch " + binding.against(onBoard)
                    + ". Give both commands the same --baseline options, in the same order");
        }
        return Optional.empty();
    }
}
