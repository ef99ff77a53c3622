package org.hiprig.proof.internal.validation;

import java.nio.file.Path;
import java.util.List;
import org.hiprig.proof.internal.campaign.Fleet;
import org.hiprig.proof.internal.suite.Suite;
import org.hiprig.proof.internal.trial.Pair;
import org.hiprig.proof.internal.trial.Trials;

/**
 * What the stages of one validation work with.
 *
 * @param suite the exam's, on the baseline, and with copies of the files that it names
 */
record Examination(
        Exam exam,
        Suite suite,
        Submission.Copies copies,
        Trials trials,
        Repeats repeats,
        Evidence evidence,
        Fleet fleet,
        Path scratch) {
    /** The first seed of each case. */
    List<Pair> firstPairs() {
        return trials.firstPairsOf(suite.cases());
    }
}
