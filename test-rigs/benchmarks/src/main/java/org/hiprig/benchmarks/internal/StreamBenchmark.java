package org.hiprig.benchmarks.internal;

import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Locale;
import org.hiprig.bridge.internal.Link;
import org.hiprig.bridge.internal.LinkAddress;
import org.hiprig.bridge.internal.Links;
import org.hiprig.bridge.internal.Pace;
import org.hiprig.bridge.internal.Pacer;
import org.hiprig.hipparcos.internal.cycle.Clock;
import org.hiprig.hipparcos.internal.cycle.FlightObserver;
import org.hiprig.input.internal.Place;
import org.hiprig.loop.internal.Operator;
import org.hiprig.probe.internal.EmulatedGyroAtRest;
import org.hiprig.results.internal.Flights;
import org.hiprig.results.internal.ScoredRun;
import org.hiprig.results.internal.score.RunResult;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.scenario.internal.ScenarioBuilder;
import org.hiprig.vehicle.internal.flight.LinkHealth;

/**
 * A STIM300 at 2 kHz: are frames lost, and does the heap grow? With no argument it streams for ten minutes in real time over a
 * pseudo-terminal; with "tcp [PACE]" for an hour over TCP, by default at 20 times real time.
 */
public final class StreamBenchmark {
    private static final long REPORTS = 10;

    private StreamBenchmark() {}

    public static void main(String[] args) {
        ScenarioBuilder builder = ScenarioBuilder.load("kvh-bench")
                .set("checks=[]")
                .set(
                        "devices.gyros={protocol: stim300, link: serial, settings: {rate_hz: 2000, identifier: 93, crlf: true}}");
        if (args.length == 0) {
            fly(builder.set("duration=10m").build(), Pace.REAL_TIME);
            return;
        }
        Pace pace = new Pace(args.length > 1 ? Double.parseDouble(args[1]) : 20);
        EmulatedGyroAtRest unit = new EmulatedGyroAtRest(builder.build());
        try (Links links = new Links()) {
            Link server = links.offer(LinkAddress.parse("tcp:0", Place.of("benchmark")), (bytes, nanos) -> {});
            Thread sender = new Thread(() -> unit.stream(server, new Pacer(pace, links.inbox()), links.inbox(), 1e6));
            sender.setDaemon(true);
            sender.start();
            fly(
                    builder.set("duration=1h")
                            .set("devices.gyros={mode: overlay, link: '" + server.address() + "'}")
                            .build(),
                    pace);
        }
    }

    private static void fly(Scenario scenario, Pace pace) {
        try (ScoredRun run = Flights.USUAL.open(scenario, Operator.atFixed(pace))) {
            RunResult result = run.fly(List.of(FlightObserver.ofRecords(record -> {
                if (record.cycle() % (scenario.cycles() / REPORTS) == 0) {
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
            })));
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
