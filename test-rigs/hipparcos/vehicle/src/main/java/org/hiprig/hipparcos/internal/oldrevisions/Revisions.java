package org.hiprig.hipparcos.internal.oldrevisions;

import java.util.List;
import java.util.Optional;
import org.hiprig.hipparcos.internal.keys.Parts;
import org.hiprig.input.internal.TextFile;
import org.hiprig.scenario.internal.KeyValues;
import org.hiprig.scenario.internal.ModelRevision;
import org.hiprig.scenario.internal.RunKeys;

/** The one place that turns a model revision into parts. */
public final class Revisions {
    /** From revision 1 on. Each extends the next, and replaces what that one changed. */
    private static final List<Parts> PARTS = List.of(new Revision1(), new Revision2(), new Revision3(), new Parts());

    private Revisions() {}

    public static Parts choose(KeyValues scenario) {
        return PARTS.get(scenario.get(RunKeys.MODEL_REVISION) - ModelRevision.FIRST);
    }

    /** A file of a shipped patch as a revision had it, if that is kept here. */
    static Optional<String> frozenFile(int revision, String path) {
        return Optional.ofNullable(TextFile.resource(Revisions.class, "patches-" + revision + "/" + path + ".frozen"));
    }
}
