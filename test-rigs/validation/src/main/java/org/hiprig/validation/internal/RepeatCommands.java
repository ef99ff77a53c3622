package org.hiprig.validation.internal;

import java.util.List;
import java.util.stream.Stream;
import org.hiprig.campaign.internal.ShellQuoting;
import org.hiprig.output.internal.files.RunFolder;
import org.hiprig.validation.internal.suite.Case;
import org.hiprig.validation.internal.trial.Change;
import org.hiprig.validation.internal.trial.FirstDifference;
import org.hiprig.validation.internal.trial.TrialPair;

/** Words a pair's failure for its author: the cause, and the command that repeats it. */
public record RepeatCommands(RunFolder folder, Change change, FirstDifference firstDifference) {
    /** The same for other software or another patch. */
    RepeatCommands of(Change other) {
        return new RepeatCommands(folder, other, firstDifference);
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

    public String repeated(String finding, TrialPair pair) {
        return finding + "\n  " + command(pair.ofCase(), pair.seed());
    }

    String explained(String finding, TrialPair pair) {
        return repeated(finding + "\n  " + firstDifference.explain(pair), pair);
    }
}
