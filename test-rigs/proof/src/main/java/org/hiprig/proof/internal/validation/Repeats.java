package org.hiprig.proof.internal.validation;

import java.util.List;
import java.util.stream.Stream;
import org.hiprig.proof.internal.campaign.ShellQuoting;
import org.hiprig.proof.internal.suite.Case;
import org.hiprig.proof.internal.trial.Change;
import org.hiprig.proof.internal.trial.Pair;
import org.hiprig.proof.internal.trial.Parting;
import org.hiprig.results.internal.files.RunFolder;

/** Words a pair's failure for its author: the cause, and the command that repeats it. */
record Repeats(RunFolder folder, Change change, Parting parting) {
    /** The same for other software or another patch. */
    Repeats of(Change other) {
        return new Repeats(folder, other, parting);
    }

    String command(Case ofCase, long seed) {
        return command(ofCase, ofCase.fileName(), List.of("--seed", "" + seed));
    }

    String command(Case ofCase, String file, List<String> more) {
        return ShellQuoting.line(Stream.of(
                        List.of(
                                "hiprig",
                                "run",
                                folder.path().toAbsolutePath().resolve(file).toString()),
                        more,
                        change.options(ofCase))
                .flatMap(List::stream)
                .toList());
    }

    String repeated(String finding, Pair pair) {
        return finding + "\n  " + command(pair.ofCase(), pair.seed());
    }

    String explained(String finding, Pair pair) {
        return repeated(finding + "\n  " + parting.explain(pair), pair);
    }
}
