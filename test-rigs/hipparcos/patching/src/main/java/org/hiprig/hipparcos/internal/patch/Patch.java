package org.hiprig.hipparcos.internal.patch;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hiprig.gains.internal.GainTable;
import org.hiprig.hipparcos.internal.patch.code.Slot;
import org.hiprig.hipparcos.internal.patch.code.SlotCode;
import org.hiprig.input.internal.Node;
import org.hiprig.obsw.internal.hipparcos.dictionary.Filter;
import org.hiprig.obsw.internal.hipparcos.dictionary.Memory;
import org.hiprig.obsw.internal.hipparcos.dictionary.Telecommand;
import org.hiprig.obsw.internal.hipparcos.packets.CommandRequest;
import org.hiprig.obsw.internal.hipparcos.packets.PatchImage;
import org.hiprig.output.internal.text.Sha256;
import org.hiprig.vehicle.internal.judging.Waiver;
import org.jspecify.annotations.Nullable;

/**
 * A checked patch.
 *
 * @param settings all that it sets, as telecommands; of two that set the same thing the later holds
 * @param tables the gain tables among them
 * @param suite the suite that the patch adds to its validation
 * @param spareBytes the spare memory that it says it needs; 0 if it does not say
 * @param packedFiles those among its parts that were packed
 * @param sources the text of each source file, by its name without the folder; none for a jar or a packed patch
 */
public record Patch(
        String name,
        String description,
        List<CommandRequest> settings,
        List<GainTable> tables,
        SlotCode code,
        @Nullable Node suite,
        List<Waiver> waivers,
        Map<String, String> sources,
        int spareBytes,
        List<PackedFile> packedFiles) {
    /** A telecommand file from which a patch was read, with the verdict to which it is bound. */
    public record PackedFile(String name, Optional<Binding> binding) {}

    /** One that holds only what goes up. */
    public Patch(
            String name,
            String description,
            List<CommandRequest> settings,
            List<GainTable> tables,
            SlotCode code,
            @Nullable Node suite) {
        this(name, description, settings, tables, code, suite, List.of(), Map.of(), 0, List.of());
    }

    /** Several as one, the later over the earlier. */
    public static Patch of(List<Patch> patches) {
        Map<Slot, List<byte[]>> classes = new EnumMap<>(Slot.class);
        patches.forEach(patch -> classes.putAll(patch.code.classes()));
        return patches.size() == 1
                ? patches.get(0)
                : new Patch(
                        patches.stream().map(Patch::name).collect(Collectors.joining(" + ")),
                        "",
                        patches.stream()
                                .flatMap(patch -> patch.settings.stream())
                                .toList(),
                        patches.stream().flatMap(patch -> patch.tables.stream()).toList(),
                        new SlotCode(classes),
                        null,
                        List.of(),
                        Map.of(),
                        patches.stream().mapToInt(Patch::spareBytes).max().orElse(0),
                        patches.stream()
                                .flatMap(patch -> patch.packedFiles.stream())
                                .toList());
    }

    /** The spare memory for these layers: the usual, unless one states a need, and they need more together. */
    public static int spareBytesFor(List<Patch> layers) {
        int needed = layers.stream().allMatch(patch -> patch.spareBytes == 0)
                ? 0
                : layers.stream()
                        .mapToInt(patch -> patch.spareBytes == 0
                                ? Math.max(Memory.SPARE_BYTES, patch.image().bytes().length)
                                : patch.spareBytes)
                        .sum();
        return Math.max(Memory.SPARE_BYTES, Math.min(Memory.MOST_SPARE_BYTES, needed));
    }

    public PatchImage image() {
        return new PatchImage(settings, code.bytes());
    }

    public String sha256() {
        return Sha256.of(image().bytes());
    }

    /** The first argument of its last command of a kind. */
    public Optional<Integer> sets(Telecommand command) {
        return settings.stream()
                .filter(setting -> setting.command() == command)
                .reduce((first, last) -> last)
                .map(setting -> (int) setting.values()[0]);
    }

    /** The filter that it puts in control. */
    public Optional<Filter> estimator() {
        return sets(Telecommand.SET_ESTIMATOR).map(code -> Filter.values()[code]);
    }

    /** The telecommands that load, verify and activate it. */
    public List<CommandRequest> uplink(boolean asMonitor) {
        return Stream.concat(image().load().stream(), Stream.of(image().activation(asMonitor)))
                .toList();
    }
}
