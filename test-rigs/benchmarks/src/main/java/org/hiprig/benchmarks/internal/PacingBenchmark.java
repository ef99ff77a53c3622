package org.hiprig.benchmarks.internal;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.hiprig.bridge.internal.Inbox;
import org.hiprig.bridge.internal.Pace;
import org.hiprig.bridge.internal.Pacer;
import org.hiprig.hipparcos.internal.cycle.CycleRecord;
import org.hiprig.hipparcos.internal.cycle.FlightObserver;
import org.hiprig.input.internal.Node;
import org.hiprig.input.internal.Place;
import org.hiprig.loop.internal.Operator;
import org.hiprig.obsw.internal.hipparcos.dictionary.Cycle;
import org.hiprig.results.internal.Flights;
import org.hiprig.results.internal.ScoredRun;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.scenario.internal.ScenarioBuilder;

/** How late cycles start under hiprig's pacer and under the JDK's scheduler, and what real time costs. */
public final class PacingBenchmark {
    private static final int CYCLES = 10_000;
    /** Ten thousand cycles in real time would take three hours. */
    private static final Pace PACE = new Pace(200);

    private static final int REAL_TIME_CYCLES = 60;

    private PacingBenchmark() {}

    public static void main(String[] args) {
        report("hiprig, 200x", pacer(PACE, CYCLES));
        report("ScheduledExecutorService, 200x", scheduler(PACE, CYCLES));
        report("hiprig, real time", pacer(Pace.REAL_TIME, REAL_TIME_CYCLES));
        report("ScheduledExecutorService, real time", scheduler(Pace.REAL_TIME, REAL_TIME_CYCLES));
        System.out.printf(
                Locale.ROOT, "a closed loop over UDP in real time uses %.2f %% of a core%n", 100 * coreShare());
    }

    private static long[] pacer(Pace pace, int cycles) {
        Pacer pacer = new Pacer(pace, new Inbox());
        long[] late = new long[cycles];
        pacer.startAt(0);
        for (int cycle = 0; cycle < cycles; cycle++) {
            double startS = Cycle.startS(cycle + 1L);
            pacer.await(startS, () -> false);
            late[cycle] = System.nanoTime() - pacer.nanosAt(startS);
        }
        return late;
    }

    private static long[] scheduler(Pace pace, int cycles) {
        ScheduledExecutorService executor = Executors.newSingleThreadScheduledExecutor();
        CompletableFuture.runAsync(() -> {}, executor).join();
        long period = pace.nanos(Cycle.SECONDS);
        long[] woke = new long[cycles];
        AtomicInteger count = new AtomicInteger();
        CompletableFuture<Boolean> done = new CompletableFuture<>();
        Runnable tick = () -> {
            long now = System.nanoTime();
            int cycle = count.getAndIncrement();
            if (cycle < cycles) {
                woke[cycle] = now;
            } else {
                done.complete(true);
            }
        };
        ScheduledFuture<?> task = executor.scheduleAtFixedRate(tick, 100 * 1_000_000L, period, TimeUnit.NANOSECONDS);
        long first = task.getDelay(TimeUnit.NANOSECONDS) + System.nanoTime();
        done.join();
        executor.shutdownNow();
        return IntStream.range(0, cycles)
                .mapToLong(cycle -> woke[cycle] - first - cycle * period)
                .toArray();
    }

    private static void report(String name, long[] late) {
        int tenth = late.length / 10;
        System.out.printf(
                Locale.ROOT,
                "%-36s %5d cycles: median lateness %8.2f us, 99th percentile %8.1f us, last tenth less first %+.2f us%n",
                name,
                late.length,
                percentile(late, 50),
                percentile(late, 99),
                percentile(Arrays.copyOfRange(late, late.length - tenth, late.length), 50)
                        - percentile(Arrays.copyOf(late, tenth), 50));
    }

    private static double percentile(long[] nanos, int percent) {
        return (double) Arrays.stream(nanos).sorted().toArray()[nanos.length * percent / 100] / 1e3;
    }

    /** The whole process, from the tenth cycle on. */
    private static double coreShare() {
        OperatingSystemMXBean system = (OperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean();
        Scenario scenario = ScenarioBuilder.load("two-gyro-apogee")
                .set("duration=" + REAL_TIME_CYCLES + " cycles")
                .link(Node.of("udp", Place.of("link")))
                .build();
        List<Long> cpuNanos = new ArrayList<>();
        try (ScoredRun run = Flights.USUAL.open(scenario, Operator.atFixed(Pace.REAL_TIME))) {
            run.fly(List.of(new FlightObserver() {
                @Override
                public void cycle(CycleRecord record) {
                    cpuNanos.add(system.getProcessCpuTime());
                }
            }));
        }
        return (double) (cpuNanos.get(REAL_TIME_CYCLES - 1) - cpuNanos.get(9))
                / 1e9
                / Cycle.startS(REAL_TIME_CYCLES - 10);
    }
}
