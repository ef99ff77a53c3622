package org.hiprig.hipparcos.internal.keys;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hiprig.hipparcos.internal.patch.PackedPatch;
import org.hiprig.hipparcos.internal.patch.Patch;
import org.hiprig.hipparcos.internal.patch.PatchFile;
import org.hiprig.input.internal.Node;
import org.hiprig.input.internal.Place;
import org.hiprig.obsw.internal.hipparcos.dictionary.Memory;
import org.hiprig.scenario.internal.KeyValues;
import org.hiprig.scenario.internal.PortableScenario;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.scenario.internal.TimelineKeys;

/** The patches that a scenario names. */
public final class ScenarioPatches {
    private ScenarioPatches() {}

    /** A shipped name means the patch that a checkpoint carries or, failing that, the one among the scenario's parts. */
    static Patch read(Node references, String what, KeyValues scenario) {
        Map<String, Patch> carried = scenario.find(OnboardKeys.CARRIED_PATCHES).orElse(Map.of());
        return PatchFile.read(
                references,
                what,
                name -> Objects.requireNonNullElseGet(
                        carried.get(name), () -> PatchFile.shipped(name, Parts.of(scenario)::shippedFile)));
    }

    /** A patch travels packed, and so compiled. An empty list stays as it is. */
    static Node packed(Node written, Patch patch, PortableScenario bundle) {
        return written.oneOrMore().isEmpty()
                ? written
                : Node.of(
                        bundle.add(
                                "patch" + PackedPatch.ENDING,
                                PackedPatch.text(patch, false).getBytes(StandardCharsets.UTF_8)),
                        written.place());
    }

    /** The layers that lie beneath {@link #top}, the lowest first. */
    public static List<Patch> baseline(KeyValues scenario) {
        return scenario.find(OnboardKeys.BASELINE).orElse(List.of());
    }

    /** The layer that {@code onboard.patches} makes. */
    public static Optional<Patch> top(KeyValues scenario) {
        return scenario.find(OnboardKeys.PATCHES)
                .filter(patch -> !scenario.node(OnboardKeys.PATCHES).oneOrMore().isEmpty());
    }

    /** All layers that are loaded in cycle 0, the lowest first. */
    public static List<Patch> atBoot(KeyValues scenario) {
        return Stream.concat(baseline(scenario).stream(), top(scenario).stream())
                .toList();
    }

    static Stream<Patch> beforeAnyCheckpoint(KeyValues scenario) {
        return Stream.concat(
                atBoot(scenario).stream(),
                scenario.get(TimelineKeys.TIMELINE).stream()
                        .flatMap(entry -> entry.action() instanceof Actions.Uplink uplink
                                ? Stream.of(uplink.patch())
                                : Stream.empty()));
    }

    /** Every one: for the start, on the timeline, and after checkpoints. */
    public static Stream<Patch> all(Scenario scenario) {
        return scenario.phases().flatMap(ScenarioPatches::beforeAnyCheckpoint);
    }

    /** Whether the ground sends its orbit up, before any checkpoint. */
    public static boolean uplinksOrbit(Scenario scenario) {
        return scenario.find(GroundKeys.UPLINK_ORBIT).orElseGet(() -> asksForOrbit(scenario));
    }

    /** Whether the code of one of them reads the orbit on board. */
    public static boolean asksForOrbit(Scenario scenario) {
        return beforeAnyCheckpoint(scenario).anyMatch(patch -> patch.code().asksForOrbit());
    }

    /** Whether it asks for patches beneath others, or for another spare memory. */
    public static boolean statesPatchMemory(Scenario scenario) {
        return !baseline(scenario).isEmpty() || scenario.get(OnboardKeys.SPARE_MEMORY) != Memory.SPARE_BYTES;
    }

    /**
     * A scenario with these patches on board first, and its own {@code onboard.baseline} and {@code onboard.patches} as layers on top of
     * them, so that {@link Scenario#patched} adds a layer of its own. A layer that is among the references is not loaded twice.
     */
    public static Scenario onBaseline(Scenario scenario, List<String> references) {
        Place place = Place.of("--baseline");
        List<Node> layers =
                references.stream().map(name -> Node.of(name, place)).collect(Collectors.toCollection(ArrayList::new));
        List<PatchPlan.Layer> own = PatchPlan.atBoot(scenario);
        if (!own.isEmpty()) {
            Set<String> named = layers.stream()
                    .map(item -> PatchFile.read(item, "the baseline").sha256())
                    .collect(Collectors.toSet());
            own.stream()
                    .filter(layer -> !named.contains(layer.patch().sha256()))
                    .forEach(layer -> layers.add(layer.written()));
        }
        return layers.isEmpty()
                ? scenario
                : scenario.changed(Map.of(
                        OnboardKeys.BASELINE.path(),
                        Node.of(layers, place),
                        OnboardKeys.PATCHES.path(),
                        Node.of(List.of(), place)));
    }
}
