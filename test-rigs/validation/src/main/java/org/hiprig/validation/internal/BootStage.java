package org.hiprig.validation.internal;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.hiprig.bridge.internal.Pace;
import org.hiprig.loop.internal.Operator;
import org.hiprig.results.internal.Flights;
import org.hiprig.results.internal.ScoredRun;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.validation.internal.suite.Case;
import org.hiprig.vehicle.internal.flight.RunObserver;
import org.hiprig.vehicle.internal.report.Shortfall;

/** Gives both builds the boot load of every case. A case whose set-up is refused flies, but not as it was meant to. */
final class BootStage {
    static final String NAME = "boot";

    private BootStage() {}

    static Stage of(StageContext context) {
        if (!context.plan().faults().isEmpty()) {
            return Stage.of(NAME, context.plan().faults(), List.of());
        }
        Flights flights = context.trials().flights();
        List<Case> cases = context.suite().cases();
        RepeatCommands repeats = context.repeats();
        List<String> faults = new ArrayList<>();
        List<String> hollow = new ArrayList<>();
        for (Case suiteCase : cases) {
            Set<String> troubles = troubles(flights, context.trials().change().appliedTo(suiteCase));
            Set<String> known = troubles.isEmpty() ? Set.of() : troubles(flights, suiteCase.scenario());
            troubles.stream()
                    .filter(trouble -> !known.contains(trouble))
                    .findFirst()
                    .ifPresent(trouble -> faults.add(suiteCase.name() + ": " + trouble + "\n    "
                            + repeats.command(suiteCase, suiteCase.seed(0))));
            if (!faults.isEmpty()) {
                break;
            }
            if (!troubles.isEmpty()) {
                hollow.add(suiteCase.name());
            }
        }
        if (!hollow.isEmpty()) {
            context.evidence()
                    .add(new Caveat(
                            "with " + hollow.size() + " of " + cases.size()
                                    + " cases NOT PROVED, since both builds refuse part of their set-up",
                            "Both builds refuse part of the set-up of " + hollow.size() + " of " + cases.size()
                                    + " cases, which so did not fly as they were meant to: " + Caveat.some(hollow)
                                    + "."));
        }
        return Stage.of(
                NAME,
                faults,
                List.of(
                        hollow.isEmpty()
                                ? "it takes the boot load of every case"
                                : "both builds refuse or ignore part of the boot load of "
                                        + String.join(", ", hollow)));
    }

    private static Set<String> troubles(Flights flights, Scenario scenario) {
        Operator operator = Operator.atFixed(Pace.FAST);
        try (ScoredRun run = flights.open(scenario, operator)) {
            return run.fly(List.of(RunObserver.ofCycles(record -> operator.stop()))).shortfalls().stream()
                    .filter(shortfall -> List.of(
                                    Shortfall.Kind.SOFTWARE_FAILED,
                                    Shortfall.Kind.SOFTWARE,
                                    Shortfall.Kind.COMMAND_REFUSED)
                            .contains(shortfall.kind()))
                    .map(Shortfall::text)
                    .collect(Collectors.toCollection(LinkedHashSet::new));
        }
    }
}
