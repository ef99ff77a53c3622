package org.hiprig.scenario.internal;

import java.util.List;
import java.util.Map;
import org.hiprig.input.internal.Node;
import org.hiprig.scenario.internal.Key.Trait;

/** The keys that say what a run writes, and those that hiprig writes itself. */
public final class OutputKeys {
    static final KeyTable TABLE = new KeyTable();
    private static final KeyTable NOT_REPLAYED = TABLE.with(Trait.WHOLE_RUN, Trait.NOT_REPLAYED);

    public static final Key<Boolean> RECORDING =
            NOT_REPLAYED.flag("output.recording", "true", "whether to write recording.bin, about 15 MB an orbit");

    public static final Key<Span> TELEMETRY_EVERY = NOT_REPLAYED.add(
            "output.telemetry_every",
            "1 cycle",
            "",
            "the time between rows of telemetry.csv, which takes about 20 MB an orbit with every cycle; a longer time also drops transits.csv",
            Span::of);
    public static final Key<List<Moment>> CHECKPOINTS = NOT_REPLAYED.add(
            "output.checkpoints",
            "[]",
            "",
            "times at which to save a checkpoint",
            (node, what) ->
                    node.oneOrMore().stream().map(item -> Moment.of(item, what)).toList());
    public static final Key<Map<String, Node>> BESIDE = NOT_REPLAYED.add(
            "output.beside",
            "{}",
            "",
            "keys with other values, for a second run that the report shows beside this one",
            Node::map);
    public static final Key<List<Resumption>> RESUME = NOT_REPLAYED.inContext(
            "resume",
            "[]",
            "the checkpoints that the run has passed, and what changed at each; hiprig writes this key",
            Resumption::read);

    public static final Key<List<Order.Given>> OPERATED = NOT_REPLAYED.inContext(
            "operated",
            "[]",
            "what an operator or a ground system did during the run; hiprig writes this key",
            Order.Given::read);

    private OutputKeys() {}
}
