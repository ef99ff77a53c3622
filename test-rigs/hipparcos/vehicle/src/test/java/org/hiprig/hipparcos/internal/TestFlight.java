package org.hiprig.hipparcos.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.hiprig.bridge.internal.Pace;
import org.hiprig.hipparcos.internal.cycle.CycleRecord;
import org.hiprig.hipparcos.internal.cycle.FlightObserver;
import org.hiprig.input.internal.YamlText;
import org.hiprig.loop.internal.Operator;
import org.hiprig.results.internal.Flights;
import org.hiprig.results.internal.ScoredRun;
import org.hiprig.results.internal.score.RunResult;
import org.hiprig.scenario.internal.Metric;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.scenario.internal.ScenarioBuilder;
import org.hiprig.vehicle.internal.flight.RunEvent;
import org.hiprig.vehicle.internal.flight.RunObserver;

/** A scenario flown for a test, with every cycle and event kept. */
record TestFlight(RunResult result, List<CycleRecord> cycles, List<RunEvent> events) {

    static Scenario scenario(String yaml) {
        return ScenarioBuilder.of(YamlText.document(yaml, "test.yaml"), "test").build();
    }

    static TestFlight of(String yaml) {
        return of(yaml, Pace.FAST, record -> {});
    }

    /** At a pace, with something to do in each cycle. */
    static TestFlight of(String yaml, Pace pace, Consumer<CycleRecord> eachCycle) {
        List<CycleRecord> cycles = new ArrayList<>();
        List<RunEvent> events = new ArrayList<>();
        RunObserver keeper = new FlightObserver() {
            @Override
            public void cycle(CycleRecord record) {
                cycles.add(record);
                eachCycle.accept(record);
            }

            @Override
            public void event(RunEvent event) {
                events.add(event);
            }
        };
        try (ScoredRun run = Flights.USUAL.open(scenario(yaml), Operator.atFixed(pace))) {
            return new TestFlight(run.fly(List.of(keeper)), cycles, events);
        }
    }

    /** The results of seeds 1 to {@code seeds}. */
    static List<RunResult> overSeeds(String shipped, int seeds) {
        return IntStream.rangeClosed(1, seeds)
                .parallel()
                .mapToObj(seed -> Flights.USUAL.fly(
                        ScenarioBuilder.load(shipped).set("seed=" + seed).build()))
                .toList();
    }

    double metric(Metric metric) {
        return result.metrics().get(metric);
    }

    CycleRecord last() {
        return cycles.get(cycles.size() - 1);
    }

    List<RunEvent> events(String name) {
        return events.stream().filter(event -> event.name().equals(name)).toList();
    }
}
