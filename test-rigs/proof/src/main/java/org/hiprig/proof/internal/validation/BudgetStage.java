package org.hiprig.proof.internal.validation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.hiprig.input.internal.Words;
import org.hiprig.obsw.internal.FlightSoftware;
import org.hiprig.results.internal.Flights;
import org.hiprig.results.internal.recording.Recording;
import org.hiprig.results.internal.recording.Replay;
import org.hiprig.scenario.internal.Metric;

/** Time, allocation and repeatability. */
final class BudgetStage {
    static final String NAME = "budget";
    private static final long MAX_STEPS = 100_000;
    private static final double MAX_CYCLE_MS = 50;

    private BudgetStage() {}

    static Stage of(Flights software, String patch, Suite suite, PairedFlights flights, Recording recording) {
        List<String> faults = new ArrayList<>();
        Function<Metric, PairedFlights.Pair> most = metric -> Collections.max(
                flights.pairs(), Comparator.comparingLong(pair -> pair.patched().count(metric)));
        PairedFlights.Pair busiest = most.apply(Metric.PATCH_STEPS_MAX);
        long steps = busiest.patched().count(Metric.PATCH_STEPS_MAX);
        double cycleMs = worstCycleMs(software.software(), patch, recording);
        String time = "the worst cycle takes " + Words.rounded(cycleMs, 2) + " ms of " + Words.plain(MAX_CYCLE_MS)
                + " allowed, and the code " + steps + " steps of " + MAX_STEPS;
        if (steps > MAX_STEPS || cycleMs > MAX_CYCLE_MS) {
            faults.add(time + "\n  " + flights.command(busiest));
        }
        PairedFlights.Pair greediest = most.apply(Metric.PATCH_ALLOCATIONS);
        long allocations = greediest.patched().count(Metric.PATCH_ALLOCATIONS);
        if (allocations > 0) {
            faults.add("the code allocates: " + allocations
                    + " objects or arrays in one run. Make them once, in fields\n  " + flights.command(greediest));
        }
        for (PairedFlights.Pair pair : flights.pairs().subList(0, suite.cases().size())) {
            if (!Trial.fly(software, pair.scenario().withSeed(pair.seed()))
                    .outputsSha256()
                    .equals(pair.patched().outputsSha256())) {
                faults.add("a second run gives other bits\n  " + flights.command(pair));
            }
        }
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
