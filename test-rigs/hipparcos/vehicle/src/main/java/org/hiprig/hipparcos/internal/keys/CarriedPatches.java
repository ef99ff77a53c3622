package org.hiprig.hipparcos.internal.keys;

import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.hiprig.hipparcos.internal.patch.PackedPatch;
import org.hiprig.hipparcos.internal.patch.Patch;
import org.hiprig.hipparcos.internal.patch.ShippedPatches;
import org.hiprig.hipparcos.internal.patch.linking.CodeRules;
import org.hiprig.input.internal.Node;
import org.hiprig.input.internal.Place;
import org.hiprig.input.internal.Words;
import org.hiprig.scenario.internal.Key;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.scenario.internal.TimelineKeys;

/** Lets a checkpoint carry the shipped patches that it names, so that it is reached again after they have been edited. */
public final class CarriedPatches {
    private CarriedPatches() {}

    /** Each is packed, and written in Base64. */
    public static Map<Key<?>, Node> of(Scenario scenario) {
        Place place = Place.of("the checkpoint");
        Map<String, Node> carried = new TreeMap<>();
        scenario.phases()
                .flatMap(phase -> Stream.of(OnboardKeys.BASELINE, OnboardKeys.PATCHES, TimelineKeys.TIMELINE)
                        .filter(key -> phase.find(key).isPresent())
                        .map(phase::node))
                .flatMap(CarriedPatches::scalars)
                .filter(ShippedPatches.NAMES::contains)
                .distinct()
                .forEach(name -> {
                    String packed = PackedPatch.text(ScenarioPatches.read(Node.of(name, place), name, scenario), false);
                    carried.put(
                            name,
                            Node.of(
                                    Base64.getEncoder().encodeToString(packed.getBytes(StandardCharsets.UTF_8)),
                                    place));
                });
        return carried.isEmpty() ? Map.of() : Map.of(OnboardKeys.CARRIED_PATCHES, Node.of(carried, place));
    }

    private static Stream<String> scalars(Node node) {
        return node.entries() != null
                ? node.entries().values().stream().flatMap(CarriedPatches::scalars)
                : node.items() != null
                        ? node.items().stream().flatMap(CarriedPatches::scalars)
                        : Stream.ofNullable(node.scalar());
    }

    static Map<String, Patch> read(Node node, String what) {
        Map<String, Patch> patches = new HashMap<>();
        node.map(what).forEach((name, packed) -> patches.put(name, unpack(packed, name)));
        return patches;
    }

    /** The user trusts a shipped name, so code that stands in for one must keep to the rules for flight code. */
    private static Patch unpack(Node packed, String name) {
        Patch patch;
        try {
            patch = PackedPatch.read(
                    new String(Base64.getDecoder().decode(packed.text(name)), StandardCharsets.UTF_8),
                    packed.place(),
                    Optional.empty());
        } catch (IllegalArgumentException notBase64) {
            throw packed.place()
                    .error("the carried patch " + Words.quote(name) + " is damaged", "Use the file as hiprig wrote it");
        }
        if (!CodeRules.check(patch.code()).isEmpty()) {
            throw packed.place()
                    .error(
                            "the carried patch " + Words.quote(name) + " breaks the rules for flight code",
                            "Use the file as hiprig wrote it");
        }
        return patch;
    }
}
