package org.hiprig.benchmarks.internal;

import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Locale;
import org.hiprig.bridge.internal.Pace;
import org.hiprig.hosts.internal.BuiltInSoftware;
import org.hiprig.loop.internal.Operator;
import org.hiprig.loop.internal.events.Clock;
import org.hiprig.loop.internal.events.CycleRecord;
import org.hiprig.loop.internal.events.RunObserver;
import org.hiprig.loop.internal.wiring.LinkHealth;
import org.hiprig.results.internal.Flights;
import org.hiprig.results.internal.ScoredRun;
import org.hiprig.results.internal.metrics.RunResult;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.scenario.internal.ScenarioBuilder;

/** Ten minutes of a 2 kHz STIM300 through a pseudo-terminal in real time: frames lost, and the heap in use each minute. */
public final class StreamBenchmark {
    private static final long MINUTE_CYCLES = 56;

    private StreamBenchmark() {}

    public static void main(String[] args) {
        Scenario scenario = ScenarioBuilder.load("kvh-bench")
                .set("duration=10m")
                .set(
                        "devices.gyros={protocol: stim300, link: serial, settings: {rate_hz: 2000, identifier: 93, crlf: true}}")
                .build();
        try (ScoredRun run = new Flights(BuiltInSoftware.FACTORY).open(scenario, Operator.atFixed(Pace.REAL_TIME))) {
            RunResult result = run.fly(List.of(new RunObserver() {
                @Override
                public void cycle(CycleRecord record) {
                    if (record.cycle() % MINUTE_CYCLES == 0) {
                        ManagementFactory.getMemoryMXBean().gc();
                        System.out.printf(
                                Locale.ROOT,
                                "%s heap %.1f MB%n",
                                Clock.text(record.cycle()),
                                (double) ManagementFactory.getMemoryMXBean()
                                                .getHeapMemoryUsage()
                                                .getUsed()
                                        / 1e6);
                    }
                }
            }));
            LinkHealth gyros = result.health().links().get(0);
            System.out.printf(
                    Locale.ROOT,
                    "%d frames, %d lost, %d corrupt; %d cycles missed, %d overruns%n",
                    gyros.good(),
                    gyros.lost(),
                    gyros.corrupt(),
                    gyros.missedCycles(),
                    result.health().overruns());
        }
    }
}
