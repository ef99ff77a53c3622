package org.hiprig.scenario.internal;

import java.util.List;
import java.util.function.Function;
import org.hiprig.input.internal.Entry;
import org.hiprig.input.internal.Node;
import org.hiprig.input.internal.Words;
import org.hiprig.obsw.internal.contract.Field;

/** A fault that a timeline or an operator can name, declared once for reading and for the console's form. */
public record FaultType(String name, String meaning, List<Field> arguments, Function<double[], Action> action) {
    /** Reads a fault and its arguments. A link's fault may leave out "link-". */
    static Action read(Node name, Entry entry, List<FaultType> known) {
        List<String> names = known.stream().map(FaultType::name).toList();
        String word = name.text("fault");
        FaultType type = known.get(
                Words.choose(names.contains("link-" + word) ? "link-" + word : word, names, "fault", name.place()));
        return type.action.apply(Values.arguments(type.arguments, entry));
    }
}
