package org.hiprig.vehicle.internal.flight;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.hiprig.scenario.internal.Occurrence;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.scenario.internal.TimelineKeys;
import org.hiprig.vehicle.internal.Turntables;
import org.junit.jupiter.api.Test;

class ActionQueueTest {
    private final List<String> told = new ArrayList<>();

    private ActionQueue queue(Scenario scenario) {
        return new ActionQueue(
                scenario.units(),
                Occurrence.before(scenario.cycles(), scenario),
                (action, starts) -> {},
                event -> told.add(event.name() + " " + event.cycle()));
    }

    @Test
    void aFaultStartsAndEndsInTheCyclesOfItsVehicle() {
        ActionQueue queue = queue(Turntables.scenario("timeline=[{at: 2s, for: 15 cycles, fault: wheel-dead}]"));
        queue.advanceTo(19);
        assertThat(told).isEmpty();
        queue.advanceTo(199);
        assertThat(told).containsExactly("fault-start 20", "fault-end 35");
    }

    @Test
    void endingTheInjectedFaultsLeavesAnEqualOneOfTheTimeline() {
        String timeline = "timeline=[{at: 1s, for: 10s, fault: wheel-dead}]";
        ActionQueue queue = queue(Turntables.scenario(timeline));
        queue.inject(
                20, Turntables.scenario(timeline).get(TimelineKeys.TIMELINE).get(0));
        queue.advanceTo(29);
        queue.endInjected(30);
        queue.advanceTo(199);
        assertThat(told).containsExactly("fault-start 10", "fault-start 20", "fault-end 30", "fault-end 110");
    }

    @Test
    void aNewTimelineLetsAFaultThatHasBegunEndOnTime() {
        ActionQueue queue = queue(
                Turntables.scenario("timeline=[{at: 1s, for: 5s, fault: wheel-dead}, {at: 9s, fault: wheel-dead}]"));
        queue.advanceTo(19);
        queue.replan(20, List.of());
        queue.advanceTo(199);
        assertThat(told).containsExactly("fault-start 10", "fault-end 60");
    }
}
