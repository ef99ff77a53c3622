package org.hiprig.bench.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.hiprig.bench.internal.metrics.Metric;
import org.hiprig.bench.internal.run.ClosedLoop;
import org.hiprig.bench.internal.run.CycleRecord;
import org.hiprig.bench.internal.run.RunEvent;
import org.hiprig.bench.internal.run.RunObserver;
import org.hiprig.bench.internal.run.RunResult;
import org.hiprig.bench.internal.scenario.Scenario;
import org.hiprig.bench.internal.scenario.ScenarioBuilder;
import org.hiprig.bench.internal.scenario.YamlText;
import org.hiprig.bridge.internal.Pace;

/** A scenario flown for a test, with every cycle and event kept. */
record Flight(RunResult result, List<CycleRecord> cycles, List<RunEvent> events) {
    static Scenario scenario(String yaml) {
        return ScenarioBuilder.of(YamlText.document(yaml, "test.yaml"), "test").build();
    }

    static Flight of(String yaml) {
        return of(yaml, Pace.FAST, record -> {});
    }

    /** At a pace, with something to do in each cycle. */
    static Flight of(String yaml, Pace pace, Consumer<CycleRecord> eachCycle) {
        List<CycleRecord> cycles = new ArrayList<>();
        List<RunEvent> events = new ArrayList<>();
        RunObserver keeper = new RunObserver() {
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
        try (ClosedLoop loop = new ClosedLoop(scenario(yaml), pace)) {
            return new Flight(loop.run(List.of(keeper)), cycles, events);
        }
    }

    /** The results of seeds 1 to {@code seeds}. */
    static List<RunResult> overSeeds(String shipped, int seeds) {
        return IntStream.rangeClosed(1, seeds)
                .parallel()
                .mapToObj(seed -> ClosedLoop.fly(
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
