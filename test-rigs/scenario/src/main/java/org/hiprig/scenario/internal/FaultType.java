package org.hiprig.scenario.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.hiprig.input.internal.Entry;
import org.hiprig.input.internal.Node;
import org.hiprig.input.internal.Words;
import org.hiprig.obsw.internal.contract.Field;

/**
 * A fault that a timeline or an operator can name, declared once for reading and for the console's form.
 *
 * @param shortName a name that it shares with the like faults of other kinds of unit. Its first argument is then the choice of a
 *     unit, which tells them apart
 */
public record FaultType(
        String name,
        Optional<String> shortName,
        String meaning,
        List<Field> arguments,
        Function<double[], Action> action) {
    public FaultType(String name, String meaning, List<Field> arguments, Function<double[], Action> action) {
        this(name, Optional.empty(), meaning, arguments, action);
    }

    /** Reads a fault and its arguments. A link's fault may leave out "link-". */
    static Action read(Node name, Entry entry, List<FaultType> known) {
        List<String> names = known.stream().map(FaultType::name).toList();
        String word = name.text("fault");
        FaultType type = !names.contains(word) && known.stream().anyMatch(fault -> fault.shortName.isPresent())
                ? ofUnit(name, entry, known)
                : known.get(Words.choose(
                        names.contains("link-" + word) ? "link-" + word : word, names, "fault", name.place()));
        return type.action.apply(Values.arguments(type.arguments, entry));
    }

    private static FaultType ofUnit(Node name, Entry entry, List<FaultType> known) {
        Node written = entry.required("unit");
        List<String> units = known.stream()
                .flatMap(fault -> fault.arguments.get(0).labels().stream())
                .distinct()
                .toList();
        String unit = units.get(Words.choose(written.text("unit"), units, "unit", written.place()));
        List<FaultType> striking = known.stream()
                .filter(fault -> fault.arguments.get(0).labels().contains(unit))
                .toList();
        return striking.get(Words.choose(
                name.text("fault"),
                striking.stream()
                        .map(fault -> fault.shortName.orElse(fault.name))
                        .toList(),
                "fault of " + unit,
                name.place()));
    }
}
