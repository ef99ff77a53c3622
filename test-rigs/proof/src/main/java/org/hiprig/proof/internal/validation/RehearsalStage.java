package org.hiprig.proof.internal.validation;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hiprig.input.internal.Node;
import org.hiprig.input.internal.Place;
import org.hiprig.input.internal.YamlText;
import org.hiprig.loop.internal.events.Clock;
import org.hiprig.loop.internal.events.EventKind;
import org.hiprig.loop.internal.events.RunEvent;
import org.hiprig.loop.internal.events.RunObserver;
import org.hiprig.obsw.internal.dictionary.Field;
import org.hiprig.obsw.internal.dictionary.FlightEvent;
import org.hiprig.obsw.internal.dictionary.Telecommand;
import org.hiprig.proof.internal.trial.TrialWatch;
import org.hiprig.scenario.internal.OnboardKeys;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.scenario.internal.ScenarioBuilder;
import org.hiprig.scenario.internal.patch.Patch;

/** Sends the patch up to a running loop, runs it as monitor and then in force, and rolls it back. */
final class RehearsalStage implements RunObserver {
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

    private final Set<Telecommand> executed = EnumSet.noneOf(Telecommand.class);

    private RehearsalStage() {}

    /** It flies around apogee, where the ground is always in reach, with the filter and gyros of the suite's first case. */
    static Stage of(Examination examination, Patch patch) {
        Scenario first = examination.suite().cases().get(0).scenario();
        String reference = examination.trials().change().file();
        ScenarioBuilder builder = ScenarioBuilder.load("three-gyro-apogee");
        Stream.of(OnboardKeys.ESTIMATOR, OnboardKeys.GYRO_SELECTION)
                .forEach(key -> builder.set(key.path(), first.node(key)));
        Map<String, Node> plan = YamlText.value(
                        PLAN.formatted(YamlText.flow(Node.of(reference, Place.of("PATCH")))), "the rehearsal")
                .map("");
        RehearsalStage stage = new RehearsalStage();
        TrialWatch watch = new TrialWatch();
        examination
                .trials()
                .flights()
                .fly(examination.copies().onBaseline().apply(builder.build()).with(plan), stage, watch);
        watch.drops().values().forEach(drop -> stage.faults.add("the code was dropped " + drop));
        examination.trials().telemetry().addExecuted(stage.executed);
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
                .filter(step -> event.cycle() > 0 && event.is(step))
                .forEach(step -> reached.putIfAbsent(step, event.cycle()));
        if (event.cycle() > 0
                && event.is(FlightEvent.COMMAND_EXECUTED)
                && event.kind() instanceof EventKind.OfFlight answer) {
            answer.command().ifPresent(executed::add);
        }
        if (event.is(FlightEvent.COMMAND_REFUSED) && event.answers(Telecommand.Group.PATCH)) {
            faults.add(event.line());
        }
    }
}
