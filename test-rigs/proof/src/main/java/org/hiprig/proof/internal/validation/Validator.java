package org.hiprig.proof.internal.validation;

import java.io.IOException;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.hiprig.proof.internal.campaign.Fleet;
import org.hiprig.results.internal.files.RunFolder;

/** Takes a change through the stages of a validation, as far as the first that fails. */
public interface Validator {
    String name();

    /** About how many flights it makes. */
    long flights();

    /** Runs it and fills the folder. {@code ended} is told of each stage, and {@code progress} of the flights made. */
    Verdict run(RunFolder folder, Fleet fleet, Consumer<Stage> ended, LongConsumer progress) throws IOException;
}
