package org.hiprig.loop.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.hiprig.bridge.internal.Pace;
import org.hiprig.input.internal.Entry;
import org.hiprig.input.internal.Node;
import org.hiprig.input.internal.YamlText;
import org.hiprig.scenario.internal.Order;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.scenario.internal.ScenarioBuilder;
import org.hiprig.scenario.internal.ScenarioText;
import org.hiprig.vehicle.internal.Turntables;
import org.hiprig.vehicle.internal.Vehicle;
import org.hiprig.vehicle.internal.flight.RunEvent;
import org.hiprig.vehicle.internal.flight.RunObserver;
import org.junit.jupiter.api.Test;

class LoopTest {
    private final List<double[]> channels = new ArrayList<>();
    private final List<RunEvent> events = new ArrayList<>();
    private final Operator operator = Operator.atFixed(Pace.FAST);

    private ClosedLoop fly(Scenario scenario, RunObserver more) {
        try (ClosedLoop loop = new ClosedLoop(scenario, Vehicle.of(scenario).builtIn(scenario), operator)) {
            loop.run(List.of(
                    RunObserver.ofCycles(cycle -> channels.add(cycle.channels().clone())),
                    RunObserver.ofEvents(events::add),
                    more));
            return loop;
        }
    }

    /** A critically damped table comes back as 10 (1 + t) exp(-t), but for what holding each command costs. */
    @Test
    void theLoopIsClosedInEveryCycle() {
        fly(Turntables.scenario("turntable.noise_deg=0"), new RunObserver() {});
        assertThat(channels).hasSize(200);
        for (int cycle = 0; cycle < 200; cycle++) {
            assertThat(channels.get(cycle)[0])
                    .isCloseTo(10 * (1 + cycle / 10.0) * Math.exp(-cycle / 10.0), within(0.25));
        }
    }

    @Test
    void anOperatorsFaultActsInItsCycleAndIsKeptInTheScenario() {
        Scenario scenario = Turntables.scenario();
        Node fault = YamlText.value("{fault: wheel-dead}", "test");
        ClosedLoop operated = fly(scenario, RunObserver.ofCycles(cycle -> {
            if (cycle.cycle() == 4) {
                operator.give(List.of(Order.Inject.of(fault, new Entry(fault, "a fault"), scenario)));
            }
        }));
        assertThat(channels.get(199)[1]).isEqualTo(channels.get(5)[1]).isLessThan(channels.get(4)[1]);
        assertThat(fly(operated.scenarioAsFlown(), new RunObserver() {}).feed().outputsSha256())
                .isEqualTo(operated.feed().outputsSha256());
    }

    @Test
    void aStopEndsTheRunAfterThePresentCycle() {
        assertThat(fly(Turntables.scenario(), RunObserver.ofCycles(cycle -> operator.stop()))
                        .feed()
                        .cycles())
                .isEqualTo(1);
    }

    @Test
    void aCheckpointNoticesAnotherWayToIt() {
        Scenario scenario = Turntables.scenario("output.checkpoints=5s");
        List<String> saved = new ArrayList<>();
        fly(scenario, new RunObserver() {
            @Override
            public void checkpoint(long cycle, String outputsSha256) {
                saved.add(ScenarioText.ofCheckpoint(scenario, cycle, outputsSha256));
            }
        });
        for (String yaml : List.of(saved.get(0), saved.get(0).replace("seed: 1", "seed: 2"))) {
            fly(ScenarioBuilder.of(YamlText.document(yaml, "test"), "test").build(), new RunObserver() {});
        }
        assertThat(events)
                .filteredOn(event -> event.name().startsWith("checkpoint"))
                .extracting(event -> event.name() + " " + event.cycle())
                .containsExactly("checkpoint 50", "checkpoint-differs 50", "checkpoint 50");
    }
}
