package org.hiprig.results.internal;

import java.io.Serializable;
import java.util.List;
import org.hiprig.bridge.internal.Pace;
import org.hiprig.hosts.internal.Hosts;
import org.hiprig.loop.internal.CalibrationFlights;
import org.hiprig.loop.internal.ClosedLoop;
import org.hiprig.loop.internal.Operator;
import org.hiprig.loop.internal.events.RunObserver;
import org.hiprig.obsw.internal.FlightSoftware;
import org.hiprig.results.internal.metrics.RunResult;
import org.hiprig.results.internal.metrics.Scorer;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.scenario.internal.ScenarioBuilder;

/** Flies scenarios and scores them, each with the flight software that it names, or else with the usual one. Any thread may use it, and it can be sent to another machine. */
public final class Flights implements Serializable {
    private static final long serialVersionUID = 1;

    private final FlightSoftware.Factory software;
    private final transient CalibrationFlights calibrations;

    public Flights(FlightSoftware.Factory software) {
        this.software = software;
        calibrations = new CalibrationFlights(Hosts.CALIBRATING);
    }

    /** From start to end, at full speed. */
    public RunResult fly(Scenario scenario, RunObserver... observers) {
        try (ScoredRun run = open(scenario, Operator.atFixed(Pace.FAST))) {
            return run.fly(List.of(observers));
        }
    }

    /** Calibrates, builds the world and opens the links. */
    public ScoredRun open(Scenario scenario, Operator operator) {
        FlightSoftware.Factory chosen = softwareFor(scenario);
        Scorer scorer = Scorer.ofFlight(scenario);
        if (operator.tempo().pace().isPaced()) {
            warmUp();
        }
        return new ScoredRun(
                scenario, new ClosedLoop(scenario, calibrations.prepare(scenario), chosen, operator), scorer);
    }

    /** Loading classes would make the first cycles of a paced run late, so a short flight does it before. */
    private void warmUp() {
        new Flights(Hosts.CALIBRATING)
                .fly(ScenarioBuilder.load("parallel-test").set("duration=15m").build());
    }

    public FlightSoftware.Factory software() {
        return software;
    }

    public FlightSoftware.Factory softwareFor(Scenario scenario) {
        return Hosts.choose(scenario, software);
    }

    public CalibrationFlights calibrations() {
        return calibrations;
    }

    private Object readResolve() {
        return new Flights(software);
    }
}
