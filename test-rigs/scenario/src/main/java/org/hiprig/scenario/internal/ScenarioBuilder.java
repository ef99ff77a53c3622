package org.hiprig.scenario.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.hiprig.bridge.internal.LinkAddress;
import org.hiprig.input.internal.Node;
import org.hiprig.input.internal.Place;
import org.hiprig.input.internal.TextFile;
import org.hiprig.input.internal.Words;
import org.hiprig.input.internal.YamlText;

/** Lays scenario files and single settings over one another. Keys merge; a list replaces the list before it. */
public final class ScenarioBuilder {
    /** The end of the path of a key whose value is a map, in which single entries can be set. */
    public static final String SETTINGS = ".settings";

    static final int FORMAT = 1;

    private final Map<Key<?>, Node> given = new HashMap<>();
    private ScenarioKind kind = ScenarioKinds.usual();
    /** Whether a checkpoint has been laid down, so that what is set now holds from there on. */
    private boolean resuming;

    /** Starts from these keys, as they held from the start of a run. */
    static ScenarioBuilder of(ScenarioKind kind, Map<Key<?>, Node> keys) {
        ScenarioBuilder builder = new ScenarioBuilder();
        builder.kind = kind;
        builder.given.putAll(keys);
        return builder;
    }

    /** Starts from the scenario in a recording, without the keys that name files or links, which may have gone. */
    public static ScenarioBuilder ofRecorded(String yaml, Object source) {
        ScenarioBuilder builder = of(YamlText.document(yaml, source + " (its scenario)"), "recording");
        builder.given.keySet().removeIf(key -> key.is(Key.Trait.NOT_REPLAYED));
        builder.resuming = false;
        return builder;
    }

    /** Starts from a shipped name or a file. */
    public static ScenarioBuilder load(String nameOrFile) {
        return new ScenarioBuilder().include(Node.of(nameOrFile, Place.of("SCENARIO")), new ArrayList<>());
    }

    /** Starts from the defaults of the usual vehicle. */
    public static ScenarioBuilder ofDefaults(String name) {
        return of(YamlText.value("", name), name);
    }

    /** Starts from a document in hand. */
    public static ScenarioBuilder of(Node document, String name) {
        return new ScenarioBuilder().layer(document, name, new ArrayList<>());
    }

    /** Sets one key from {@code key.path=value}, the value being YAML. */
    public ScenarioBuilder set(String assignment) {
        String source = "--set " + assignment;
        int equals = assignment.indexOf('=');
        if (equals < 1) {
            throw Place.of(source).error("no value is given", "Write key.path=value");
        }
        return set(assignment.substring(0, equals).strip(), YamlText.value(assignment.substring(equals + 1), source));
    }

    /** Sets a key, or all the keys under a path. An empty value brings back the default. */
    public ScenarioBuilder set(String written, Node value) {
        String path = written.toLowerCase(Locale.ROOT);
        ScenarioKinds.chosenBy(path).ifPresent(this::choose);
        int settings = path.indexOf(SETTINGS + ".") + SETTINGS.length();
        Key<?> settingsKey = Keys.of(kind).get(path.substring(0, Math.min(path.length(), settings)));
        Optional<KeyPath> inKey = KeyPath.parse(written, Keys.of(kind));
        if (inKey.isPresent()) {
            put(inKey.get().key(), inKey.get().placed(current(inKey.get()), value));
        } else if (settingsKey != null && settingsKey.path().endsWith(SETTINGS)) {
            mergeSetting(settingsKey, written.substring(settings + 1), value);
        } else if (Keys.children(kind, path + ".").isEmpty()) {
            throw Keys.unknown(kind, path, value.place());
        } else if (!value.isNull()) {
            (path.equals(kind.section()) && value.scalar() != null ? sectionIn(value) : value)
                    .foldedMap(path)
                    .forEach((name, child) -> set(path + "." + name, child));
        }
        return this;
    }

    /** The value into which a path leads. Only an index leads into a default. */
    private Node current(KeyPath path) {
        Key<?> key = path.key();
        Node before = Optional.ofNullable(resuming ? given.get(OutputKeys.RESUME) : null)
                .flatMap(list -> Resumption.latestChange(list, key.path()))
                .orElse(given.get(key));
        return before != null && !before.isNull()
                ? before
                : YamlText.value(path.hasIndex() ? key.fallback() : "", "the default of " + key.path());
    }

    private void put(Key<?> key, Node value) {
        if (resuming && !key.is(Key.Trait.WHOLE_RUN)) {
            given.computeIfPresent(
                    OutputKeys.RESUME,
                    (resume, list) -> Resumption.withChange(list, key.path(), key.anywhere(value, kind)));
        } else {
            given.put(key, value);
        }
    }

    /** The vehicle's keys in a file of their own, which may repeat the name of their section. */
    private Node sectionIn(Node reference) {
        Path file = reference.file(kind.section());
        if (!Files.exists(file)) {
            throw reference
                    .place()
                    .error(
                            "there is no file " + file,
                            "Give the keys of the " + kind.section() + ", or a file that holds them");
        }
        Node document = YamlText.read(file);
        Map<String, Node> keys = document.foldedMap("the " + kind.section());
        YamlText.checkFormat(keys.remove("format"), FORMAT);
        return keys.size() == 1 && keys.containsKey(kind.section())
                ? keys.values().iterator().next()
                : Node.of(keys, document.place());
    }

    /** The keys that are set already must be the new vehicle's too. */
    private void choose(ScenarioKind chosen) {
        given.forEach((key, node) -> {
            if (!Keys.of(chosen).containsKey(key.path())) {
                throw Keys.unknown(chosen, key.path(), node.place());
            }
        });
        kind = chosen;
    }

    private void mergeSetting(Key<?> settings, String name, Node value) {
        Node before = given.get(settings);
        Map<String, Node> merged =
                new LinkedHashMap<>(before == null || before.isNull() ? Map.of() : before.map(settings.path()));
        merged.put(name, value);
        set(settings.path(), Node.of(merged, value.place()));
    }

    /** Sets the link of every device; one that has a real link keeps it unless the new one is real too. */
    public ScenarioBuilder link(Node link) {
        if (kind.linkKeys().isEmpty()) {
            throw link.place().error("no device of " + kind.name() + " has a link", "Leave it out");
        }
        boolean real = !(Values.link(link, "link") instanceof LinkAddress.Emulated);
        for (Key<LinkAddress> key : kind.linkKeys()) {
            Node before = given.get(key);
            if (real
                    || before == null
                    || before.isNull()
                    || Values.link(before, "link") instanceof LinkAddress.Emulated) {
                given.put(key, link);
            }
        }
        return this;
    }

    /** Lays patches, each a shipped name or a file, over those that the scenario has. */
    public ScenarioBuilder patches(List<String> patches) {
        if (patches.isEmpty()) {
            return this;
        }
        Place place = Place.of("--patch");
        Key<?> key = kind.patchesKey()
                .orElseThrow(() -> place.error("the software of " + kind.name() + " takes no patches", "Leave it out"));
        Stream<Node> earlier = Stream.ofNullable(given.get(key))
                .filter(node -> !node.isNull())
                .flatMap(node -> node.oneOrMore().stream());
        return set(
                key.path(),
                Node.of(
                        Stream.concat(earlier, patches.stream().map(patch -> Node.of(patch, place)))
                                .toList(),
                        place));
    }

    /** The vehicle that the keys so far have chosen. */
    public ScenarioKind kind() {
        return kind;
    }

    /** Checks everything, and reads the files that the scenario names. */
    public Scenario build() {
        return new Scenario(kind, given, null);
    }

    /** The same, but a file that {@code earlier} has read is not read again. */
    Scenario buildAfter(Scenario earlier) {
        return new Scenario(kind, given, earlier);
    }

    /** Starts from a shipped name or a file that another file names. */
    public static ScenarioBuilder load(Node reference) {
        return ShippedScenarios.NAMES.contains(reference.text("scenario"))
                ? load(reference.text("scenario"))
                : new ScenarioBuilder()
                        .include(Node.of(reference.file("scenario").toString(), reference.place()), new ArrayList<>());
    }

    private ScenarioBuilder include(Node reference, List<String> chain) {
        String name = reference.text("extends");
        boolean shipped = ShippedScenarios.NAMES.contains(name);
        Path file = reference.file("the scenario");
        if (!shipped && !Files.exists(file)) {
            throw reference
                    .place()
                    .error(
                            "no file or shipped scenario is called " + Words.quote(name),
                            Words.suggest(name, ShippedScenarios.NAMES));
        }
        String identity = shipped ? name : realPath(file);
        if (chain.contains(identity)) {
            throw reference
                    .place()
                    .error(
                            "'extends' is circular: " + String.join(" -> ", chain) + " -> " + identity,
                            "Remove one of these");
        }
        chain.add(identity);
        if (shipped) {
            return layer(YamlText.document(ShippedScenarios.text(name, reference.place()), name), name, chain);
        }
        return layer(
                YamlText.read(chain.size() == 1 ? Path.of(name) : file),
                String.valueOf(file.getFileName()).replaceAll("(?i)\\.ya?ml$", ""),
                chain);
    }

    private ScenarioBuilder layer(Node document, String name, List<String> chain) {
        Map<String, Node> keys = document.isNull() ? new LinkedHashMap<>() : document.foldedMap("the scenario");
        YamlText.checkFormat(keys.remove("format"), FORMAT);
        Node parent = keys.remove("extends");
        if (parent != null) {
            include(parent, chain);
        }
        given.put(RunKeys.NAME, Node.of(name, document.place()));
        given.remove(RunKeys.DESCRIPTION);
        keys.forEach(this::set);
        Node resume = given.get(OutputKeys.RESUME);
        resuming = resume != null && !resume.isNull() && !resume.list("resume").isEmpty();
        // Only hiprig writes this key, and it states the revision beside it in all but its first release.
        if (keys.containsKey(OutputKeys.RESUME.path())) {
            given.putIfAbsent(RunKeys.MODEL_REVISION, Node.of(Integer.toString(ModelRevision.FIRST), document.place()));
        }
        return this;
    }

    private static String realPath(Path file) {
        try {
            return Files.isRegularFile(file) ? file.toRealPath().toString() : file.toString();
        } catch (IOException e) {
            throw TextFile.unreadable(file, e);
        }
    }

    /** The keys that an assignment which {@link #set(String)} has taken may touch. */
    public Stream<Key<?>> keysOf(String assignment) {
        String path = assignment
                .substring(0, assignment.indexOf('='))
                .strip()
                .toLowerCase(Locale.ROOT)
                .replace('[', '.');
        return Keys.of(kind).values().stream()
                .filter(key -> (key.path() + ".").startsWith(path + ".") || path.startsWith(key.path() + "."));
    }
}
