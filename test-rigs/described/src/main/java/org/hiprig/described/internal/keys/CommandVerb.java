package org.hiprig.described.internal.keys;

import java.util.List;
import java.util.Map;
import org.hiprig.input.internal.Entry;
import org.hiprig.input.internal.Node;
import org.hiprig.input.internal.Words;
import org.hiprig.output.internal.text.Json;
import org.hiprig.scenario.internal.Action;
import org.hiprig.scenario.internal.KeyValues;
import org.hiprig.scenario.internal.Values;
import org.hiprig.scenario.internal.Verb;

/** Sends one of the declared commands from the timeline. */
public final class CommandVerb implements Verb {
    /** A command by its place among those that are declared, with its arguments. */
    public record Sent(int command, double[] arguments) implements Action {
        @Override
        public boolean isFault() {
            return false;
        }
    }

    @Override
    public String key() {
        return "command";
    }

    @Override
    public Action read(Node value, Entry entry, KeyValues scenario) {
        List<Declarations.Command> commands = scenario.get(VehicleKeys.COMMANDS);
        int command = Words.choose(
                value.text(key()),
                commands.stream().map(Declarations.Command::label).toList(),
                "command",
                value.place());
        return new Sent(command, Values.arguments(commands.get(command).arguments(), entry));
    }

    @Override
    public Map<String, Object> schema() {
        return Json.object(
                key(), Json.object("description", "one of vehicle.commands").with("type", "string"));
    }
}
