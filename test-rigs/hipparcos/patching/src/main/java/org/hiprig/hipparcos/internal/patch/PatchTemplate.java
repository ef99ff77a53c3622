package org.hiprig.hipparcos.internal.patch;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hiprig.hipparcos.internal.patch.code.Slot;
import org.hiprig.obsw.internal.contract.Field;

/** Writes a working patch to start from. */
public final class PatchTemplate {
    private PatchTemplate() {}

    /** The files and their texts, the patch's own first. {@code target} is a YAML file, or else a folder. */
    public static Map<Path, String> files(Path target, List<Slot> slots) {
        boolean isFile = String.valueOf(target.getFileName()).matches("(?i).*\\.ya?ml");
        Path yaml = isFile ? target : target.resolve(PatchFile.IN_FOLDER);
        Map<Path, String> files = new LinkedHashMap<>(
                Map.of(yaml, ShippedPatches.text("templates/patch.yaml") + (slots.isEmpty() ? "" : "code:\n")));
        for (Slot slot : slots) {
            String source = slot == Slot.ESTIMATOR ? "MyEstimator.java" : "MyController.java";
            files.merge(yaml, "  " + Field.label(slot) + ": " + source + "\n", String::concat);
            files.put(yaml.resolveSibling(source), ShippedPatches.text("templates/" + source));
        }
        return files;
    }
}
