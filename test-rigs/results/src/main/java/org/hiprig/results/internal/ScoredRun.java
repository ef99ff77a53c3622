package org.hiprig.results.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hiprig.loop.internal.ClosedLoop;
import org.hiprig.loop.internal.events.RunObserver;
import org.hiprig.results.internal.metrics.RunResult;
import org.hiprig.results.internal.metrics.Scorer;
import org.hiprig.results.internal.spin.SpinSurvey;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.scenario.internal.SunEarthKeys;

/** A loop that stands ready, with the observers that work out its metrics. */
public final class ScoredRun implements AutoCloseable {
    private final Scenario scenario;
    private final ClosedLoop loop;
    private final Scorer scorer;
    private final Optional<SpinSurvey> spinSurvey;

    ScoredRun(Scenario scenario, ClosedLoop loop, Scorer scorer) {
        this.scenario = scenario;
        this.loop = loop;
        this.scorer = scorer;
        spinSurvey = scenario.get(SunEarthKeys.FITTED) ? Optional.of(new SpinSurvey(scenario)) : Optional.empty();
    }

    public RunResult fly(List<? extends RunObserver> observers) {
        loop.run(Stream.of(List.of(scorer), observers, spinSurvey.stream().toList())
                .<RunObserver>flatMap(List::stream)
                .toList());
        RunResult result = scorer.result(
                loop.scenarioAsFlown(), loop.feed(), loop.feed().cycles() == scenario.cycles(), loop.health());
        Scorer.addPatchCode(loop.software(), result.metrics());
        loop.softwareWatch().report(result.metrics());
        spinSurvey.ifPresent(survey -> survey.score(result.metrics()));
        return result;
    }

    public ClosedLoop loop() {
        return loop;
    }

    /** Present if Sun and Earth sensors are fitted. */
    Optional<SpinSurvey> spinSurvey() {
        return spinSurvey;
    }

    @Override
    public void close() {
        loop.close();
    }
}
