package org.hiprig.benchmarks.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.hiprig.results.internal.Flights;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.scenario.internal.ScenarioBuilder;

/** Warm speed on one core. The arguments are a scenario and its variants, each a list of settings with semicolons between. */
public final class FlightSpeed {
    private static final int ROUNDS = 7;
    private static final double ROUND_S = 1.5;

    private FlightSpeed() {}

    public static void main(String[] args) {
        List<String> variants = args.length > 1 ? List.of(args).subList(1, args.length) : List.of("world=ideal");
        List<Scenario> scenarios = variants.stream()
                .map(settings -> {
                    ScenarioBuilder builder = ScenarioBuilder.load(args[0]);
                    Stream.of(settings.split(";", -1)).forEach(builder::set);
                    return builder.build();
                })
                .toList();
        double[][] speeds = new double[scenarios.size()][ROUNDS];
        // No seed flies twice, or a later flight would find its calibration done.
        long seed = 0;
        // The variants take turns, so that a busy minute of the host falls on all. The first two rounds warm up.
        for (int round = -2; round < ROUNDS; round++) {
            for (int variant = 0; variant < scenarios.size(); variant++) {
                long start = System.nanoTime();
                long cycles = 0;
                while ((double) (System.nanoTime() - start) < ROUND_S * 1e9) {
                    cycles += Flights.USUAL
                            .fly(scenarios.get(variant).withSeed(++seed))
                            .cycles();
                }
                speeds[variant][Math.max(0, round)] =
                        scenarios.get(variant).period().startS(cycles) * 1e9 / (double) (System.nanoTime() - start);
            }
        }
        for (int variant = 0; variant < scenarios.size(); variant++) {
            Arrays.sort(speeds[variant]);
            System.out.printf(
                    Locale.ROOT,
                    "%s, %s: median %.0f, from %.0f to %.0f simulated s/s%n",
                    args[0],
                    variants.get(variant),
                    speeds[variant][ROUNDS / 2],
                    speeds[variant][0],
                    speeds[variant][ROUNDS - 1]);
        }
    }
}
