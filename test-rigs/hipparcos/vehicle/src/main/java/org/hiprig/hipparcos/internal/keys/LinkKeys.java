package org.hiprig.hipparcos.internal.keys;

import java.nio.file.Path;
import java.util.List;
import org.hiprig.bridge.internal.LinkAddress;
import org.hiprig.drivers.internal.Suspects;
import org.hiprig.scenario.internal.Key;
import org.hiprig.scenario.internal.Key.Trait;
import org.hiprig.scenario.internal.KeyTable;
import org.hiprig.scenario.internal.Values;

/** The keys under {@code devices} that belong to no one device. */
public final class LinkKeys {
    static final KeyTable TABLE = new KeyTable();
    private static final KeyTable WHOLE_RUN = TABLE.with(Trait.WHOLE_RUN);
    private static final KeyTable NOT_REPLAYED = TABLE.with(Trait.WHOLE_RUN, Trait.NOT_REPLAYED);
    private static final KeyTable FIXED = TABLE.with(Trait.FIXED);

    public static final Key<List<Path>> PROTOCOL_JARS = FIXED.files(
            "devices.protocol_jars",
            "jars that hold sensor protocols of your own",
            (node, what) ->
                    node.oneOrMore().stream().map(item -> item.file(what)).toList());
    public static final Key<Double> INPUT_WINDOW_MS = WHOLE_RUN.number(
            "devices.input_window_ms",
            "50",
            1,
            400,
            "A",
            "how far into its cycle a sample may come in a paced run before it counts as missing");
    public static final Key<Suspects> SUSPECTS = FIXED.with(Trait.NOT_REPLAYED)
            .choice(
                    "devices.suspect_samples",
                    "refuse",
                    Suspects.values(),
                    "what becomes of a stream's or a real device's samples that are frozen, saturated or wild");
    public static final Key<LinkAddress> RATE_TABLE = NOT_REPLAYED.add(
            "devices.rate_table.link",
            "",
            "",
            "the link of a rate table, to which the true body rate is sent in each cycle",
            Values::link);

    private LinkKeys() {}
}
