package org.hiprig.hipparcos.internal.patchvalidation;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.hiprig.gains.internal.GainFile;
import org.hiprig.gains.internal.GainTable;
import org.hiprig.hipparcos.internal.patch.PackedPatch;
import org.hiprig.hipparcos.internal.patch.Patch;
import org.hiprig.obsw.internal.hipparcos.dictionary.Filter;
import org.hiprig.obsw.internal.hipparcos.dictionary.Gate;
import org.hiprig.obsw.internal.hipparcos.dictionary.Parameter;
import org.hiprig.obsw.internal.hipparcos.dictionary.Telecommand;
import org.hiprig.obsw.internal.hipparcos.packets.CommandRequest;
import org.hiprig.validation.internal.trial.PatchParts;

/** Finds the parameters and gain tables that a patch changes. */
final class ChangedSettings {
    private ChangedSettings() {}

    /** Those that differ from what is flying. Their files go into a folder. */
    static List<PatchParts.Setting> of(Patch patch, List<Patch> flying, Path folder) throws IOException {
        Map<String, CommandRequest> before = new HashMap<>();
        Parameter.ALL.forEach(parameter -> before.put(
                parameter.field().name(),
                CommandRequest.now(
                        Telecommand.SET_PARAMETER,
                        parameter.code(),
                        parameter.field().fallback())));
        GainTable.FILTERS.forEach(filter -> Arrays.stream(Gate.values())
                .forEach(set -> before.put(
                        GainTable.shippedName(filter, set),
                        GainFile.shipped(filter, set).uplink())));
        flying.forEach(layer -> before.putAll(byName(layer)));
        List<PatchParts.Setting> changed = new ArrayList<>();
        for (Map.Entry<String, CommandRequest> setting : byName(patch).entrySet()) {
            String name = setting.getKey();
            if (!Arrays.equals(
                    setting.getValue().values(),
                    Objects.requireNonNull(before.get(name)).values())) {
                Patch less = new Patch(
                        patch.name(),
                        "",
                        patch.settings().stream()
                                .filter(request -> !name(request).equals(Optional.of(name)))
                                .toList(),
                        List.of(),
                        patch.code(),
                        null);
                changed.add(new PatchParts.Setting(
                        name,
                        Files.writeString(
                                        folder.resolve("without-" + name + PackedPatch.ENDING),
                                        PackedPatch.text(less, false))
                                .toString()));
            }
        }
        return changed;
    }

    private static Map<String, CommandRequest> byName(Patch patch) {
        Map<String, CommandRequest> settings = new LinkedHashMap<>();
        patch.settings().forEach(request -> name(request).ifPresent(name -> settings.put(name, request)));
        return settings;
    }

    private static Optional<String> name(CommandRequest setting) {
        double[] values = setting.values();
        return switch (setting.command()) {
            case SET_PARAMETER ->
                Optional.of(Parameter.ALL.get((int) values[0]).field().name());
            case SET_GAINS ->
                Optional.of(GainTable.shippedName(Filter.values()[(int) values[0]], Gate.values()[(int) values[1]]));
            default -> Optional.empty();
        };
    }
}
