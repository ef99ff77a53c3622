package org.hiprig.scenario.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.hiprig.input.internal.Entry;
import org.hiprig.input.internal.Node;
import org.hiprig.input.internal.Place;

/**
 * A checkpoint that a run passes, and what changes there.
 *
 * @param outputsSha256 the digest of the outputs of all cycles before
 * @param changes keys by their paths, with their values from then on
 */
public record Resumption(long cycle, String outputsSha256, Map<String, Node> changes) {

    static List<Resumption> read(Node list, String what, KeyValues scenario) {
        List<Resumption> all = new ArrayList<>();
        for (Node item : list.list(what)) {
            Entry entry = new Entry(item, "a checkpoint");
            Resumption resumption = new Resumption(
                    entry.required("cycle").whole("cycle"),
                    entry.required("outputs_sha256").text("outputs_sha256"),
                    entry.optional("then").map(then -> then.map("then")).orElse(Map.of()));
            entry.refuseOthers();
            if (resumption.cycle <= (all.isEmpty() ? 0 : all.get(all.size() - 1).cycle)) {
                throw item.place()
                        .error("the checkpoints' cycles do not rise from 1", "Use the file as hiprig wrote it");
            }
            resumption.changes.forEach((path, value) -> {
                if (Optional.ofNullable(scenario.keys().get(path))
                        .filter(key -> key.is(Key.Trait.CHANGEABLE))
                        .isEmpty()) {
                    throw value.place()
                            .error(
                                    path + " cannot change at a checkpoint",
                                    "Run the scenario from its start with that value");
                }
            });
            all.add(resumption);
        }
        return all;
    }

    /** The value that a key was last given in a list of checkpoints. */
    static Optional<Node> latestChange(Node list, String path) {
        return list.list("resume").stream()
                .flatMap(item -> Stream.ofNullable(item.map("a checkpoint").get("then")))
                .flatMap(changes -> Stream.ofNullable(changes.map("then").get(path)))
                .reduce((earlier, later) -> later);
    }

    /** A list of checkpoints with one more change at the last. */
    static Node withChange(Node list, String path, Node value) {
        List<Node> items = new ArrayList<>(list.list("resume"));
        Map<String, Node> last =
                new LinkedHashMap<>(items.remove(items.size() - 1).map("a checkpoint"));
        Map<String, Node> changes =
                new LinkedHashMap<>(last.containsKey("then") ? last.get("then").map("then") : Map.of());
        changes.put(path, value);
        last.put("then", Node.of(changes, list.place()));
        items.add(Node.of(last, list.place()));
        return Node.of(items, list.place());
    }

    /** A scenario's checkpoints up to a new one. Those at its cycle or later are left out, since it does not pass them. */
    static Node endingAt(Scenario scenario, long cycle, String outputsSha256) {
        Node list = scenario.node(OutputKeys.RESUME);
        Place place = list.place();
        Map<String, Node> added = new LinkedHashMap<>();
        added.put("cycle", Node.of(Long.toString(cycle), place));
        added.put("outputs_sha256", Node.of(outputsSha256, place));
        long passed = scenario.resumptions().stream()
                .filter(checkpoint -> checkpoint.cycle < cycle)
                .count();
        return Node.of(
                Stream.concat(list.list("resume").stream().limit(passed), Stream.of(Node.of(added, place)))
                        .toList(),
                place);
    }
}
