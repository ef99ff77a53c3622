package org.hiprig.results.internal;

import java.util.List;
import java.util.stream.Stream;
import org.hiprig.loop.internal.ClosedLoop;
import org.hiprig.results.internal.score.RunResult;
import org.hiprig.results.internal.score.Scorer;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.vehicle.internal.flight.RunObserver;

/** A loop that stands ready, with the observers that work out its metrics. */
public final class ScoredRun implements AutoCloseable {
    private final Scenario scenario;
    private final ClosedLoop loop;
    private final Scorer scorer;

    ScoredRun(Scenario scenario, ClosedLoop loop, Scorer scorer) {
        this.scenario = scenario;
        this.loop = loop;
        this.scorer = scorer;
    }

    public RunResult fly(List<? extends RunObserver> observers) {
        loop.run(Stream.<RunObserver>concat(Stream.of(scorer), observers.stream())
                .toList());
        RunResult result = scorer.result(
                loop.scenarioAsFlown(), loop.feed(), loop.feed().cycles() == scenario.cycles(), loop.health());

        loop.softwareWatch().report(result.metrics());

        return result;
    }

    public ClosedLoop loop() {
        return loop;
    }

    @Override
    public void close() {
        loop.close();
    }
}
