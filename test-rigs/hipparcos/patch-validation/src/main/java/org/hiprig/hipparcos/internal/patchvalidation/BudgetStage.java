package org.hiprig.hipparcos.internal.patchvalidation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.hiprig.input.internal.Words;
import org.hiprig.obsw.internal.contract.FlightSoftware;
import org.hiprig.results.internal.recording.Recording;
import org.hiprig.results.internal.recording.Replay;
import org.hiprig.validation.internal.RepeatCommands;
import org.hiprig.validation.internal.Stage;
import org.hiprig.validation.internal.StageContext;
import org.hiprig.validation.internal.trial.Trial;
import org.hiprig.validation.internal.trial.TrialPair;
import org.hiprig.validation.internal.trial.Trials;

/** Time, allocation and repeatability. */
final class BudgetStage {
    static final String NAME = "budget";

    private static final double MAX_CYCLE_MS = 50;

    private BudgetStage() {}

    static Stage of(StageContext context, Recording recording) {
        Trials trials = context.trials();
        RepeatCommands repeats = context.repeats();
        List<String> faults = new ArrayList<>();
        trials.pairs().stream()
                .filter(pair -> pair.overBudget().isPresent())
                .findFirst()
                .ifPresent(pair -> faults.add(repeats.repeated(pair.overBudget().orElseThrow(), pair)));
        double cycleMs = worstCycleMs(
                trials.flights().softwareFor(recording.recorded()),
                trials.change().file(),
                recording);
        String time = "the worst cycle takes " + Words.rounded(cycleMs, 2) + " ms of " + Words.plain(MAX_CYCLE_MS)
                + " allowed, and the code "
                + trials.pairs().stream()
                        .mapToLong(pair -> pair.patched().code().mostSteps())
                        .max()
                        .orElse(0) + " steps of " + TrialPair.MAX_STEPS;
        if (cycleMs > MAX_CYCLE_MS) {
            faults.add(time);
        }
        List<TrialPair> firsts = context.firstPairs();
        List<Trial> again = trials.again(firsts, trials.change());
        IntStream.range(0, firsts.size())
                .filter(i -> !again.get(i)
                        .outputsSha256()
                        .equals(firsts.get(i).patched().outputsSha256()))
                .limit(1)
                .forEach(i -> faults.add(repeats.repeated("a second run gives other bits", firsts.get(i))));
        return Stage.of(
                NAME, faults, List.of(time, "no allocation in any run", "the same bits when each case is flown again"));
    }

    /** Each cycle counts with the faster of two replays, so that a pause of the host does not. Cycle 0 holds the load. */
    private static double worstCycleMs(FlightSoftware.Factory software, String patch, Recording recording) {
        long[][] nanos = new long[2][];
        Arrays.setAll(nanos, pass -> {
            LongStream.Builder times = LongStream.builder();
            new Replay(software, recording, List.of(), List.of(patch)).run(List.of(), times);
            return times.build().toArray();
        });
        return (double) IntStream.range(1, nanos[0].length)
                        .mapToLong(cycle -> Math.min(nanos[0][cycle], nanos[1][cycle]))
                        .max()
                        .orElse(0)
                / 1e6;
    }
}
