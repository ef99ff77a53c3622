package org.hiprig.hipparcos.internal.keys;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hiprig.hipparcos.internal.patch.Patch;
import org.hiprig.input.internal.Node;
import org.hiprig.input.internal.Words;
import org.hiprig.obsw.internal.hipparcos.dictionary.Memory;
import org.hiprig.obsw.internal.hipparcos.dictionary.Telecommand;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.scenario.internal.TimelineEntry;
import org.hiprig.scenario.internal.TimelineKeys;
import org.jspecify.annotations.Nullable;

/** Which patches a scenario lays on which, if every uplink and rollback goes as planned. */
public final class PatchPlan {
    /** A patch, and the reference or list of references that names it. */
    public record Layer(Patch patch, Node written) {}

    /** A patch that goes up, and those that then run beneath it, the lowest first. */
    private record Load(Layer layer, List<Patch> beneath) {}

    /** Without a layer, it is a rollback. */
    private record Step(long cycle, @Nullable Layer layer) {}

    private PatchPlan() {}

    /** In the order in which they happen. */
    private static List<Load> loads(Scenario scenario) {
        boolean stacks = Parts.of(scenario).stacksPatches(scenario);
        List<Step> steps = new ArrayList<>();
        atBoot(scenario).forEach(layer -> steps.add(new Step(0, layer)));
        steps.addAll(onTimeline(scenario));
        List<Patch> running = new ArrayList<>();
        List<Load> loads = new ArrayList<>();
        for (Step step : steps) {
            Layer layer = step.layer();
            if (layer == null && !running.isEmpty()) {
                running.remove(running.size() - 1);
            } else if (layer != null && (stacks || running.isEmpty()) && running.size() <= Memory.MOST_PATCHES) {
                loads.add(new Load(layer, List.copyOf(running)));
                running.add(layer.patch());
            }
        }
        return loads;
    }

    /** A sentence for each way in which a packed patch goes up other than as its verdict had it. */
    public static List<String> departuresFromVerdicts(Scenario scenario) {
        return scenario.phases()
                .flatMap(phase -> loads(phase).stream())
                .distinct()
                .flatMap(PatchPlan::departures)
                .distinct()
                .toList();
    }

    private static Stream<String> departures(Load load) {
        List<Node> parts = load.layer().written().oneOrMore();
        String name = Words.quote(load.layer().patch().name());
        return load.layer().patch().packedFiles().stream()
                .flatMap(file -> file.binding().stream())
                .filter(binding -> parts.size() > 1 || !binding.holdsOn(load.beneath()))
                .map(binding -> parts.size() > 1
                        ? name
                                + " goes up merged into one, but a part was validated as a layer of its own; name the patches beneath it in onboard.baseline"
                        : name + " " + binding.against(load.beneath()) + ", where this run puts it");
    }

    static List<Layer> atBoot(Scenario scenario) {
        List<Layer> layers = new ArrayList<>();
        for (Patch patch : ScenarioPatches.baseline(scenario)) {
            layers.add(new Layer(
                    patch, scenario.node(OnboardKeys.BASELINE).oneOrMore().get(layers.size())));
        }
        ScenarioPatches.top(scenario).ifPresent(patch -> {
            Node written = scenario.node(OnboardKeys.PATCHES);
            layers.add(new Layer(
                    patch, written.oneOrMore().size() == 1 ? written.oneOrMore().get(0) : written));
        });
        return layers;
    }

    private static List<Step> onTimeline(Scenario scenario) {
        List<Step> steps = new ArrayList<>();
        List<TimelineEntry> entries = scenario.get(TimelineKeys.TIMELINE);
        for (int i = 0; i < entries.size(); i++) {
            TimelineEntry entry = entries.get(i);
            Node written = scenario.node(TimelineKeys.TIMELINE).oneOrMore().get(i);
            Layer layer = entry.action() instanceof Actions.Uplink uplink
                    ? new Layer(uplink.patch(), written.foldedMap("an entry").getOrDefault("patch", written))
                    : null;
            if (layer != null
                    || (entry.action() instanceof Actions.Command command
                            && command.request().command() == Telecommand.ROLL_BACK_PATCH)) {
                entry.cycles(scenario.units(), scenario.cycles()).forEach(cycle -> steps.add(new Step(cycle, layer)));
            }
        }
        steps.sort(Comparator.comparingLong(Step::cycle));
        return steps;
    }

    static void checkFit(Scenario scenario) {
        loads(scenario).forEach(load -> checkFit(load.layer(), load.beneath(), scenario.get(OnboardKeys.SPARE_MEMORY)));
    }

    /** Refuses a patch for which those beneath it leave no room. */
    public static void checkFit(Layer layer, List<Patch> beneath, int spareBytes) {
        String name = Words.quote(layer.patch().name());
        if (beneath.size() >= Memory.MOST_PATCHES) {
            throw layer.written()
                    .place()
                    .error(
                            "the patch " + name + " would lie on " + beneath.size() + " others, and only "
                                    + Memory.MOST_PATCHES + " can run at once",
                            "Roll one back first, or merge some as a list");
        }
        int bytes = layer.patch().image().bytes().length;
        int taken =
                beneath.stream().mapToInt(patch -> patch.image().bytes().length).sum();
        if (taken + bytes > spareBytes) {
            throw layer.written()
                    .place()
                    .error(
                            "the patch " + name + " takes " + bytes + " bytes of the " + spareBytes
                                    + " that are spare on board"
                                    + (beneath.isEmpty()
                                            ? ""
                                            : ", and " + taken + " are taken by "
                                                    + beneath.stream()
                                                            .map(Patch::name)
                                                            .collect(Collectors.joining(", "))),
                            "Make its code smaller, or raise " + OnboardKeys.SPARE_MEMORY.path());
        }
    }

    /** A checkpoint changes the first patches by rolling them back, which would hit a later one in their place. */
    public static void checkChangeAt(long cycle, Scenario before, Scenario after) {
        boolean baseline = before.differs(OnboardKeys.BASELINE, after);
        boolean rollsBack = baseline
                ? !ScenarioPatches.atBoot(before).isEmpty()
                : ScenarioPatches.top(before).isPresent() && before.differs(OnboardKeys.PATCHES, after);
        if (rollsBack
                && Parts.of(after).stacksPatches(after)
                && onTimeline(before).stream().anyMatch(step -> step.cycle() < cycle)) {
            throw after.node(TimelineKeys.TIMELINE)
                    .place()
                    .error(
                            "the timeline has changed the patches on board before the checkpoint at cycle " + cycle
                                    + ", so those of the start cannot be exchanged there",
                            "Roll back and uplink on the timeline");
        }
    }
}
