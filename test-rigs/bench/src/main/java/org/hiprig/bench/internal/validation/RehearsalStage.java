package org.hiprig.bench.internal.validation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hiprig.bench.internal.patch.Patch;
import org.hiprig.bench.internal.report.Clock;
import org.hiprig.bench.internal.run.ClosedLoop;
import org.hiprig.bench.internal.run.RunEvent;
import org.hiprig.bench.internal.run.RunObserver;
import org.hiprig.bench.internal.scenario.Keys;
import org.hiprig.bench.internal.scenario.Node;
import org.hiprig.bench.internal.scenario.Scenario;
import org.hiprig.bench.internal.scenario.ScenarioBuilder;
import org.hiprig.bench.internal.scenario.YamlText;
import org.hiprig.input.internal.Place;
import org.hiprig.obsw.internal.dictionary.Field;
import org.hiprig.obsw.internal.dictionary.FlightEvent;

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

    private final Map<String, Long> reached = new HashMap<>();
    private final List<String> faults = new ArrayList<>();

    private RehearsalStage() {}

    /** It flies around apogee, where the ground is always in reach, with the filter and gyros of the suite's first case. */
    static Stage of(String reference, Patch patch, Suite suite) {
        Scenario first = suite.cases().get(0).scenario();
        ScenarioBuilder builder = ScenarioBuilder.load("three-gyro-apogee");
        Stream.of(Keys.ESTIMATOR, Keys.GYRO_SELECTION).forEach(key -> builder.set(key.path(), first.node(key)));
        YamlText.value(PLAN.formatted(YamlText.flow(Node.of(reference, Place.of("PATCH")))), "the rehearsal")
                .map("")
                .forEach(builder::set);
        RehearsalStage stage = new RehearsalStage();
        Trial trial = new Trial();
        ClosedLoop.fly(builder.build(), stage, trial);
        trial.failure().ifPresent(failure -> stage.faults.add("the code was dropped " + failure));
        STEPS.stream()
                .map(Field::label)
                .filter(step -> !stage.reached.containsKey(step))
                .findFirst()
                .ifPresent(step -> stage.faults.add("telemetry never showed " + step));
        return Stage.of(
                NAME,
                stage.faults,
                List.of(patch.uplink(true).size() + " telecommands went up; "
                        + STEPS.stream()
                                .map(Field::label)
                                .map(step -> step.replace("patch-", "") + " at "
                                        + Clock.text(stage.reached.getOrDefault(step, 0L)))
                                .collect(Collectors.joining(", "))));
    }

    @Override
    public void event(RunEvent event) {
        reached.putIfAbsent(event.name(), event.cycle());
        if (event.name().equals(Field.label(FlightEvent.COMMAND_REFUSED))
                && event.detail().contains("-patch)")) {
            faults.add(event.line());
        }
    }
}
