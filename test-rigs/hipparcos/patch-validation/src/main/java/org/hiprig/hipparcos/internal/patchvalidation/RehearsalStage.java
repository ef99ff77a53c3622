package org.hiprig.hipparcos.internal.patchvalidation;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hiprig.hipparcos.internal.cycle.Clock;
import org.hiprig.hipparcos.internal.cycle.Events;
import org.hiprig.hipparcos.internal.cycle.FlightObserver;
import org.hiprig.hipparcos.internal.judging.PatchWatch;
import org.hiprig.hipparcos.internal.keys.OnboardKeys;
import org.hiprig.hipparcos.internal.patch.Patch;
import org.hiprig.input.internal.Node;
import org.hiprig.input.internal.Place;
import org.hiprig.input.internal.YamlText;
import org.hiprig.obsw.internal.contract.Field;
import org.hiprig.obsw.internal.hipparcos.dictionary.FlightEvent;
import org.hiprig.obsw.internal.hipparcos.dictionary.Telecommand;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.scenario.internal.ScenarioBuilder;
import org.hiprig.validation.internal.Stage;
import org.hiprig.validation.internal.StageContext;
import org.hiprig.vehicle.internal.flight.RunEvent;

/** Sends the patch up to a running loop, runs it as monitor and then in force, and rolls it back. */
final class RehearsalStage implements FlightObserver {
    static final String NAME = "uplink";
    /** Past the two hours of commands that are on board from the start, so that these cross the radio link. */
    private static final String PLAN =
            "{duration: 2h50m, checks: [], timeline: [{at: 2h10m, monitor_for: 15m, patch: %s}, {at: 2h45m, command: roll-back-patch}]}";

    private static final List<FlightEvent> STEPS = List.of(
            FlightEvent.PATCH_VERIFIED,
            FlightEvent.PATCH_MONITORING,
            FlightEvent.PATCH_ACTIVE,
            FlightEvent.PATCH_ROLLED_BACK);

    private final Map<FlightEvent, Long> reached = new EnumMap<>(FlightEvent.class);
    private final List<String> faults = new ArrayList<>();

    private final Set<String> executed = new HashSet<>();

    private RehearsalStage() {}

    /** It flies around apogee, where the ground is always in reach, with the filter and gyros of the suite's first case. */
    static Stage of(StageContext context, Patch patch) {
        Scenario first = context.suite().cases().get(0).scenario();
        String reference = context.trials().change().file();
        ScenarioBuilder builder = ScenarioBuilder.load("three-gyro-apogee");
        Stream.of(OnboardKeys.ESTIMATOR, OnboardKeys.GYRO_SELECTION)
                .forEach(key -> builder.set(key.path(), first.node(key)));
        Map<String, Node> plan = YamlText.value(
                        PLAN.formatted(YamlText.flow(Node.of(reference, Place.of("PATCH")))), "the rehearsal")
                .map("");
        RehearsalStage stage = new RehearsalStage();
        PatchWatch watch = new PatchWatch();
        context.trials()
                .flights()
                .fly(context.copies().onBaseline().apply(builder.build()).with(plan), stage, watch);
        watch.drops().values().forEach(drop -> stage.faults.add("the code was dropped " + drop));
        context.trials().telemetry().addExecuted(stage.executed);
        STEPS.stream()
                .filter(step -> !stage.reached.containsKey(step))
                .findFirst()
                .ifPresent(step -> stage.faults.add("telemetry never showed " + Field.label(step)));
        return Stage.of(
                NAME,
                stage.faults,
                List.of(patch.uplink(true).size() + " telecommands went up; "
                        + STEPS.stream()
                                .map(step -> Field.label(step).replace("patch-", "") + " at "
                                        + Clock.text(stage.reached.getOrDefault(step, 0L)))
                                .collect(Collectors.joining(", "))));
    }

    @Override
    public void event(RunEvent event) {
        // The patches that are on board from the start take their steps in cycle 0.
        STEPS.stream()
                .filter(step -> event.cycle() > 0 && Events.is(event, step))
                .forEach(step -> reached.putIfAbsent(step, event.cycle()));
        if (event.cycle() > 0
                && Events.is(event, FlightEvent.COMMAND_EXECUTED)
                && event.kind() instanceof Events.OfFlight answer) {
            answer.command().map(Telecommand::label).ifPresent(executed::add);
        }
        if (Events.is(event, FlightEvent.COMMAND_REFUSED)
                && event.kind() instanceof Events.OfFlight refusal
                && refusal.command()
                        .filter(command -> command.group() == Telecommand.Group.PATCH)
                        .isPresent()) {
            faults.add(event.line(Clock.PERIOD));
        }
    }
}
