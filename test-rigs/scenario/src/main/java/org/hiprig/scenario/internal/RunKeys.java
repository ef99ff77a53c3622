package org.hiprig.scenario.internal;

import java.time.Instant;
import org.hiprig.input.internal.Dates;
import org.hiprig.input.internal.Node;
import org.hiprig.output.internal.text.Json;
import org.hiprig.scenario.internal.Key.Trait;

/** The keys that name a run and fix its time and its random draws. */
public final class RunKeys {
    static final KeyTable TABLE = new KeyTable();
    private static final KeyTable WHOLE_RUN = TABLE.with(Trait.WHOLE_RUN);
    private static final KeyTable FIXED = TABLE.with(Trait.FIXED);

    public static final Key<String> NAME =
            WHOLE_RUN.add("name", "", "", "the run's name in its outputs; by default the file's name", Node::text);
    public static final Key<String> DESCRIPTION =
            WHOLE_RUN.add("description", "", "", "what the scenario shows", Node::text);
    public static final Key<Instant> EPOCH = TABLE.deriving(
            FIXED.inContext(
                    "epoch",
                    "1992-07-11T00:00:00Z",
                    "P",
                    "the date and time of the start, in UTC unless it says otherwise; with an orbit file, by default that file's",
                    (node, what, above) -> Dates.instant(
                            node.text(what), what, node.place(), above.kind().firstYear())),
            values -> OrbitKeys.file(values).map(file -> file.epoch().toString()));
    public static final Key<Span> DURATION =
            WHOLE_RUN.add("duration", "4h", "", "the length of the run, rounded up to whole cycles", Span::of);
    public static final Key<Long> SEED =
            FIXED.add("seed", "1", "", "the number that fixes every random draw", Node::whole);
    public static final Key<Integer> MODEL_REVISION = FIXED.shaped(
            "model_revision",
            Integer.toString(ModelRevision.NEWEST),
            "",
            "the revision of the ground's methods and the world's models; a checkpoint keeps the one with which it was made",
            Json.object("type", "integer").with("minimum", ModelRevision.FIRST).with("maximum", ModelRevision.NEWEST),
            ModelRevision::read);

    public static final Key<WorldKind> WORLD = FIXED.choice(
            "world",
            "ideal",
            WorldKind.values(),
            "how far the truth departs from what flight software and ground assume; each error whose own key is not given is drawn from the seed");

    public static final Key<SoftwareChoice> SOFTWARE = WHOLE_RUN.files(
            "software",
            "the flight software: a .wasm or .elf file, a link to a board, or built-in, which is the default",
            name -> !SoftwareChoice.isFile(name),
            SoftwareChoice::read);
    public static final Key<Double> SOFTWARE_TIMEOUT_S = WHOLE_RUN.number(
            "software_timeout_s",
            "",
            0.05,
            1e6,
            "",
            "how long flight software of your own may take over one cycle before the run fails; by default 1 s for WebAssembly and 5 s otherwise");

    private RunKeys() {}
}
