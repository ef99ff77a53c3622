package org.hiprig.results.internal;

import java.io.Serializable;
import java.util.List;
import org.hiprig.bridge.internal.Pace;
import org.hiprig.hosts.internal.Hosts;
import org.hiprig.loop.internal.ClosedLoop;
import org.hiprig.loop.internal.Operator;
import org.hiprig.obsw.internal.contract.FlightSoftware;
import org.hiprig.results.internal.score.RunResult;
import org.hiprig.results.internal.score.Scorer;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.vehicle.internal.Vehicle;
import org.hiprig.vehicle.internal.flight.RunObserver;

/** Flies scenarios and scores them, each with the flight software that it names. Any thread may use it, and it can be sent to another machine. */
public record Flights(Hosts hosts) implements Serializable {
    /** With no program at hand. */
    public static final Flights USUAL = new Flights(Hosts.USUAL);

    /** From start to end, at full speed. */
    public RunResult fly(Scenario scenario, RunObserver... observers) {
        try (ScoredRun run = open(scenario, Operator.atFixed(Pace.FAST))) {
            return run.fly(List.of(observers));
        }
    }

    /** Builds the world and opens the links. */
    public ScoredRun open(Scenario scenario, Operator operator) {
        FlightSoftware.Factory chosen = softwareFor(scenario);
        Scorer scorer = new Scorer(scenario, false);
        if (operator.tempo().pace().isPaced()) {
            Vehicle.of(scenario).warmUp().ifPresent(USUAL::fly);
        }
        return new ScoredRun(scenario, new ClosedLoop(scenario, chosen, operator), scorer);
    }

    public FlightSoftware.Factory softwareFor(Scenario scenario) {
        return hosts.choose(scenario);
    }

    /** Of the software that flies a scenario's vehicle where none is named. */
    public FlightSoftware.Identity builtIn(Scenario scenario) {
        return hosts.unnamed(scenario).identity();
    }
}
