package org.hiprig.hipparcos.internal.keys;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hiprig.hipparcos.internal.ground.GroundAction;
import org.hiprig.hipparcos.internal.patch.GainTables;
import org.hiprig.hipparcos.internal.patch.ShippedPatches;
import org.hiprig.input.internal.Entry;
import org.hiprig.input.internal.Node;
import org.hiprig.obsw.internal.contract.Field;
import org.hiprig.obsw.internal.hipparcos.dictionary.Telecommand;
import org.hiprig.obsw.internal.hipparcos.packets.CommandRequest;
import org.hiprig.output.internal.text.Json;
import org.hiprig.scenario.internal.Action;
import org.hiprig.scenario.internal.Dictionary;
import org.hiprig.scenario.internal.KeyValues;
import org.hiprig.scenario.internal.PortableScenario;
import org.hiprig.scenario.internal.Span;
import org.hiprig.scenario.internal.Values;
import org.hiprig.scenario.internal.Verb;

/** What a timeline entry can do besides a fault. A command's keys are its arguments in the dictionary. */
public enum Verbs implements Verb {
    COMMAND,
    GROUND,
    PATCH;

    /** The star file and the steps of a patch's load are the ground's own business. */
    private static final List<Telecommand> OFFERED = Telecommand.ALL.stream()
            .filter(command -> command != Telecommand.LOAD_STARS
                    && (command.group() != Telecommand.Group.PATCH
                            || command == Telecommand.ROLL_BACK_PATCH
                            || command == Telecommand.SET_SPARE_MEMORY))
            .toList();

    @Override
    public String key() {
        return Field.label(this);
    }

    @Override
    public Action read(Node value, Entry entry, KeyValues scenario) {
        return switch (this) {
            case COMMAND ->
                new Actions.Command(request(value.choice("command", OFFERED), entry, scenario.dictionary()));
            case GROUND -> new Actions.Ground(value.choice("ground", List.of(GroundAction.values())));
            case PATCH ->
                new Actions.Uplink(
                        ScenarioPatches.read(value, "the patch", scenario),
                        entry.optional("monitor_for")
                                .map(span -> Span.of(span, "monitor_for"))
                                .orElse(null));
        };
    }

    private static CommandRequest request(Telecommand command, Entry entry, Dictionary dictionary) {
        return command == Telecommand.SET_GAINS
                ? GainTables.gainTable(entry.required("table"), "table").uplink()
                : CommandRequest.now(command, Values.arguments(command, entry, dictionary.parameters()));
    }

    @Override
    public Map<String, Object> schema() {
        return switch (this) {
            case COMMAND ->
                Json.object("command", Json.object("enum", arguments().keySet()))
                        .with("table", Json.object("description", "for set-gains: a gain table"));
            case GROUND ->
                Json.object(
                        "ground",
                        Json.object(
                                "enum",
                                Arrays.stream(GroundAction.values())
                                        .map(Field::label)
                                        .toList()));
            case PATCH ->
                Json.object("patch", Json.object("examples", ShippedPatches.NAMES))
                        .with("monitor_for", Json.object("description", "how long a patch only monitors"));
        };
    }

    @Override
    public Map<String, List<Field>> arguments() {
        Map<String, List<Field>> byName = new LinkedHashMap<>();
        if (this == COMMAND) {
            OFFERED.forEach(command ->
                    byName.put(command.label(), command == Telecommand.SET_GAINS ? List.of() : command.arguments()));
        }
        return byName;
    }

    @Override
    public void giveFullPaths(Map<String, Node> keys) {
        if (this == COMMAND) {
            keys.computeIfPresent("table", (key, file) -> file.withFullPaths(key, GainTables::isShippedTable));
        } else if (this == PATCH) {
            keys.computeIfPresent("patch", (key, file) -> file.withFullPaths(key, ShippedPatches.NAMES::contains));
        }
    }

    @Override
    public void pack(Map<String, Node> keys, Action action, PortableScenario bundle) {
        if (this == COMMAND) {
            keys.computeIfPresent("table", (key, table) -> bundle.copy(table));
        } else if (this == PATCH && action instanceof Actions.Uplink uplink) {
            keys.computeIfPresent("patch", (key, written) -> ScenarioPatches.packed(written, uplink.patch(), bundle));
        }
    }
}
