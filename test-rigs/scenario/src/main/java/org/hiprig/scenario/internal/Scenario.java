package org.hiprig.scenario.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hiprig.bridge.internal.LinkAddress;
import org.hiprig.input.internal.Node;
import org.hiprig.input.internal.Place;
import org.hiprig.input.internal.YamlText;
import org.hiprig.obsw.internal.dictionary.Cycle;
import org.hiprig.obsw.internal.dictionary.Memory;
import org.hiprig.scenario.internal.patch.Patch;
import org.hiprig.scenario.internal.patch.PatchFile;
import org.hiprig.scenario.internal.patch.ShippedPatches;
import org.hiprig.sky.internal.Angles;
import org.hiprig.sky.internal.Epoch;
import org.hiprig.sky.internal.IntegratedOrbit;
import org.hiprig.sky.internal.KnownApsides;
import org.hiprig.sky.internal.Orbit;
import org.hiprig.sky.internal.OrbitFile;
import org.hiprig.sky.internal.ScanningLaw;
import org.hiprig.sky.internal.StarCatalogue;
import org.jspecify.annotations.Nullable;

/** A checked scenario: a value, given or by default, for every key that has one. Immutable. */
public final class Scenario {
    /** Ten years. */
    private static final long MAX_CYCLES = 295_650_000;

    private final Map<Key<?>, Node> nodes = new LinkedHashMap<>();
    private final Map<Key<?>, Object> values = new HashMap<>();
    private final boolean statesSpareMemory;
    private final Orbit orbit;
    private final ScanningLaw law;
    private final List<DeviceSetup> devices;
    private final NavigableMap<Long, Scenario> afterCheckpoints = new TreeMap<>();
    private final @Nullable Scenario beside;

    Scenario(Map<Key<?>, Node> given, @Nullable Scenario earlier) {
        for (Key<?> key : Keys.all().values()) {
            Node node = given.get(key);
            if (earlier != null && node != null && node.equals(earlier.nodes.get(key))) {
                nodes.put(key, node);
                values.put(key, earlier.get(key));
                continue;
            }
            put(
                    key,
                    node == null || node.isNull()
                            ? YamlText.value(Keys.fallback(key, values), "the default of " + key.path())
                            : node);
        }
        statesSpareMemory = Optional.ofNullable(given.get(OnboardKeys.SPARE_MEMORY))
                .filter(node -> !node.isNull())
                .isPresent();
        if (!statesSpareMemory) {
            put(
                    OnboardKeys.SPARE_MEMORY,
                    Node.of(
                            Integer.toString(
                                    Patch.spareBytesFor(ownPatches().distinct().toList())),
                            node(OnboardKeys.SPARE_MEMORY).place()));
        }
        ScenarioRules.checkOrbit(this);
        Optional<OrbitFile> file = orbitFile();
        if (file.isPresent()
                && Optional.ofNullable(given.get(RunKeys.EPOCH))
                        .filter(node -> !node.isNull())
                        .isEmpty()) {
            put(
                    RunKeys.EPOCH,
                    Node.of(file.get().epoch().toString(), node(RunKeys.EPOCH).place()));
        }
        file.ifPresent(one -> one.checkCovers(get(RunKeys.EPOCH), 0));
        orbit = file.map(one -> one.from(get(RunKeys.EPOCH))).orElseGet(this::fromElements);
        if (cycles() < 1 || cycles() > MAX_CYCLES) {
            throw node(RunKeys.DURATION).wrong("duration", "Give from one cycle to ten years");
        }
        file.ifPresent(one -> one.checkCovers(get(RunKeys.EPOCH), Cycle.startS(cycles() - 1)));
        law = Hold.law(this);
        ScenarioRules.checkOnboard(this);
        ScenarioRules.checkUnknownPhase(this);
        ScenarioRules.checkRateTable(this);
        ScenarioRules.checkTimelineLength(this);
        PatchPlan.checkFit(this);
        devices = DeviceSetup.of(this);
        ScenarioRules.checkCheckpoints(this);
        Scenario inForce = this;
        for (Resumption resumption : resumptions()) {
            Scenario next = inForce.with(resumption.changes());
            ScenarioRules.checkTimelineFrom(resumption.cycle(), inForce, next);
            PatchPlan.checkChangeAt(resumption.cycle(), inForce, next);
            afterCheckpoints.put(resumption.cycle(), next);
            inForce = next;
        }
        beside = get(OutputKeys.BESIDE).isEmpty() ? null : with(get(OutputKeys.BESIDE));
    }

    private void put(Key<?> key, Node node) {
        if (!node.isNull()) {
            nodes.put(key, node);
            boolean namesPatches = key.equals(OnboardKeys.PATCHES)
                    || key.equals(OnboardKeys.BASELINE)
                    || key.equals(TimelineKeys.TIMELINE);
            values.put(
                    key,
                    key.read(
                            namesPatches && !hasRevision(ModelRevision.CALM_RESTART)
                                    ? ShippedPatches.beforeCalmRestart(node)
                                    : node));
        }
    }

    /** Every key, but for a usual spare memory that nobody asked for. That may still follow a patch that is added later. */
    private Map<Key<?>, Node> stated() {
        Map<Key<?>, Node> stated = new LinkedHashMap<>(nodes);
        if (!statesSpareMemory && get(OnboardKeys.SPARE_MEMORY) == Memory.SPARE_BYTES) {
            stated.remove(OnboardKeys.SPARE_MEMORY);
        }
        return stated;
    }

    private Orbit fromElements() {
        return IntegratedOrbit.ofElements(
                1000 * get(OrbitKeys.PERIGEE_KM),
                1000 * get(OrbitKeys.APOGEE_KM),
                radians(OrbitKeys.INCLINATION_DEG),
                radians(OrbitKeys.NODE_DEG),
                radians(OrbitKeys.PERIGEE_ARGUMENT_DEG),
                radians(OrbitKeys.TRUE_ANOMALY_DEG),
                get(OrbitKeys.J2));
    }

    /** The plain scenario with some keys changed: no checkpoints, and no run beside it. */
    public Scenario with(Map<String, Node> changes) {
        Map<Key<?>, Node> kept = stated();
        kept.keySet().removeAll(List.of(OutputKeys.RESUME, OutputKeys.BESIDE, OutputKeys.CHECKPOINTS));
        ScenarioBuilder builder = ScenarioBuilder.of(kept);
        changes.forEach(builder::set);
        return builder.buildAfter(this);
    }

    /** The same with one more patch, a shipped name or a file. */
    public Scenario patched(String patch) {
        return ScenarioBuilder.of(stated()).patches(List.of(patch)).buildAfter(this);
    }

    /**
     * The same with these patches on board first, and its own {@code onboard.baseline} and {@code onboard.patches} as layers on
     * top of them, so that {@link #patched} adds a layer of its own. A layer that is among the references is not loaded twice.
     */
    public Scenario onBaseline(List<String> references) {
        Place place = Place.of("--baseline");
        List<Node> layers =
                references.stream().map(one -> Node.of(one, place)).collect(Collectors.toCollection(ArrayList::new));
        List<PatchPlan.Layer> own = PatchPlan.atBoot(this);
        if (!own.isEmpty()) {
            Set<String> named = layers.stream()
                    .map(one -> PatchFile.read(one, "the baseline").sha256())
                    .collect(Collectors.toSet());
            own.stream()
                    .filter(layer -> !named.contains(layer.patch().sha256()))
                    .forEach(layer -> layers.add(layer.written()));
        }
        return layers.isEmpty()
                ? this
                : ScenarioBuilder.of(stated())
                        .set(OnboardKeys.BASELINE.path(), Node.of(layers, place))
                        .set(OnboardKeys.PATCHES.path(), Node.of(List.of(), place))
                        .buildAfter(this);
    }

    /** The same with what an operator did in it, so that it flies that run again. */
    public Scenario operated(List<Order.Given> orders) {
        return ScenarioBuilder.of(stated())
                .set(
                        OutputKeys.OPERATED.path(),
                        Node.of(orders.stream().map(Order.Given::node).toList(), Place.of("operated")))
                .buildAfter(this);
    }

    /** Every patch that it names: for the start, on the timeline, and after checkpoints. */
    public Stream<Patch> allPatches() {
        return Stream.concat(Stream.of(this), afterCheckpoints.values().stream())
                .flatMap(Scenario::ownPatches);
    }

    private Stream<Patch> ownPatches() {
        return Stream.concat(
                bootPatches().stream(),
                get(TimelineKeys.TIMELINE).stream()
                        .flatMap(entry -> entry.action() instanceof TimelineEntry.Uplink uplink
                                ? Stream.of(uplink.patch())
                                : Stream.empty()));
    }

    /** Whether the ground sends its orbit up, before any checkpoint. */
    public boolean uplinksOrbit() {
        return find(GroundKeys.UPLINK_ORBIT).orElseGet(this::asksForOrbit);
    }

    /** Whether the code of one of its patches reads the orbit on board. */
    public boolean asksForOrbit() {
        return ownPatches().anyMatch(patch -> patch.code().asksForOrbit());
    }

    /** The same with other flight software, named as the key {@code software} names it. */
    public Scenario withSoftware(String software) {
        return with(Map.of(RunKeys.SOFTWARE.path(), Node.of(software, Place.of("--software"))));
    }

    public Scenario withSeed(long seed) {
        return with(Map.of(
                RunKeys.SEED.path(),
                Node.of(Long.toString(seed), node(RunKeys.SEED).place())));
    }

    /** The layers that lie beneath {@link #patch}, the lowest first. */
    public List<Patch> baselinePatches() {
        return find(OnboardKeys.BASELINE).orElse(List.of());
    }

    /** All layers that are loaded in cycle 0, the lowest first. */
    public List<Patch> bootPatches() {
        return Stream.concat(baselinePatches().stream(), patch().stream()).toList();
    }

    /** Whether it asks for what release 0.1.0 did not have: patches beneath others, or another spare memory. */
    public boolean statesPatchMemory() {
        return !baselinePatches().isEmpty() || get(OnboardKeys.SPARE_MEMORY) != Memory.SPARE_BYTES;
    }

    /** The layer that {@code onboard.patches} makes, loaded in cycle 0. */
    public Optional<Patch> patch() {
        return find(OnboardKeys.PATCHES)
                .filter(patch -> !node(OnboardKeys.PATCHES).oneOrMore().isEmpty());
    }

    /** Refuses a scenario that cannot be flown many times over, on other seeds. */
    public Scenario repeatable() {
        if (!resumptions().isEmpty()) {
            throw node(OutputKeys.RESUME)
                    .place()
                    .error("a checkpoint holds for one seed alone", "Name the scenario that it came from");
        }
        if (find(RunKeys.SOFTWARE).orElse(null) instanceof SoftwareChoice.OnLink) {
            throw node(RunKeys.SOFTWARE)
                    .place()
                    .error("many runs cannot share one board", "Name a .wasm or .elf file, or exec:COMMAND");
        }
        if (find(LinkKeys.RATE_TABLE).isPresent()
                || devices.stream()
                        .anyMatch(setup -> !(setup.link() instanceof LinkAddress.Emulated
                                || setup.link() instanceof LinkAddress.Capture))) {
            throw Place.of(name())
                    .error(
                            "many runs cannot share a real device",
                            "Leave its link out, or give a capture as file:PATH");
        }
        return this;
    }

    /** The value of a key that has a default. */
    public <T> T get(Key<T> key) {
        return find(key).orElseThrow();
    }

    @SuppressWarnings("unchecked") // Each value was made by its own key's reader.
    public <T> Optional<T> find(Key<T> key) {
        return Optional.ofNullable((T) values.get(key));
    }

    /** The value of a key in degrees, in radians. */
    public double radians(Key<Double> key) {
        return get(key) * Angles.DEGREE;
    }

    /** Where a key's value was written. */
    public Node node(Key<?> key) {
        return Objects.requireNonNull(nodes.get(key), key.path());
    }

    /** Whether a key's value is written otherwise in another scenario. */
    public boolean differs(Key<?> key, Scenario other) {
        return !text(key).equals(other.text(key));
    }

    /** A key's value as YAML; empty if it has none. */
    public String text(Key<?> key) {
        return nodes.containsKey(key) ? YamlText.flow(portable(key)) : "";
    }

    public String name() {
        return find(RunKeys.NAME).orElse("scenario");
    }

    public Optional<OrbitFile> orbitFile() {
        return OrbitKeys.FILES.stream().flatMap(key -> find(key).stream()).findFirst();
    }

    public Orbit orbit() {
        return orbit;
    }

    public long cycles() {
        return get(RunKeys.DURATION).cycles(orbit);
    }

    /** The value of a switch that is on by default in every world but the ideal one. */
    public boolean isOn(Key<Boolean> key) {
        return find(key).orElse(get(RunKeys.WORLD) != WorldKind.IDEAL);
    }

    /** The stated error of the catalogue's positions, in each coordinate. */
    public double starErrorArcsec() {
        return find(SkyKeys.STAR_ERROR_ARCSEC).orElse(get(RunKeys.WORLD) == WorldKind.HARSH ? 1.1 : 0.35);
    }

    public boolean hasRevision(int revision) {
        return get(RunKeys.MODEL_REVISION) >= revision;
    }

    public Epoch epoch() {
        return new Epoch(get(RunKeys.EPOCH));
    }

    public ScanningLaw law() {
        return law;
    }

    public StarCatalogue catalogue() {
        return find(SkyKeys.CATALOGUE).map(file -> file.at(epoch())).orElseGet(StarCatalogue::bundled);
    }

    /** The devices that are fitted, the gyros first, and then any single gyro units. */
    public List<DeviceSetup> devices() {
        return devices;
    }

    public List<Resumption> resumptions() {
        return get(OutputKeys.RESUME);
    }

    /** The keys as they stand in a cycle, with what has changed at checkpoints up to it. */
    public Scenario inForceAt(long cycle) {
        Map.Entry<Long, Scenario> latest = afterCheckpoints.floorEntry(cycle);
        return latest == null ? this : latest.getValue();
    }

    /** The scenario whose run the report shows beside this one's. */
    public Optional<Scenario> beside() {
        return Optional.ofNullable(beside);
    }

    /** The cycles before which a checkpoint is to be saved. */
    public Set<Long> checkpointCycles() {
        Orbit known = new KnownApsides(orbit);
        return get(OutputKeys.CHECKPOINTS).stream()
                .flatMap(moment ->
                        moment.timesS(known, Cycle.startS(cycles())).stream().limit(1))
                .map(timeS -> Math.max(1, Cycle.atOrAfter(timeS)))
                .collect(Collectors.toSet());
    }

    /** Every key with its value, so that the text flies the same run whatever the defaults have become. */
    public String toYaml() {
        return ScenarioText.of(portableNodes());
    }

    /** The same for a run that goes on from a checkpoint. */
    public String checkpointYaml(long cycle, String outputsSha256) {
        Map<Key<?>, Node> keys = portableNodes();
        keys.remove(OutputKeys.CHECKPOINTS);
        keys.remove(OutputKeys.BESIDE);
        keys.put(OutputKeys.RESUME, Resumption.endingAt(node(OutputKeys.RESUME), cycle, outputsSha256));
        return "# A checkpoint: 'hiprig run' on this file goes on from cycle " + cycle
                + ", and --set changes a key from there on.\n" + ScenarioText.of(keys);
    }

    Map<Key<?>, Node> portableNodes() {
        Map<Key<?>, Node> portable = new LinkedHashMap<>();
        stated().keySet().forEach(key -> portable.put(key, portable(key)));
        return portable;
    }

    private Node portable(Key<?> key) {
        return values.get(key) instanceof LinkAddress.Capture capture
                ? Node.of(capture.toString(), node(key).place())
                : key.anywhere(node(key));
    }
}
