package org.hiprig.hipparcos.internal.patch;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.hiprig.gains.internal.GainTable;
import org.hiprig.hipparcos.internal.patch.code.Slot;
import org.hiprig.hipparcos.internal.patch.code.SlotCode;
import org.hiprig.hipparcos.internal.patch.code.SlotLoader;
import org.hiprig.input.internal.Entry;
import org.hiprig.input.internal.Node;
import org.hiprig.input.internal.Place;
import org.hiprig.input.internal.Words;
import org.hiprig.input.internal.YamlText;
import org.hiprig.obsw.internal.hipparcos.dictionary.Filter;
import org.hiprig.obsw.internal.hipparcos.dictionary.Gate;
import org.hiprig.obsw.internal.hipparcos.dictionary.GyroSelection;
import org.hiprig.obsw.internal.hipparcos.dictionary.Memory;
import org.hiprig.obsw.internal.hipparcos.dictionary.Parameter;
import org.hiprig.obsw.internal.hipparcos.dictionary.Refusal;
import org.hiprig.obsw.internal.hipparcos.dictionary.Telecommand;
import org.hiprig.obsw.internal.hipparcos.packets.CommandRequest;
import org.hiprig.scenario.internal.Values;
import org.hiprig.vehicle.internal.judging.Waiver;

/** Reads a patch: a shipped name, a YAML file, a folder with a patch.yaml, or a packed one. */
public final class PatchFile {
    public static final String IN_FOLDER = "patch.yaml";
    private static final int FORMAT = 1;

    private final PatchSource source;
    private final Entry entry;
    private final List<CommandRequest> settings = new ArrayList<>();
    private final List<GainTable> tables = new ArrayList<>();
    private final Map<Slot, List<byte[]>> classes = new EnumMap<>(Slot.class);

    private final Map<String, String> sources = new TreeMap<>();

    private PatchFile(Node document, PatchSource source) {
        this.source = source;
        entry = new Entry(document.isNull() ? Node.of(Map.of(), document.place()) : document, "a patch");
    }

    /** One patch, or a list of them as one. */
    public static Patch read(Node references, String what) {
        return read(references, what, name -> shipped(name, ShippedPatches::text));
    }

    /** The same, where {@code shipped} gives the patch that a shipped name means. */
    public static Patch read(Node references, String what, Function<String, Patch> shipped) {
        return fitting(
                Patch.of(references.oneOrMore().stream()
                        .map(reference -> readOne(reference, shipped))
                        .toList()),
                references.place(),
                what);
    }

    private static Patch fitting(Patch patch, Place place, String what) {
        int bytes = patch.image().bytes().length;
        if (bytes > Memory.MOST_SPARE_BYTES) {
            throw place.error(
                    what + " takes " + bytes + " bytes, and at most " + Memory.MOST_SPARE_BYTES
                            + " can be spare on board",
                    "Make its code smaller");
        }
        return patch;
    }

    /** A patch from someone who may neither run code nor read files here. Its gain tables come with it, by name. */
    public static Patch withoutCode(String yaml, Map<String, String> tables) {
        Node document = YamlText.document(yaml, "the patch");
        Patch patch = new PatchFile(document, new PatchSource.Attached(tables)).patch("from the console");
        if (patch.settings().isEmpty()) {
            throw document.place().error("it changes nothing", "Give it parameters or gains");
        }
        return fitting(patch, document.place(), "the patch");
    }

    /** The file that a reference means; empty for a shipped name. */
    public static Optional<Path> locate(Node reference) {
        String name = reference.text("a patch");
        if (ShippedPatches.NAMES.contains(name)) {
            return Optional.empty();
        }
        Path named = reference.file("a patch");
        Path file = Files.isDirectory(named) ? named.resolve(IN_FOLDER) : named;
        if (!Files.exists(file)) {
            throw reference
                    .place()
                    .error(
                            "no file or shipped patch is called " + Words.quote(name),
                            Words.suggest(name, ShippedPatches.NAMES));
        }
        return Optional.of(file);
    }

    /** A shipped patch, where {@code texts} gives each of its files by its path. */
    public static Patch shipped(String name, UnaryOperator<String> texts) {
        return new PatchFile(YamlText.document(texts.apply(name + ".yaml"), name), new PatchSource.Shipped(texts))
                .patch(name);
    }

    private static Patch readOne(Node reference, Function<String, Patch> shipped) {

        String name = reference.text("a patch");
        return locate(reference)
                .map(file -> file.toString().endsWith(PackedPatch.ENDING)
                        ? PackedPatch.read(file)
                        : new PatchFile(YamlText.read(file), new PatchSource.OnDisk())
                                .patch(String.valueOf(reference.file("a patch").getFileName())
                                        .replaceAll("(?i)\\.ya?ml$", "")))
                .orElseGet(() -> shipped.apply(name));
    }

    private Patch patch(String fileName) {
        YamlText.checkFormat(given("format").orElse(null), FORMAT);
        String name = given("name").map(node -> node.text("name")).orElse(fileName);
        String description =
                given("description").map(node -> node.text("description")).orElse("");
        given("parameters").ifPresent(node -> node.map("parameters").forEach(this::readParameter));
        given("gains").ifPresent(node -> node.map("gains").forEach(this::readTables));
        given("estimator")
                .ifPresent(node -> settings.add(CommandRequest.now(
                        Telecommand.SET_ESTIMATOR,
                        node.choice("estimator", List.of(Filter.THREE_GYRO, Filter.TWO_GYRO, Filter.GYROLESS))
                                .ordinal(),
                        0)));
        given("gyros").ifPresent(this::readGyros);
        given("spy").ifPresent(this::readSpy);
        given("code").ifPresent(node -> node.map("code").forEach(this::readCode));
        Node suite = given("suite").orElse(null);
        List<Waiver> waivers = given("waivers").map(Waiver::read).orElse(List.of());
        int spareBytes = given("spare_memory_bytes")
                .map(node -> node.whole("spare_memory_bytes", 1, Memory.MOST_SPARE_BYTES))
                .orElse(0);
        entry.refuseOthers();
        return new Patch(
                name,
                description,
                settings,
                tables,
                new SlotCode(classes),
                suite,
                waivers,
                sources,
                spareBytes,
                List.of());
    }

    private Optional<Node> given(String key) {
        return entry.optional(key).filter(node -> !node.isNull());
    }

    private void readParameter(String name, Node value) {
        int parameter =
                Words.choose(name, Telecommand.SET_PARAMETER.arguments().get(0).labels(), "parameter", value.place());
        settings.add(CommandRequest.now(
                Telecommand.SET_PARAMETER,
                parameter,
                Values.field(Parameter.ALL.get(parameter).field(), value, name)));
    }

    private void readTables(String set, Node files) {
        Gate gate = Words.constant(set, List.of(Gate.values()), "gain set", files.place());
        for (GainTable table : source.tables(files, set)) {
            tables.add(new GainTable(table.filter(), gate, table.noise(), table.gains()));
            settings.add(tables.get(tables.size() - 1).uplink());
        }
    }

    private void readGyros(Node node) {
        double selection = Values.field(Telecommand.SELECT_GYROS.arguments().get(0), node, "gyros");
        if (!GyroSelection.hasTransversePair((int) selection)) {
            throw node.place().error(Refusal.NEEDS_TWO_TRANSVERSE_GYROS.reason(), "Add one");
        }
        settings.add(CommandRequest.now(Telecommand.SELECT_GYROS, selection));
    }

    private void readSpy(Node node) {
        Entry keys = new Entry(node, "spy");
        double[] arguments = Values.arguments(Telecommand.START_SPY.arguments(), keys);
        keys.refuseOthers();
        if (arguments[0] == 0) {
            throw node.place().error("the spy has no channel", "Name one, or leave 'channels' out for all");
        }
        settings.add(CommandRequest.now(Telecommand.START_SPY, arguments));
    }

    private void readCode(String slotName, Node node) {
        Slot slot = Words.constant(slotName, List.of(Slot.values()), "slot", node.place());
        List<byte[]> files = source.classes(node, slotName, sources);
        SlotLoader.check(slot, files, node.place());
        classes.put(slot, files);
    }
}
