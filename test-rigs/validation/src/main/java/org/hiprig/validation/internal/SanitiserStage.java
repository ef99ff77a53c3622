package org.hiprig.validation.internal;

import java.util.List;
import org.hiprig.campaign.internal.Fleet;
import org.hiprig.campaign.internal.Workers;
import org.hiprig.results.internal.Flights;
import org.hiprig.scenario.internal.SoftwareChoice;
import org.hiprig.validation.internal.trial.Change;
import org.hiprig.validation.internal.trial.Trial;
import org.hiprig.validation.internal.trial.TrialPair;

/** Flies each case on a native build that stops at a memory error. It must give the bits of the module, or it is evidence of other code. */
final class SanitiserStage {
    static final String NAME = "sanitisers";

    private static final int BATCH = 16;

    private SanitiserStage() {}

    static Stage of(StageContext context, SanitisedProgram program) {
        Flights flights = new Flights(program.copiedTo(context.scratch()));
        // The program was built for this machine, and so does not go to a cluster.
        Fleet here = context.fleet() instanceof Workers threads
                ? threads
                : new Workers(Runtime.getRuntime().availableProcessors());
        List<TrialPair> pairs = context.firstPairs();
        for (int from = 0; from < pairs.size(); from += BATCH) {
            List<TrialPair> batch = pairs.subList(from, Math.min(pairs.size(), from + BATCH));
            List<Trial> flown =
                    context.trials().again(batch, Change.ofBuild(SoftwareChoice.COMMAND_LINE), flights, here);
            for (int i = 0; i < batch.size(); i++) {
                TrialPair pair = batch.get(i);
                if (!flown.get(i).outputsSha256().equals(pair.patched().outputsSha256())) {
                    String fault = flown.get(i).complete()
                            ? program.file()
                                    + " and the module give different outputs. Build both again from one source, and look for undefined behaviour"
                            : "the sanitised program stopped " + flown.get(i).failure();
                    RepeatCommands repeats =
                            context.repeats().of(Change.ofBuild(SoftwareChoice.EXEC + "'" + program.file() + "'"));
                    return Stage.of(
                            NAME, List.of(repeats.repeated(pair.ofCase().name() + ": " + fault, pair)), List.of());
                }
            }
        }
        return Stage.of(
                NAME,
                List.of(),
                List.of("no memory error, and the bits of the module, on the first seed of " + pairs.size()
                        + " cases"));
    }
}
