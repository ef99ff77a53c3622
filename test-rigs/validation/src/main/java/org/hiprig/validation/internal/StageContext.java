package org.hiprig.validation.internal;

import java.nio.file.Path;
import java.util.List;
import org.hiprig.campaign.internal.Fleet;
import org.hiprig.validation.internal.suite.Suite;
import org.hiprig.validation.internal.trial.TrialPair;
import org.hiprig.validation.internal.trial.Trials;

/**
 * What the stages of one validation work with.
 *
 * @param suite the plan's, on the baseline, and with copies of the files that it names
 */
public record StageContext(
        ValidationPlan plan,
        Suite suite,
        Submission.Copies copies,
        Trials trials,
        RepeatCommands repeats,
        Evidence evidence,
        Fleet fleet,
        Path scratch) {
    /** The first seed of each case. */
    public List<TrialPair> firstPairs() {
        return trials.firstPairsOf(suite.cases());
    }
}
